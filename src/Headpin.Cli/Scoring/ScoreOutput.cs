using Headpin.Logs;
using Headpin.Logs.Readings;

namespace Headpin.Cli.Scoring;

/// <summary>The standard output of <c>score</c>: scorecards for people, or JSON for scripts.</summary>
internal sealed class ScoreOutput(Terminal terminal, bool isJson, LogReading reading)
{
    private readonly JsonLines? json = isJson ? new JsonLines(terminal.Output) : null;
    private string gap = "";

    public void Write(LoggedGame game)
    {
        // Other logs print exactly what they always have, for the scripts that compare it.
        var tellsFacts = reading.Format == LogFormat.Sqlite;
        if (json is not null)
            ScoreJson.Write(json, game, tellsFacts);
        else
            terminal.Text.Write(gap + TextScorecard.Of(game, terminal.UsesColour));
        gap = "\n";
    }

    /// <summary>People read of a problem on standard error alone.</summary>
    public void Write(LogProblem problem)
    {
        if (json is not null)
            ScoreJson.Write(json, problem);
    }
}
