using System.CommandLine;
using Headpin.Cli.Scoring;
using Headpin.Cli.Simulation;
using Headpin.Play.Challenge;

namespace Headpin.Cli.Coaching;

internal static class ChallengeCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Option<string?>(
            "--file")
        { Description = "Patterns, if not the built-in ten. - is standard input.", HelpName = "LEVELS" };
        var json = SimulationOptions.Json("a pattern");
        var command = new Command(
            "challenge",
            "Check Challenge patterns by bowling each one's solution, and near misses of it.") { file, json };
        command.SetAction(parsed =>
        {
            var patterns = parsed.GetValue(file) is { } path ? Read(path, terminal) : PatternFile.BuiltIn;
            var checks = PatternCheck.Run(patterns, terminal.OutputIsScreen ? terminal.Error : null);
            if (parsed.GetValue(json))
                WriteJson(checks, new JsonLines(terminal.Output));
            else
                WriteTable(checks, terminal.Text);
            terminal.Text.Flush();

            foreach (var check in checks)
            {
                if ((check.Problem ?? check.Note) is { } remark)
                    terminal.Complain($"pattern {check.Level} ({check.Pattern.Name}): {remark}");
            }
            return checks.All(check => check.Problem is null) ? ExitStatus.Done : ExitStatus.BadInput;
        });
        return command;
    }

    private static IReadOnlyList<Pattern> Read(string path, Terminal terminal)
    {
        using var file = NamedFile.Open(path);

        // One byte over the limit is enough to refuse a file of any size.
        var bytes = new byte[PatternFile.MostBytes + 1];
        var length = (file ?? terminal.Input).ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        try
        {
            return PatternFile.Read(bytes[..length]);
        }
        catch (FormatException problem)
        {
            throw new BadInputException($"{(file is null ? "standard input" : path)}: {problem.Message}");
        }
    }

    private static void WriteJson(PatternCheck[] checks, JsonLines lines)
    {
        foreach (var check in checks)
        {
            var writer = lines.Begin();
            writer.WriteNumber("level", check.Level);
            writer.WriteString("name", check.Pattern.Name);
            writer.WriteNumber("stars", check.Stars);
            writer.WriteNumber("tolerance", check.Tolerance);
            if (check.Problem is { } problem)
                writer.WriteString("error", problem);
            if (check.Note is { } note)
                writer.WriteString("note", note);
            lines.End();
        }
    }

    private static void WriteTable(PatternCheck[] checks, TextWriter text)
    {
        text.WriteLine("Level  Stars  Tolerance  Name");
        foreach (var check in checks)
        {
            var stars = new string('★', check.Stars).PadRight(3, '☆');
            text.WriteLine(
                $"{check.Level,5}  {stars,-5}  {check.Tolerance,9:0.00}  {Terminal.Printable(check.Pattern.Name)}");
        }
        text.WriteLine(
            $"\nTolerance is the share of {Tolerance.Throws} throws that still pass with a careful player's miss.");
    }
}
