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

    public static Venue Parse(ReadOnlySpan<char> id) => id switch
    {
        "alley" => Venue.Alley,
        "3d" => Venue.Virtual,
        _ => throw new FormatException("The venue must be 'alley' or '3d'."),
    };
}
