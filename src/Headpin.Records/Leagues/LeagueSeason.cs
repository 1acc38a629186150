using Headpin.Records.Archive;
using Headpin.Records.Keeping;

namespace Headpin.Records.Leagues;

/// <summary>One visit to the lanes in a league, and its team match if it was one.</summary>
public sealed record LeagueNight(Series Series, TeamMatch? Match);

/// <summary>How a league is going: its nights, the team's record and the bowlers' averages.</summary>
public sealed class LeagueSeason
{
    /// <param name="kept">Any games. Those of the league are picked out.</param>
    public LeagueSeason(League league, IEnumerable<KeptGame> kept)
    {
        var games = kept.Where(league.Holds).ToList();
        League = league;
        Standings = [.. LeagueAverages.After(league, games).Standings];
        Nights =
        [
            .. games.GroupBy(game => game.Key.Series)
                .Select(Series.Of)
                .OfType<Series>()
                .Where(series => series.BowledNumbers.Any())
                .OrderByDescending(series => series.Games[0].Date?.DayNumber ?? 0)
                .ThenByDescending(series => series.Games[0].Started)
                .Select(series => new LeagueNight(series, TeamMatch.Of(series))),
        ];
    }

    public League League { get; }

    public IReadOnlyList<BowlerStanding> Standings { get; }

    /// <summary>The latest first.</summary>
    public IReadOnlyList<LeagueNight> Nights { get; }

    public bool HasMatches => Nights.Any(night => night.Match is not null);

    /// <summary>Points won, as leagues keep a record.</summary>
    public double Won => Nights.Sum(night => night.Match?.PointsOf(TeamSide.Ours) ?? 0);

    public double Lost => Nights.Sum(night => night.Match?.PointsOf(TeamSide.Theirs) ?? 0);
}
