using Headpin.Play.Saving;

namespace Headpin.Play;

/// <summary>How much a player is helped, from the most to the least. Saved games hold these names.</summary>
public enum Level
{
    Relaxed,
    Standard,
    Expert,
}

public static class LevelExtensions
{
    /// <summary>As History holds it.</summary>
    public static string Id(this Level level) => $"{level}".ToLowerInvariant();

    public static string Description(this Level level) => level switch
    {
        Level.Relaxed => "Forgives a lot, for guests and children.",
        Level.Standard => "Your swipe and your timing count.",
        _ => "No coach in a game, and a line only to the arrows.",
    };

    public static bool HasCoach(this Level level) => level != Level.Expert;

    /// <summary>As much of the aim line that was asked for as the level allows.</summary>
    public static Assist Allows(this Level level, Assist asked) =>
        level == Level.Expert && asked == Assist.WholeLine ? Assist.ToArrows : asked;
}
