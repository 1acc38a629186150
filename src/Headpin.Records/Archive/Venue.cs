namespace Headpin.Records.Archive;

public enum Venue
{
    Alley,

    /// <summary>The 3D game.</summary>
    Virtual,
}

/// <summary>The names of venues in stored and exported games.</summary>
internal static class Venues
{
    public static string Id(this Venue venue) => venue == Venue.Alley ? "alley" : "3d";

    public static Venue? Find(ReadOnlySpan<char> id) => id switch
    {
        "alley" or "Alley" or "ALLEY" => Venue.Alley,
        "3d" or "3D" => Venue.Virtual,
        _ => null,
    };

    public static Venue Parse(ReadOnlySpan<char> id) =>
        Find(id) ?? throw new FormatException("The venue must be 'alley' or '3d'.");
}
