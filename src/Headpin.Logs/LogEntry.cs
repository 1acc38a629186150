using Headpin.Logs.Readings;
using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Logs;

/// <summary>One thing found in a log: a game, a problem, a doubt, a note or a skipped line.</summary>
public abstract record LogEntry(Place Place);

/// <summary>
/// A game that was understood. The readers fill it in as it passes, as a copy at each would cost time.
/// </summary>
/// <param name="Game">Null when the log gives only a total.</param>
/// <param name="Recorded">The total that the log claims, if any.</param>
public sealed record LoggedGame(Place Place, RuleSet Rules, Game? Game, int? Recorded) : LogEntry(Place)
{
    public string? Bowler { get; internal set; }

    /// <summary>Null when the log gives no date, or one that cannot be read without guessing.</summary>
    public DateOnly? Date { get; internal set; }

    /// <summary>The date as the log writes it, readable or not.</summary>
    public string? DateText { get; internal set; }

    /// <summary>Only Headpin's own exports tell this, or the <see cref="Handicap"/>.</summary>
    /// <summary>Whether it would have a date if the order of day and month were known.</summary>
    public bool AwaitsDateOrder => Date is null && DateText is { } text && Dates.WrittenDate.Parse(text).IsDate;

    public Venue Venue { get; init; }

    public int Handicap { get; init; }

    public SeriesFacts Facts { get; init; } = SeriesFacts.None;

    /// <summary>
    /// The whole record, where the log is Headpin's own. It may be blank, as a blind in a team match is.
    /// </summary>
    public KeptGame? Exported { get; init; }

    /// <summary>What was left out or does not add up. None of it changes the score.</summary>
    public IReadOnlyList<LogProblem> Warnings { get; init; } = [];

    public int Score => Game?.Score ?? Recorded.GetValueOrDefault();

    public bool IsComplete => Game?.IsComplete ?? true;

    internal int? DateColumn { get; set; }

    /// <summary>Whatever else tells its series from another of the same bowler, day, league and centre.</summary>
    internal string? Series { get; set; }

    /// <summary>Which game of its series it is, from 1, or 0 when the log does not say.</summary>
    internal int Number { get; set; }

    /// <summary>
    /// Shared by the games of a row or a line that is a whole series. It takes the place of all else.
    /// </summary>
    internal object? RowSeries { get; set; }

    internal static LoggedGame Of(Place place, KeptGame kept) =>
        new(place, kept.Game.Rules, kept.Total is null ? kept.Game : null, kept.Total)
        {
            Bowler = kept.Bowler,
            Date = kept.Date,
            Venue = kept.Venue,
            Handicap = kept.Handicap,
            Facts = kept.Facts,
            Series = $"{kept.Key.Series}/{kept.Key.Seat}",
            Number = kept.Key.Number,
            Exported = kept,
        };

    internal LoggedGame Warn(int? column, string message) =>
        this with { Warnings = [.. Warnings, new LogProblem(Place with { Column = column }, message)] };

    internal LoggedGame CheckedAgainstTotal(int? column) =>
        Recorded is null || Recorded == Score
            ? this
            : Warn(column, $"The recorded total is {Recorded}, but the balls score {Score}.");
}

/// <summary>Something that was not understood. The message is a sentence, and may quote the log.</summary>
public sealed record LogProblem(Place Place, string Message) : LogEntry(Place)
{
    public override string ToString() => $"{Place}: {Message}";
}

/// <summary>A decision about the log that could be wrong, and would then make figures wrong.</summary>
public sealed record LogDoubt(Place Place, string Message, Remedy? Remedy = null) : LogEntry(Place);

/// <summary>How to overrule a decision. The command and the import each word it in their own way.</summary>
/// <param name="Condition">When to, as in "If it holds games".</param>
public sealed record Remedy(string Condition, ColumnChoice Choice);

/// <summary>The first name that looks as if it was saved in another encoding than it was read in.</summary>
public sealed record GarbledName(Place Place, string Name) : LogEntry(Place);

/// <summary>
/// Something that the user should hear of although it is not in doubt, such as a blind that was skipped.
/// </summary>
public sealed record LogNote(Place Place, string Message) : LogEntry(Place);

/// <summary>A line that holds no game and is not meant to: a title, a summary, a row with no score.</summary>
/// <param name="Excerpt">A phrase to follow "Skipped": usually how the line begins, in quotes.</param>
public sealed record SkippedLine(Place Place, string Excerpt) : LogEntry(Place);
