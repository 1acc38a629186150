using Headpin.Logs;
using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Cli.Scoring;

/// <summary>
/// One bowler's games under one rule set, real or 3D, whose scores cannot be averaged with another's.
/// </summary>
internal sealed record BowlerSummary(string? Name, RuleSet Rules, Venue Venue)
{
    // A log need not keep a series' games together, so series are followed here and not in the running statistics.
    private readonly SeriesSorter sorter = new();
    private readonly List<(long Pins, int Games)> byGame = [];

    public Statistics Statistics { get; } = new();

    public int? HighSeries { get; private set; }

    /// <summary>The averages of a series' first game, second game and so on, with their fractions dropped.</summary>
    public IEnumerable<int?> AverageByGame =>
        byGame.Select(sum => sum.Games == 0 ? null : (int?)(sum.Pins / sum.Games));

    public void Add(LoggedGame logged)
    {
        if (logged.Game is { } game)
            Statistics.Add(game);
        else
            Statistics.AddTotal(logged.Score);
        if (!logged.IsComplete)
            return;

        var (series, number) = sorter.Add(logged);
        if (series.SetTotal(number) is { } total)
            HighSeries = Math.Max(HighSeries ?? 0, total);
        while (byGame.Count < number)
            byGame.Add(default);
        byGame[number - 1] = (byGame[number - 1].Pins + logged.Score, byGame[number - 1].Games + 1);
    }
}

/// <summary>Sorts a log's games by bowler, in any letter case, in the order that the bowlers first appear.</summary>
internal sealed class Bowlers
{
    private readonly OrderedDictionary<(string?, RuleSet, Venue), BowlerSummary> summaries = [];

    // By each spelling of a name, which is quicker to look up than the whole key.
    private readonly Dictionary<string, BowlerSummary> latest = [];

    public IEnumerable<BowlerSummary> All => summaries.Values;

    public void Add(LoggedGame logged)
    {
        var name = logged.Bowler ?? "";
        if (!latest.TryGetValue(name, out var bowler) || bowler.Rules != logged.Rules || bowler.Venue != logged.Venue)
            latest[name] = bowler = Find(logged);
        bowler.Add(logged);
    }

    private BowlerSummary Find(LoggedGame logged)
    {
        var key = (logged.Bowler?.ToUpperInvariant(), logged.Rules, logged.Venue);
        return summaries.TryGetValue(key, out var bowler)
            ? bowler
            : summaries[key] = new BowlerSummary(logged.Bowler, logged.Rules, logged.Venue);
    }
}
