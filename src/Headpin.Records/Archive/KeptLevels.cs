namespace Headpin.Records.Archive;

/// <summary>The names under which a 3D game's level is stored.</summary>
public static class KeptLevels
{
    public static IReadOnlyList<string> All { get; } = ["relaxed", "standard", "expert"];

    /// <summary>Null for no level.</summary>
    /// <exception cref="FormatException">The name is not a level's.</exception>
    public static string? Parse(ReadOnlySpan<char> id) => id switch
    {
        "" => null,
        "relaxed" => "relaxed",
        "standard" => "standard",
        "expert" => "expert",
        _ => throw new FormatException("The level must be 'relaxed', 'standard' or 'expert'."),
    };
}
