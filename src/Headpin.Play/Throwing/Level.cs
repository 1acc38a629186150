namespace Headpin.Play;

/// <summary>How much a player is helped. Saved games hold these names.</summary>
public enum Level
{
    Relaxed,
    Standard,
    Expert,
}
