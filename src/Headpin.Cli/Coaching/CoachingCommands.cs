using System.CommandLine;

namespace Headpin.Cli.Coaching;

internal static class CoachingCommands
{
    public static Command[] Create(Terminal terminal) => [CoachCommand.Create(terminal), ChallengeCommand.Create(terminal)];
}
