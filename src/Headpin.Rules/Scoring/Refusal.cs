namespace Headpin.Rules;

/// <summary>Why a game would not take a ball or a correction.</summary>
public sealed class Refusal
{
    internal Refusal(RefusalReason reason, int frame, int ball, string cause) =>
        (Reason, Frame, Ball, Cause) = (reason, frame, ball, cause);

    /// <summary>The rule that was broken.</summary>
    public RefusalReason Reason { get; }

    /// <summary>The frame of the ball at fault, from 1.</summary>
    public int Frame { get; }

    /// <summary>
    /// The place in its frame of the ball at fault, from 1. After a correction this may be a later ball than the one
    /// changed.
    /// </summary>
    public int Ball { get; }

    /// <summary>A sentence for the bowler, in English. Its wording may change.</summary>
    public string Message =>
        Reason == RefusalReason.GameOver ? "The game is over." : $"Frame {Frame}, ball {Ball}: {Cause}.";

    private string Cause { get; }

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
