using Headpin.Logs;

namespace Headpin.Cli.Scoring;

/// <summary>The standard output of <c>score</c>: scorecards for people, or JSON for scripts.</summary>
internal sealed class ScoreOutput(Terminal terminal, bool isJson)
{
    private readonly JsonLines? json = isJson ? new JsonLines(terminal.Output) : null;
    private string gap = "";

    public void Write(LoggedGame game)
    {
        if (json is not null)
            ScoreJson.Write(json, game);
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
