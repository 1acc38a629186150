using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Logs;

/// <summary>One thing found in a log: a <see cref="LoggedGame"/>, a <see cref="LogProblem"/> or a <see cref="SkippedLine"/>.</summary>
public abstract record LogEntry(Place Place);

/// <summary>A game that was understood.</summary>
/// <param name="Game">Null when the log gives only a total.</param>
/// <param name="Recorded">The total that the log claims, if any.</param>
public sealed record LoggedGame(Place Place, RuleSet Rules, Game? Game, int? Recorded) : LogEntry(Place)
{
    public string? Bowler { get; init; }

    /// <summary>Null when the log gives no date, or one that cannot be read without guessing.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>The date as the log writes it, readable or not.</summary>
    public string? DateText { get; init; }

    /// <summary>Only Headpin's own exports tell this, or the <see cref="Handicap"/>.</summary>
    public Venue Venue { get; init; }

    public int Handicap { get; init; }

    /// <summary>What was left out or does not add up. None of it changes the score.</summary>
    public IReadOnlyList<LogProblem> Warnings { get; init; } = [];

    public int Score => Game?.Score ?? Recorded.GetValueOrDefault();

    public bool IsComplete => Game?.IsComplete ?? true;

    internal int? DateColumn { get; init; }

    internal LoggedGame Warn(int? column, string message) =>
        this with { Warnings = [.. Warnings, new LogProblem(Place with { Column = column }, message)] };

    internal LoggedGame CheckedAgainstTotal(int? column) =>
        Recorded is null || Recorded == Score ? this : Warn(column, $"The recorded total is {Recorded}, but the balls score {Score}.");
}

/// <summary>Something that was not understood. The message is a sentence, and may quote the log.</summary>
public sealed record LogProblem(Place Place, string Message) : LogEntry(Place)
{
    public override string ToString() => $"{Place}: {Message}";
}

/// <summary>A line that holds no game and is not meant to: a title, a summary, a row with no score.</summary>
/// <param name="Excerpt">A phrase to follow "Skipped": usually how the line begins, in quotes.</param>
public sealed record SkippedLine(Place Place, string Excerpt) : LogEntry(Place);
