using Headpin.Rules;

namespace Headpin.Records.Archive;

/// <summary>One bowler's game in the history, finished or not.</summary>
public sealed record KeptGame(GameKey Key, string Bowler, Game Game)
{
    public const int HighestScore = 300, LongestName = 60;

    /// <summary>The score of a game entered as only a total. It stands in for any balls, which are kept so that it can be undone.</summary>
    public int? Total { get; init; }

    /// <summary>Pins added to the score. Statistics leave them out.</summary>
    public int Handicap { get; init; }

    public Venue Venue { get; init; }

    public SeriesFacts Facts { get; init; } = SeriesFacts.None;

    /// <summary>The day on the bowler's own calendar. An imported game may have none.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>When its series began, in Unix milliseconds. It orders the series of one day.</summary>
    public long Started { get; init; }

    /// <summary>When it was last changed, in Unix milliseconds. Of two copies, the later wins.</summary>
    public long Changed { get; init; }

    public bool IsDeleted { get; init; }

    public int Score => Total ?? Game.Score;

    public bool IsComplete => Total is not null || Game.IsComplete;

    /// <summary>Whether nothing has been entered yet.</summary>
    public bool IsBlank => Total is null && Game is { CurrentFrame: 1, CurrentBall: 1 };

    /// <summary>A name as it is kept: on one line, trimmed, and no longer than <see cref="LongestName"/>.</summary>
    public static string CleanName(string name)
    {
        var clean = string.Concat(name.Select(c => char.IsControl(c) ? ' ' : c)).Trim();
        return clean.Length <= LongestName
            ? clean
            : clean[..(char.IsLowSurrogate(clean[LongestName]) ? LongestName - 1 : LongestName)].TrimEnd();
    }
}
