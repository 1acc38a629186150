namespace Headpin.Records.Archive;

/// <summary>Which team a line on the card belongs to. Outside a team match, everyone is ours.</summary>
public enum TeamSide
{
    Ours,
    Theirs,
}

/// <summary>The names of sides in stored and exported games.</summary>
internal static class TeamSides
{
    public static string Id(this TeamSide side) => side == TeamSide.Ours ? "ours" : "theirs";

    public static TeamSide Parse(ReadOnlySpan<char> id) => id switch
    {
        "" or "ours" => TeamSide.Ours,
        "theirs" => TeamSide.Theirs,
        _ => throw new FormatException("The side must be 'ours' or 'theirs'."),
    };
}
