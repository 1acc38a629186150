namespace Headpin.Records.Archive;

/// <summary>What fills a line on the card.</summary>
public enum SeatRole
{
    Bowler,

    /// <summary>
    /// A bowler who did not come, or has left. In a team match, what they do not bowl is scored as a blind.
    /// </summary>
    Absent,

    /// <summary>A place on a team that nobody holds.</summary>
    Vacancy,

    /// <summary>All the opponents as one line, when only their team's totals are kept.</summary>
    WholeTeam,
}

/// <summary>The names of roles in stored and exported games.</summary>
internal static class SeatRoles
{
    public static string Id(this SeatRole role) => role switch
    {
        SeatRole.Absent => "absent",
        SeatRole.Vacancy => "vacancy",
        SeatRole.WholeTeam => "team",
        _ => "",
    };

    public static SeatRole Parse(ReadOnlySpan<char> id) => id switch
    {
        "" => SeatRole.Bowler,
        "absent" => SeatRole.Absent,
        "vacancy" => SeatRole.Vacancy,
        "team" => SeatRole.WholeTeam,
        _ => throw new FormatException("The role must be empty, 'absent', 'vacancy' or 'team'."),
    };
}
