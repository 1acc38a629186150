using Headpin.Records.Archive;
using Headpin.Records.Leagues;

namespace Headpin.Records.Keeping;

/// <summary>How a league's rule fills in a line-up.</summary>
public sealed partial record Lineup
{
    /// <summary>
    /// The league's rule and its averages going into the night. Null when the series is in no league that has a rule.
    /// </summary>
    public LeagueAverages? Averages { get; init; }

    /// <summary>
    /// The line-up under a league's rule, with everyone's average and handicap. Null leaves the league.
    /// </summary>
    public Lineup Under(LeagueAverages? averages)
    {
        if (averages is null)
        {
            return Averages is null ? this : this with
            {
                Averages = null,
                HasHandicap = false,
                Bowlers = [.. Bowlers.Select(bowler => bowler with { Average = null, Handicap = 0 })],
            };
        }

        var joined = this with { Averages = averages, HasHandicap = averages.League.Percent > 0 };
        if (Match is not null && averages.League != Averages?.League)
            joined = joined with { Match = joined.TermsFrom(Match) };
        return joined.WithAveragesOf(_ => true);
    }

    /// <summary>
    /// As <see cref="Under"/>, for a series under way, which keeps its handicaps unless it joins another league.
    /// </summary>
    /// <param name="bowledIn">The league that the series has been in so far.</param>
    public Lineup MovedUnder(LeagueAverages? averages, string bowledIn)
    {
        if (averages is null || averages.League.IsCalled(bowledIn) || averages.League == Averages?.League)
            return this with { Averages = averages, HasHandicap = HasHandicap || averages?.League.Percent > 0 };

        // Whoever the league does not know goes on with the average that the night has for them.
        var moved = Under(averages);
        return Bowlers.Index()
            .Where(place => place.Item.Average is not null && moved.Bowlers[place.Index].Average is null)
            .Aggregate(moved, (lineup, place) => lineup.WithAverage(place.Index, place.Item.Average));
    }

    /// <summary>In a league a new name brings its own average, as a substitute's must.</summary>
    public Lineup Renamed(int index, string name) =>
        With(index, Bowlers[index] with { Name = name }).WithAveragesOf(other => other == index);

    public Lineup WithAverage(int index, int? average)
    {
        var bowler =
            Bowlers[index] with { Average = average, IsAverageTyped = average is not null, IsHandicapTyped = false };
        return With(index, Averages is null ? bowler : bowler with { Handicap = Rule.HandicapFor(average) });
    }

    public Lineup WithHandicap(int index, int? pins) =>
        With(index, Bowlers[index] with { Handicap = pins ?? 0, IsHandicapTyped = pins is not null });

    /// <summary>A blind keeps the handicap of the full average. A vacancy has the handicap of its own score.</summary>
    public Lineup WithRole(int index, SeatRole role)
    {
        var bowler = Bowlers[index];
        if (role == SeatRole.Vacancy)
            return With(index, Vacancy());
        return bowler.Role == SeatRole.Vacancy
            ? With(index, new Bowler("", Role: role))
            : With(index, bowler with { Role = role });
    }

    private Bowler Vacancy() => new("", Rule.HandicapFor(Rule.VacancyScore), Rule.VacancyScore, SeatRole.Vacancy);

    private MatchTerms TermsFrom(MatchTerms terms) => Averages?.League is not { } league ? terms : terms with
    {
        Team = league.Team.Length > 0 ? league.Team : terms.Team,
        Games = league.Games,
        GamePoints = league.GamePoints,
        TotalPoints = league.TotalPoints,
    };

    private Lineup WithAveragesOf(Func<int, bool> isWanted) => Averages is null ? this : this with
    {
        Bowlers = [.. Bowlers.Select((bowler, index) => isWanted(index) ? LookedUp(index, Averages) : bowler)],
    };

    private Bowler LookedUp(int index, LeagueAverages averages)
    {
        var bowler = Bowlers[index];
        var average = bowler switch
        {
            { Role: SeatRole.Vacancy } => Rule.VacancyScore,
            { IsAverageTyped: true } => bowler.Average,
            { Side: TeamSide.Ours } => averages.Of(NameOf(index)).Average,
            _ => averages.Of(NameOf(index), Match!.Opponents.Trim()).Average,
        };
        var handicap = bowler.IsHandicapTyped ? bowler.Handicap : Rule.HandicapFor(average);
        return bowler.Role == SeatRole.WholeTeam ? bowler : bowler with { Average = average, Handicap = handicap };
    }
}
