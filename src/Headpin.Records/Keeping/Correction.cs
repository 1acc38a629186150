using Headpin.Rules;

namespace Headpin.Records.Keeping;

/// <summary>
/// A frame that is being entered again, from one of its balls on. The game itself changes only once the frame is whole.
/// </summary>
public sealed record Correction
{
    private readonly Game original;

    private Correction(Game original, int frame, int ball) =>
        (this.original, Frame, Draft) = (original, frame, original.Before(frame, ball));

    public int Frame { get; }

    /// <summary>The game up to the ball that is asked for, which tells what is legal.</summary>
    public Game Draft { get; private init; }

    /// <summary>The place in the frame of the ball that is asked for.</summary>
    public int Ball => Draft.CurrentBall;

    /// <summary>Whether a new ball has been entered, and the frame needs another.</summary>
    public bool IsUnderWay { get; private init; }

    /// <summary>The frame's balls as they now stand.</summary>
    public IReadOnlyList<Ball> Balls => (Redone ?? original.Frames[Frame - 1]).Balls;

    /// <summary>The frame so far, once a new ball has been entered.</summary>
    public Frame? Redone => IsUnderWay ? Draft.Frames[Frame - 1] : null;

    /// <summary>Null when that ball has not been bowled.</summary>
    public static Correction? Of(Game game, int frame, int ball) =>
        game.Balls.Any(bowled => bowled.Frame == frame && bowled.Number == ball)
            ? new Correction(game, frame, ball)
            : null;

    /// <summary>The correction of the ball before or after this one, or null when there is none.</summary>
    public Correction? Neighbour(int step) =>
        Draft.Balls.Count + step is var index && index >= 0 && index < original.Balls.Count
            ? new Correction(original, original.Balls[index].Frame, original.Balls[index].Number)
            : null;

    /// <summary>
    /// Takes a legal ball. Gives either the corrected game, or the correction that asks for the frame's next ball.
    /// </summary>
    public (Game? Corrected, Correction? Next) Enter(Roll roll)
    {
        var draft = Draft.Roll(roll);
        foreach (var later in IsUnderWay ? [] : Balls.Skip(Ball))
        {
            if (draft.CurrentFrame != Frame || Again(later, draft) is not { } kept)
                break;
            draft = kept;
        }

        return original.TryCorrectFrame(
            Frame, [.. draft.Frames[Frame - 1].Balls.Select(ball => ball.Roll)], out var corrected, out _)
            ? (corrected, null)
            : (null, this with { Draft = draft, IsUnderWay = true });
    }

    /// <summary>
    /// A later ball stays only if its box would read the same: 7/ becomes 8/, but 72 does not become 8/.
    /// </summary>
    private static Game? Again(Ball ball, Game draft)
    {
        Roll[] ways = [ball.Roll, ball.IsSpare ? draft.PinsUp : ball.Pins];
        return ways
            .Where(draft.CanRoll)
            .Select(draft.Roll)
            .FirstOrDefault(
                game => game.Balls[^1].Mark == ball.Mark && game.Balls[^1].IsOnFreshRack == ball.IsOnFreshRack);
    }
}
