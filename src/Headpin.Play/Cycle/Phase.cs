namespace Headpin.Play;

/// <summary>Where a <see cref="ThrowCycle"/> stands, and so what the screen is to be doing.</summary>
public enum Phase
{
    Loading,

    /// <summary>The mode is saying whose ball is next.</summary>
    Deciding,

    /// <summary>The pins are being swept and set.</summary>
    SettingOut,
    Aiming,

    /// <summary>
    /// The next ball is not this hand's: it is a computer's or a distant friend's, or left before a reload.
    /// </summary>
    Watching,
    Rolling,

    /// <summary>The camera holds on the pins while the ball is announced.</summary>
    Calling,
    Replaying,

    /// <summary>The mode is showing results.</summary>
    Waiting,
    Failed,

    /// <summary>The player has gone to another screen.</summary>
    Left,
}
