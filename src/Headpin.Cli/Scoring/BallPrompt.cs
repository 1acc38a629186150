using Headpin.Rules;

namespace Headpin.Cli.Scoring;

/// <summary>Asks for a game ball by ball, showing the scorecard as it grows.</summary>
/// <param name="keepsOutputClear">Whether to talk on standard error, because standard output is for JSON.</param>
internal sealed class BallPrompt(Terminal terminal, bool keepsOutputClear)
{
    private const string Help = "Enter each ball as 0 to 10, X, /, - or F. Enter u to undo, or q to stop.";

    private readonly TextWriter screen = keepsOutputClear ? terminal.Error : terminal.Text;

    /// <summary>The game as it stands when it is complete, or when the bowler stops.</summary>
    public Game Ask(Game game)
    {
        using var keyboard = new StreamReader(terminal.Input, leaveOpen: true);
        screen.WriteLine(Help);
        while (!game.IsComplete)
        {
            screen.Write($"Frame {game.CurrentFrame}, ball {game.CurrentBall} ({game.PinsUp} up): ");
            screen.Flush();
            var entry = keyboard.ReadLine()?.Trim();
            if (entry is null)
                screen.WriteLine();
            if (entry?.ToLowerInvariant() is null or "q" or "quit")
                break;

            var next = Apply(entry, game);
            if (next != game)
                screen.Write(TextScorecard.Of(game = next, terminal.UsesColour && !keepsOutputClear));
        }

        return game;
    }

    private Game Apply(string entry, Game game)
    {
        switch (entry.ToLowerInvariant())
        {
            case "u" or "undo" when game.Balls.Count == 0:
                screen.WriteLine("There is no ball to undo.");
                return game;
            case "u" or "undo":
                return game.Undo();
            case "" or "?" or "help":
                screen.WriteLine(Help);
                return game;
        }

        if (Notation.TryRoll(game, entry, out var next, out var error))
            return next;
        screen.WriteLine(Terminal.Printable(error.Message));
        return game;
    }
}
