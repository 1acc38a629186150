using Headpin.Physics;

namespace Headpin.Play;

/// <summary>Where the next ball waits, and who is to throw it.</summary>
/// <param name="Throw">A watched throw, once it is known.</param>
public sealed record NextBall(Aim Aim, bool IsWatched, Throw? Throw)
{
    public static NextBall ByHand(Aim aim) => new(aim, IsWatched: false, Throw: null);

    /// <param name="thrown">Null while it has yet to arrive. When it does, the mode begins the ball again.</param>
    public static NextBall Watched(Aim aim, Throw? thrown) => new(aim, IsWatched: true, thrown);

    /// <summary>A ball that left the hand before a reload is bowled again, so that it cannot be taken back.</summary>
    public static NextBall Resuming(Aim aim, Throw? thrown) => new(aim, IsWatched: thrown is not null, thrown);
}
