using Headpin.Logs;
using Headpin.Logs.Readings;

namespace Headpin.Cli.Scoring;

/// <summary>What <c>score</c> and <c>stats</c> say about a log on standard error.</summary>
internal sealed class LogMessages(Terminal terminal, bool tellsSkippedLines)
{
    private const int WidestHeader = 28;

    public void Report(LogEntry entry)
    {
        switch (entry)
        {
            case LoggedGame game:
                for (var i = 0; i < game.Warnings.Count; i++)
                    Say($"warning: {game.Warnings[i]}");
                break;
            case LogProblem problem:
                Say(problem.ToString());
                break;
            case LogDoubt doubt:
                Say($"warning: {doubt.Place}: {doubt.Message}{Advice(doubt.Remedy)}");
                break;
            case GarbledName garbled:
                Say($"warning: {garbled.Place}: '{garbled.Name}' looks garbled. {CodePages.Advice(garbled.Name)}");
                break;
            case LogNote note:
                Say($"note: {note.Place}: {note.Message}");
                break;
            case SkippedLine skipped when tellsSkippedLines:
                Say($"note: {skipped.Place}: Skipped {skipped.Excerpt}.");
                break;
        }
    }

    public void Explain(LogReading reading)
    {
        var hasLines = reading.Tables.Count == 0 && reading.Format is LogFormat.Text or LogFormat.Markdown;
        var lines = hasLines ? " It has no header, so each line is read on its own." : "";
        Say($"The file is {reading.Format.Name()}.{lines}");
        foreach (var table in reading.Tables)
        {
            Say($"{table.Place}: This is {table.Shape}.");
            var width = Math.Min(WidestHeader, table.Columns.Max(column => column.Name.Length));
            foreach (var column in table.Columns)
                terminal.Error.WriteLine(
                    Terminal.Printable($"  {column.Name.PadRight(width)}  {column.Meaning.Id(),-12}  {column.Reason}"));
        }

        if (reading.Tables.Count > 0)
            Say("To read a column in another way, give --column \"HEADER=MEANING\".");
    }

    // The advice is pasted into a shell, where double quotes would still run what a header holds.
    private static string Advice(Remedy? remedy) => remedy is null ? ""
        : $"{remedy.Choice}" is var choice && choice.AsSpan().ContainsAny("\"$`\\!")
            ? $" {remedy.Condition}, give --column '{choice.Replace("'", "'\\''", StringComparison.Ordinal)}'."
            : $" {remedy.Condition}, give --column \"{choice}\".";

    private void Say(string message)
    {
        // On a screen the two streams meet, and a message belongs beside its game.
        if (terminal.OutputIsScreen)
            terminal.Text.Flush();
        terminal.Complain(message);
    }
}
