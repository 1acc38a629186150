namespace Headpin.Web.Bowling;

public enum Phase
{
    Loading,
    Aiming,
    Rolling,

    /// <summary>The ball is being called, and the pins swept and reset.</summary>
    Resetting,
    Replaying,

    /// <summary>The next ball is not the player's to throw: it is a computer's, or was thrown before a reload.</summary>
    Watching,

    /// <summary>The mode is showing results.</summary>
    Waiting,
    Failed,
}
