using System.Diagnostics.CodeAnalysis;

namespace Headpin.Rules;

// Going back: undoing and correcting balls already bowled.
public sealed partial class Game
{
    /// <summary>The game without its last ball. A game with no balls is returned as it is.</summary>
    public Game Undo() => Bowled.Length == 0 ? this : Replay(Bowled.Length - 1).ToGame();

    /// <summary>
    /// The game as it stood just before a ball. Ask it what is legal while a bowler enters a frame again.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">That ball has not been bowled.</exception>
    public Game Before(int frame, int ball) => Replay(IndexOf(frame, ball)).ToGame();

    /// <summary>The game with one ball changed and every other kept as it was given, in its own frame.</summary>
    /// <remarks>
    /// A change to the number of balls in a frame, such as <c>7/</c> to <c>X</c>, needs <see cref="CorrectFrame"/>.
    /// </remarks>
    /// <exception cref="IllegalRollException">
    /// The new ball is illegal, or a later ball would become so or would change frames.
    /// </exception>
    /// <exception cref="ArgumentOutOfRangeException">That ball has not been bowled.</exception>
    public Game Correct(int frame, int ball, Roll roll) =>
        TryCorrect(frame, ball, roll, out var corrected, out var refusal)
            ? corrected
            : throw new IllegalRollException(refusal);

    /// <summary>
    /// Gives either the result of <see cref="Correct"/> or the reason that the correction is illegal.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">That ball has not been bowled.</exception>
    public bool TryCorrect(
        int frame,
        int ball,
        Roll roll,
        [NotNullWhen(true)] out Game? corrected,
        [NotNullWhen(false)] out Refusal? refusal)
    {
        var index = IndexOf(frame, ball);
        var rolls = Array.ConvertAll(Bowled[(index - ball + 1)..EndOf(frame)], bowled => bowled.Roll);
        rolls[ball - 1] = roll;
        return TryCorrectFrame(frame, rolls, out corrected, out refusal);
    }

    /// <summary>
    /// The game with all of one frame's balls replaced. They must finish the frame unless it is the latest one bowled.
    /// </summary>
    /// <exception cref="IllegalRollException">
    /// A ball is illegal, or there are too many or too few for the frame.
    /// </exception>
    /// <exception cref="ArgumentOutOfRangeException">That frame has not been started.</exception>
    public Game CorrectFrame(int frame, params ReadOnlySpan<Roll> rolls) =>
        TryCorrectFrame(frame, rolls, out var corrected, out var refusal)
            ? corrected
            : throw new IllegalRollException(refusal);

    /// <summary>
    /// Gives either the result of <see cref="CorrectFrame"/> or the reason that the correction is illegal.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">That frame has not been started.</exception>
    public bool TryCorrectFrame(
        int frame,
        ReadOnlySpan<Roll> rolls,
        [NotNullWhen(true)] out Game? corrected,
        [NotNullWhen(false)] out Refusal? refusal)
    {
        var game = Replay(IndexOf(frame, 1));
        var later = Bowled.AsSpan(EndOf(frame));
        corrected = null;
        for (var i = 0; i < rolls.Length; i++)
        {
            refusal = game.Position.IsOver || game.Position.Frame > frame
                ? new Refusal(RefusalReason.FrameOver, frame, i + 1, "the frame would be over before this ball")
                : game.Add(rolls[i]);
            if (refusal is not null)
                return false;
        }

        if (!later.IsEmpty && game.Position.Frame == frame)
        {
            refusal = game.Position.Refuse(RefusalReason.FrameUnfinished, "the frame would need this ball too");
            return false;
        }

        // Every frame starts on a fresh rack, so the later ones are as legal as they were.
        game.Replay(later);
        (corrected, refusal) = (game.ToGame(), null);
        return true;
    }

    private GameBuilder Replay(int count)
    {
        var game = new GameBuilder(Rules);
        game.Replay(Bowled.AsSpan(0, count));
        return game;
    }

    private int EndOf(int frame) => Array.FindLastIndex(Bowled, bowled => bowled.Frame == frame) + 1;

    private int IndexOf(int frame, int ball)
    {
        var index = Array.FindIndex(Bowled, bowled => bowled.Frame == frame && bowled.Number == ball);
        return index >= 0
            ? index
            : throw new ArgumentOutOfRangeException(
                EndOf(frame) == 0 ? nameof(frame) : nameof(ball),
                $"Frame {frame}, ball {ball} has not been bowled.");
    }
}
