using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Cli.Scoring;

/// <summary>A bowler's summary for people to read. It leaves out what the log gives nothing to go on for.</summary>
internal static class StatsReport
{
    private const int MostLeaves = 5, MostGames = 6;

    public static string Of(BowlerSummary bowler, Handicap? handicap)
    {
        var title = Terminal.Printable(bowler.Name ?? "Unnamed bowler")
            + (bowler.Rules == RuleSet.TenPin ? "" : $", {bowler.Rules.Name}");
        var lines = Figures(bowler, handicap)
            .Where(figure => figure.Value is not null)
            .Select(figure => $"  {figure.Label,-19}{figure.Value,7}  {figure.Note}".TrimEnd() + "\n");
        return $"{title}{(bowler.Venue == Venue.Virtual ? ", in 3D" : "")}\n{string.Concat(lines)}";
    }

    private static IEnumerable<(string Label, object? Value, string? Note)> Figures(
        BowlerSummary bowler, Handicap? handicap)
    {
        var stats = bowler.Statistics;
        yield return ("Games", stats.Games,
            stats.UnfinishedGames > 0 ? $"and {stats.UnfinishedGames} unfinished" : null);
        yield return ("Average", stats.Average, null);
        yield return ("Handicap", stats.Average is { } average ? handicap?.For(average) : null, handicap?.ToString());
        yield return ("High game", stats.HighGame, null);
        yield return ("High series", bowler.HighSeries, null);

        // Where every series is one game, or there is only one series, these say nothing new.
        var byGame = bowler.AverageByGame.ToList();
        foreach (var (at, pins) in byGame.Take(byGame.Count > 1 && stats.Games > byGame.Count ? MostGames : 0).Index())
            yield return ($"Game {at + 1} average", pins, null);
        if (stats.FirstBallAverage is not { } firstBall)
            yield break;

        yield return ("First-ball average", $"{firstBall:F2}", null);
        yield return ("Strikes", stats.Strikes, Percent(stats.StrikeRate));
        yield return ("Spares", stats.Spares, Percent(stats.SpareRate));
        yield return ("Open frames", stats.Opens, Percent(stats.OpenRate));
        yield return ("Clean games", stats.CleanGames, null);
        yield return ("Splits", stats.Splits > 0 ? stats.Splits : null, $"{stats.SplitsConverted} converted");
        yield return ("Fouls", stats.Fouls, null);
        foreach (var tally in stats.Leaves.Take(MostLeaves))
            yield return (
                $"Left {tally.Leave}",
                tally.Attempts,
                $"{tally.Conversions} converted{(tally.Leave.Name is { } name ? $" ({name})" : "")}");
    }

    private static string? Percent(double? rate) => rate is null ? null : $"{100 * rate:F0}%";
}
