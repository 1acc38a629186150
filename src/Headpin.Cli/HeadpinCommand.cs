using System.CommandLine;
using System.CommandLine.Invocation;
using Headpin.Cli.Coaching;
using Headpin.Cli.Scoring;
using Headpin.Cli.Serving;
using Headpin.Cli.Simulation;

namespace Headpin.Cli;

/// <summary>Parses the arguments, runs the command they name, and turns failures into exit statuses.</summary>
internal static class HeadpinCommand
{
    public static int Run(string[] args, Terminal terminal)
    {
        var play = PlayCommand.Create(terminal);
        var root = new Command("headpin", "A 3D bowling game with real physics, a scorekeeper, and a scorer for game logs.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            play,
            ExportSiteCommand.Create(terminal),
        };
        foreach (var command in ScoringCommands.Create(terminal).Concat(SimulationCommands.Create(terminal)).Concat(CoachingCommands.Create(terminal)))
            root.Add(command);

        if (args.Length == 0 || play.Options.Any(option => option.Name == args[0].Split('=')[0]))
            args = [play.Name, .. args];

        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        if (parsed.Action is ParseErrorAction)
        {
            foreach (var error in parsed.Errors)
                terminal.Complain(error.Message);
            terminal.Error.WriteLine("See 'headpin --help'.");
            return ExitStatus.BadUsage;
        }

        try
        {
            return parsed.Invoke(new InvocationConfiguration { Output = terminal.Text, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception problem) when (problem is BadInputException or IOException or UnauthorizedAccessException)
        {
            terminal.Complain(problem.Message);
            return ExitStatus.BadInput;
        }
        finally
        {
            terminal.Text.Flush();
        }
    }
}
