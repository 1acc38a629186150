using Headpin.Records.Archive;
using Headpin.Records.Keeping;
using Headpin.Records.Leagues;

namespace Headpin.Records.Tests;

/// <summary>Sets up league nights as a bowler would on the form.</summary>
internal static class Nights
{
    public static readonly League Tuesday = League.Usual with { Name = "Tuesday" };

    /// <summary>Our bowlers are A, B and so on, and theirs keep their stand-in names.</summary>
    public static Lineup Match(int[] ours, int[] theirs, League? league = null)
    {
        var lineup = Lineup.Default with
        {
            Bowlers = [.. ours.Select((_, index) => new Bowler($"{(char)('A' + index)}"))],
            Facts = new SeriesFacts("Tuesday"),
        };
        lineup = lineup.Under(LeagueAverages.After(league ?? Tuesday, [])).AsMatch();
        return ours.Concat(theirs).Index()
            .Aggregate(lineup, (typed, place) => typed.WithAverage(place.Index, place.Item));
    }

    public static Scorekeeper Start(this Lineup lineup, string id = "s", int week = 0) =>
        new(Series.Start(id, lineup, Kept.Day.AddDays(7 * week), week));

    /// <summary>Gives a total to each line that waits for one, down the card.</summary>
    public static Scorekeeper Totals(this Scorekeeper keeper, params int[] totals) => keeper.Lines
        .Where(line => !line.IsSettled)
        .Zip(totals)
        .Aggregate(keeper, (now, entry) => now.EnterTotal(entry.First.Key.Seat, entry.Second));

    public static Scorekeeper Amend(this Scorekeeper keeper, Func<Lineup, Lineup> change) =>
        keeper.Amend(change(keeper.Series.ToLineup(keeper.Number)), keeper.Lines[0].Date, reachesBack: false);

    public static TeamMatch ToMatch(this Scorekeeper keeper) => TeamMatch.Of(keeper.Series)!;

    /// <summary>One bowler's games in the league, a night of three at a time, that add up to these pins.</summary>
    public static IEnumerable<KeptGame> Season(int pins, int games, string bowler = "A") =>
        Enumerable.Range(0, games).Select(
            index => Kept.Total((pins + index) / games, bowler, $"night{index / 3}", (index % 3) + 1) with
            {
                Facts = new SeriesFacts("tuesday"),
                Date = Kept.Day.AddDays(7 * (index / 3)),
            });
}
