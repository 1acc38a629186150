namespace Headpin.Rules;

/// <summary>The kinds of <see cref="Refusal"/>.</summary>
public enum RefusalReason
{
    /// <summary>The count is not from 0 to 10.</summary>
    OutOfRange = 1,

    /// <summary>The count is more than the pins that stand.</summary>
    TooManyPins = 2,

    /// <summary>The game is complete.</summary>
    GameOver = 3,

    /// <summary>The leave has a pin that was already down.</summary>
    PinAlreadyDown = 4,

    /// <summary>The ball is marked as a split but cannot have left one.</summary>
    ImpossibleSplit = 5,

    /// <summary>A correction ends a frame and leaves one of its balls with no place.</summary>
    FrameOver = 6,

    /// <summary>A correction leaves a frame short of a ball, although later frames have been bowled.</summary>
    FrameUnfinished = 7,
}
