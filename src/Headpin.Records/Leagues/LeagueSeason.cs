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
                .Where(series => series.Games.Any(game => game is { Side: TeamSide.Ours, IsBlank: false }))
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

    /// <summary>The season of a league, or of an event, which has a name and no rule.</summary>
    public static LeagueSeason Of(string name, LeagueBook book, List<KeptGame> kept)
    {
        if (book.Find(name) is { } league)
            return new LeagueSeason(league, kept);

        // What its nights tell is the start of a rule, as for a league that came back from a spreadsheet.
        var ruleless = League.Usual with { Name = KeptGame.CleanName(name) };
        var latest = kept.Where(ruleless.Holds).MaxBy(game => game.Started);
        var terms = latest?.Match ?? new MatchTerms();
        var told = ruleless with
        {
            Rules = latest?.Game.Rules.Id ?? ruleless.Rules,
            Team = terms.Team,
            Games = terms.Games,
            GamePoints = terms.GamePoints,
            TotalPoints = terms.TotalPoints,
        };
        return new LeagueSeason(told, kept);
    }

    /// <summary>Every league that has a rule or a game, the one bowled in last coming first.</summary>
    public static List<LeagueSeason> AllOf(LeagueBook book, List<KeptGame> kept)
    {
        var named = kept.FindAll(game => game.Facts.League.Length > 0);
        return
        [
            .. book.Leagues.Select(league => league.Name)
                .Union(named.Select(game => game.Facts.League), StringComparer.OrdinalIgnoreCase)
                .Select(name => Of(name, book, named))
                .Where(season => season.Nights.Count > 0 || book.Find(season.League.Name) is not null)
                .OrderByDescending(season =>
                    season.Nights is [var last, ..] ? last.Series.Games[0].Started : long.MaxValue),
        ];
    }

    /// <summary>
    /// The line-up to offer for the next night: the last night's, or else those who brought an average.
    /// </summary>
    /// <param name="present">The line-up on the form, for whatever the league cannot tell.</param>
    public Lineup NextLineup(Lineup present)
    {
        if (Nights is [var last, ..] && last.Series.ToLineup(1).ForAnotherNight() is { IsSound: true } again)
            return again with { Rules = League.ToRuleSet() };

        var first = present.WithoutMatch() with { Rules = League.ToRuleSet() };
        var entered = League.Entering.Take(MatchTerms.LargestTeam).Select(each => new Bowler(each.Bowler)).ToList();
        if (entered.Count > 0)
            first = first with { Bowlers = entered };
        return League.Team.Length > 0 ? first.AsMatch() : first;
    }
}
