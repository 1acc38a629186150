using Headpin.Records.Archive;
using Headpin.Records.Keeping;

namespace Headpin.Records.Leagues;

/// <summary>A series as a match between two teams. A game in which nobody has bowled is no part of it.</summary>
public sealed class TeamMatch
{
    private readonly List<int> numbers;

    private TeamMatch(Series series, MatchTerms terms)
    {
        Series = series;
        Terms = terms;
        numbers = [.. series.BowledNumbers];
        Games = [.. numbers.Select(Game)];
        var lines = series.Games.Where(line => numbers.Contains(line.Key.Number)).ToList();
        Total = Contest.Of(lines, terms.TotalPoints, numbers.Count >= terms.Games && Games.All(game => game.IsDecided));
    }

    public Series Series { get; }

    public MatchTerms Terms { get; }

    /// <summary>One for each of the series' <see cref="Series.BowledNumbers"/>.</summary>
    public IReadOnlyList<Contest> Games { get; }

    public Contest Total { get; }

    public bool IsOver => Total.IsDecided;

    /// <summary>Null when the series is not a team match.</summary>
    public static TeamMatch? Of(Series series) => series.Match is { } terms ? new TeamMatch(series, terms) : null;

    public Contest Game(int number) => Contest.Of(Series.Lines(number), Terms.GamePoints, numbers.Contains(number));

    public double PointsOf(TeamSide side) => Games.Sum(game => game.PointsOf(side)) + Total.PointsOf(side);

    /// <summary>
    /// Whether the opponents' totals for a game are still to be entered, so that nobody can be said to lead.
    /// </summary>
    public bool LacksTotals(int number) => Series.Lines(number).Any(line => line.GivesOnlyTotal && !line.IsSettled);

    /// <summary>
    /// What each team's last bowler needs, once neither team has more than one left to finish a game.
    /// </summary>
    public IReadOnlyList<AnchorNeed> Needs(int number)
    {
        var bowling = Series.Lines(number).Where(line => !line.IsSettled).ToList();
        if (LacksTotals(number) || bowling.CountBy(line => (int)line.Side).Any(side => side.Value > 1))
            return [];

        var game = Game(number);
        var decidesTotal = numbers.Count >= Terms.Games && Games.Count(other => !other.IsDecided) == 1
            && numbers.Contains(number) && numbers.Count > 1;
        return
        [
            .. bowling.Select(line => new AnchorNeed(
                line,
                line.Score + game.ShortfallOf(line.Side),
                decidesTotal ? line.Score + Total.ShortfallOf(line.Side) : null,
                bowling.Where(rival => rival.Side != line.Side).Sum(rival => rival.Game.BestFinish - rival.Score))),
        ];
    }
}

/// <summary>
/// The final scores, without handicap, that would put a team's last bowler ahead as the other team stands.
/// </summary>
/// <param name="ForTotal">Null unless this game decides the total.</param>
/// <param name="RivalCanAdd">The most that the other team's last bowler can still add.</param>
public sealed record AnchorNeed(KeptGame Line, int ForGame, int? ForTotal, int RivalCanAdd);
