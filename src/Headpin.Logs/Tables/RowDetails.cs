using Headpin.Records.Archive;
using Headpin.Logs.Text;
using Headpin.Rules;

namespace Headpin.Logs.Tables;

/// <summary>Reads what a row says besides its scores: who, when, by which rules, and whether it only sums up other rows.</summary>
internal sealed class RowDetails(Header header, SheetContext sheet)
{
    private readonly int? surname = header.Columns.Named(Vocabulary.Surname);
    private readonly int? rules = header.Columns.Named(Vocabulary.Rules);
    private readonly int? gameNumber = header.Columns.Named(Vocabulary.GameNumber);
    private readonly int? venue = header.Columns.Named("venue");
    private readonly int? handicap = header.Columns.Named("handicap");
    private readonly int[][]? bowlerByBall = header.Columns.ByBall(Vocabulary.Bowler) ?? header.Columns.ByFrame(Vocabulary.Bowler);
    private readonly int width = Math.Max(header.Width, header.Frames?[^1][^1] + 1 ?? 0);

    // A tab is never stray, and a comma in closing remarks moves nothing that matters.
    private readonly bool mayOverflow = header.Delimiter == '\t' || header.Columns.Named(Vocabulary.Remarks) == header.Width - 1;

    public string? BowlerOf(Row row)
    {
        var name = Cell.Name(row[header.Bowler]) ?? Cell.Name(SoleBowler(row));
        return (row[surname].IsEmpty ? name : $"{name} {row[surname]}".TrimStart()) ?? sheet.Bowler;
    }

    public string GameKeyOf(Row row) => string.Concat(row[header.Date], "\n", row[gameNumber]);

    /// <summary>The row's rule set, or null when it names one that does not exist.</summary>
    public RuleSet? RulesOf(Row row) => Cell.Value(row[rules]).IsEmpty ? sheet.Rules : Words.Key(row[rules]) switch
    {
        "tenpin" or "10pin" or "standard" or "traditional" => RuleSet.TenPin,
        "notap" or "9pinnotap" or "ninepinnotap" => RuleSet.NoTap,
        "currentframe" or "worldbowling" => RuleSet.CurrentFrame,
        var other => RuleSet.Find(other),
    };

    public LogProblem UnknownRules(Row row) =>
        sheet.Problem(rules + 1, $"{Glyphs.Quote(row[rules])} is not a rule set. They are {string.Join(", ", RuleSet.All)}.");

    /// <summary>A cell past the header's last means that a stray delimiter has moved the others.</summary>
    public LogProblem? Overflow(Row row)
    {
        for (var column = width; column < row.Count && !mayOverflow; column++)
        {
            if (!row[column].IsEmpty)
                return sheet.Problem(
                    column + 1,
                    $"The row has more cells than its header. Put quotation marks around a cell that holds '{header.Delimiter}'.");
        }

        return null;
    }

    public bool IsSummary(Row row)
    {
        // Headpin's own export has no summaries, and a bowler may well be called Low.
        if (VenueOf(row) is not null)
            return false;

        var first = 0;
        while (first < row.Count && row[first].IsEmpty)
            first++;
        return Words.IsSummary(row[first]) || (header.Bowler != first && Words.IsSummary(row[header.Bowler]))
            || Words.IsSummary(row[header.Date]) || Words.IsSummary(row[gameNumber])
            || (IsAnonymous(row) && Words.IsSummary(row[header.Total - 1]));
    }

    /// <summary>Whether the row leaves out both the bowler and the date, in a table that has a column for either.</summary>
    public bool IsAnonymous(Row row) => (header.Bowler ?? header.Date) is not null && row[header.Bowler].IsEmpty && row[header.Date].IsEmpty;

    public LoggedGame Describe(Row row, RuleSet gameRules, Game? game, int? recorded) => new(sheet.Here(), gameRules, game, recorded)
    {
        Bowler = BowlerOf(row),
        DateText = Cell.Value(row[header.Date]) is { IsEmpty: false } date ? date.ToString() : sheet.DateText,
        DateColumn = header.Date + 1,
        Venue = VenueOf(row) ?? Venue.Alley,

        // In any other log, the total may already include the handicap.
        Handicap = VenueOf(row) is not null && Cell.Number(row[handicap]) is <= Cell.HighestScore and { } pins ? pins : 0,
    };

    /// <summary>Null unless the row is from Headpin's own export.</summary>
    private Venue? VenueOf(Row row) => venue is null ? null : Venues.Find(row[venue]);

    /// <summary>Where each ball names its bowler, the game is one bowler's only if they all agree.</summary>
    private ReadOnlySpan<char> SoleBowler(Row row)
    {
        ReadOnlySpan<char> bowler = [];
        foreach (var columns in bowlerByBall ?? [])
        {
            var name = row[columns[0]];
            if (!bowler.IsEmpty && !name.IsEmpty && !name.Equals(bowler, StringComparison.OrdinalIgnoreCase))
                return [];
            bowler = bowler.IsEmpty ? name : bowler;
        }

        return bowler;
    }
}
