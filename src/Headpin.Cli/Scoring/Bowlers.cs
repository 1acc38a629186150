using System.Globalization;
using Headpin.Logs;
using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Cli.Scoring;

/// <summary>One bowler's games under one rule set, real or 3D, whose scores cannot be averaged with another's.</summary>
internal sealed record BowlerSummary(string? Name, RuleSet Rules, Venue Venue, Statistics Statistics)
{
    /// <summary>The date of the latest game.</summary>
    public string? Session { get; set; }
}

/// <summary>Sorts a log's games by bowler, in any letter case, in the order that the bowlers first appear.</summary>
internal sealed class Bowlers
{
    private readonly OrderedDictionary<(string?, RuleSet, Venue), BowlerSummary> summaries = [];

    public IEnumerable<BowlerSummary> All => summaries.Values;

    public void Add(LoggedGame logged)
    {
        var key = (logged.Bowler?.ToUpperInvariant(), logged.Rules, logged.Venue);
        if (!summaries.TryGetValue(key, out var bowler))
            summaries[key] = bowler = new BowlerSummary(logged.Bowler, logged.Rules, logged.Venue, new Statistics());

        // A game with no date belongs with the one before it: logs often date only a night's first.
        var session = logged.Date?.ToString("O", CultureInfo.InvariantCulture) ?? logged.DateText ?? bowler.Session;
        if (session != bowler.Session)
            bowler.Statistics.StartSession();
        bowler.Session = session;

        if (logged.Game is { } game)
            bowler.Statistics.Add(game);
        else
            bowler.Statistics.AddTotal(logged.Score);
    }
}
