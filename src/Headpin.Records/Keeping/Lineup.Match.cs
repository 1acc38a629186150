using Headpin.Records.Archive;

namespace Headpin.Records.Keeping;

/// <summary>How much of the opponents' bowling is entered.</summary>
public enum OpponentDetail
{
    Balls,
    BowlerTotals,
    TeamTotals,
}

/// <summary>How a line-up becomes two teams.</summary>
public sealed partial record Lineup
{
    /// <summary>Null unless the series is a team match.</summary>
    public MatchTerms? Match { get; init; }

    public OpponentDetail OpponentDetail =>
        Bowlers[^1].Role == SeatRole.WholeTeam ? OpponentDetail.TeamTotals
        : Match?.OpponentsByTotal == true ? OpponentDetail.BowlerTotals
        : OpponentDetail.Balls;

    private IEnumerable<Bowler> Ours => Bowlers.Where(bowler => bowler.Side == TeamSide.Ours);

    /// <summary>A match against as many opponents as we have bowlers.</summary>
    public Lineup AsMatch() => (this with { Match = TermsFrom(new MatchTerms()) }).Against(UnnamedOpponents());

    public Lineup WithoutMatch() => this with
    {
        Match = null,
        Bowlers =
        [
            .. Ours.Select(bowler =>
                bowler.Role == SeatRole.Vacancy ? new Bowler("") : bowler with { Role = SeatRole.Bowler }),
        ],
    };

    public Lineup With(OpponentDetail detail)
    {
        var changed = this with { Match = Match! with { OpponentsByTotal = detail != OpponentDetail.Balls } };
        if (detail == OpponentDetail.TeamTotals)
            return changed.Against([new Bowler("", Role: SeatRole.WholeTeam)]);
        return OpponentDetail == OpponentDetail.TeamTotals ? changed.Against(UnnamedOpponents()) : changed;
    }

    /// <summary>
    /// Before a league match, naming a team that we have met brings back its bowlers and their averages.
    /// </summary>
    public Lineup WithOpponents(string team)
    {
        var named = this with { Match = Match! with { Opponents = team } };
        if (Bowlers.Any(bowler => bowler.Seat is not null) || OpponentDetail == OpponentDetail.TeamTotals)
            return named;
        return team.Trim().Length > 0 && Averages?.LastBowlersOf(team.Trim()) is [_, ..] names
            ? named.Against(names.Select(name => new Bowler(name)))
            : named.WithAveragesOf(index => Bowlers[index].Side == TeamSide.Theirs);
    }

    /// <summary>
    /// The line-up for another night: whoever was absent is expected back, and nobody has a seat yet.
    /// </summary>
    public Lineup ForAnotherNight() => this with
    {
        Bowlers =
        [
            .. Bowlers.Select(bowler =>
                bowler with { Seat = null, Role = bowler.Role == SeatRole.Absent ? SeatRole.Bowler : bowler.Role }),
        ],
    };

    private IEnumerable<Bowler> UnnamedOpponents() => Ours.Take(MatchTerms.LargestTeam).Select(_ => new Bowler(""));

    private Lineup Against(IEnumerable<Bowler> opponents)
    {
        var ours = CountOf(TeamSide.Ours);
        var both =
            this with { Bowlers = [.. Ours, .. opponents.Select(bowler => bowler with { Side = TeamSide.Theirs })] };
        return both.WithAveragesOf(index => index >= ours);
    }
}
