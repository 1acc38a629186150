using System.CommandLine;

namespace Headpin.Cli.Scoring;

internal static class ScoringCommands
{
    public static Command[] Create(Terminal terminal) => [ScoreCommand.Create(terminal), StatsCommand.Create(terminal)];
}
