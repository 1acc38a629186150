using Headpin.Records.Archive;
using Headpin.Records.Leagues;
using Headpin.Rules;

namespace Headpin.Records.Keeping;

/// <summary>Who bowls a series, in order, and by what rules. In a team match, our bowlers come before theirs.</summary>
public sealed partial record Lineup(IReadOnlyList<Bowler> Bowlers, RuleSet Rules, bool HasHandicap)
{
    public const int MostBowlers = 8;

    public static Lineup Default { get; } = new([new Bowler("")], RuleSet.TenPin, HasHandicap: false);

    public SeriesFacts Facts { get; init; } = SeriesFacts.None;

    /// <summary>A name that two bowlers of one side share, which would mix their statistics, or null.</summary>
    public string? SharedName => Bowlers.Index()
        .Where(place => place.Item.Role != SeatRole.Vacancy)
        .GroupBy(place => $"{(int)place.Item.Side}{NameOf(place.Index)}", place => NameOf(place.Index))
        .FirstOrDefault(same => same.Count() > 1)?.First();

    /// <summary>Why this line-up cannot bowl, as a sentence, or null when it can.</summary>
    public string? Problem
    {
        get
        {
            if (SharedName is { } name)
                return $"Two bowlers are called {name}. Change one name, so that their averages stay apart.";
            if (Match is not null && CountOf(TeamSide.Ours) > MatchTerms.LargestTeam)
                return $"A team has up to {MatchTerms.LargestTeam} bowlers. Remove the others, or turn off Team match.";
            return Bowlers.Any(bowler => bowler.Role == SeatRole.Bowler) ? null : "At least one person has to bowl.";
        }
    }

    /// <summary>Whether averages are asked for: a league's handicaps and a match's blinds come from them.</summary>
    public bool UsesAverages => Averages is not null || Match is not null;

    /// <summary>
    /// Whether it has the shape that a form gives. One from a series that has lost some games may not.
    /// </summary>
    internal bool IsSound =>
        CountOf(TeamSide.Ours) is >= 1 and <= MostBowlers
        && (Match is null || CountOf(TeamSide.Theirs) is >= 1 and <= MatchTerms.LargestTeam)
        && Bowlers.All(IsSoundPlace);

    private League Rule => Averages?.League ?? League.Usual;

    public static string StandInName(int index) => $"Player {index + 1}";

    public int CountOf(TeamSide side) => Bowlers.Count(bowler => bowler.Side == side);

    public bool IsFull(TeamSide side) => CountOf(side) >= (Match is null ? MostBowlers : MatchTerms.LargestTeam);

    /// <summary>A bowler's place in their own team, from 0.</summary>
    public int PlaceOf(int index) => Bowlers[index].Side == TeamSide.Ours ? index : index - CountOf(TeamSide.Ours);

    /// <summary>What a bowler is called until they are given a name.</summary>
    public string UnnamedAs(int index) =>
        Bowlers[index].Side == TeamSide.Ours ? StandInName(index) : $"Opponent {PlaceOf(index) + 1}";

    public string NameOf(int index) => Bowlers[index].Role switch
    {
        SeatRole.Vacancy => "Vacancy",
        SeatRole.WholeTeam => Match!.Checked().NameOf(TeamSide.Theirs),
        _ => KeptGame.CleanName(Bowlers[index].Name) is { Length: > 0 } name ? name : UnnamedAs(index),
    };

    /// <summary>
    /// Each handicap worked out from the bowler's real average under these rules. With none, it stays as it is.
    /// </summary>
    public Lineup WithHandicaps(Handicap rule, IEnumerable<KeptGame> kept)
    {
        var games = kept
            .Where(game => game is { Venue: Venue.Alley, IsComplete: true, IsDeleted: false })
            .Where(game => game.Game.Rules == Rules)
            .ToLookup(game => game.Bowler);
        return this with { Bowlers = [.. Bowlers.Select(WithOwnAverage)] };

        Bowler WithOwnAverage(Bowler bowler, int index)
        {
            var scores =
                games[NameOf(index)].Where(game => game.Side == bowler.Side).Select(game => game.Score).ToList();
            var isKnown = bowler.IsAverageTyped || bowler.Role == SeatRole.Vacancy || scores.Count == 0;
            var average = !isKnown ? scores.Sum() / scores.Count : UsesAverages ? bowler.Average : null;
            return average is null ? bowler : bowler with { Average = average, Handicap = rule.For(average.Value) };
        }
    }

    public Lineup WithAnother(TeamSide side = TeamSide.Ours)
    {
        var place = side == TeamSide.Ours ? CountOf(side) : Bowlers.Count;
        return IsFull(side)
            ? this
            : this with { Bowlers = [.. Bowlers.Take(place), new Bowler("") { Side = side }, .. Bowlers.Skip(place)] };
    }

    public Lineup Without(int index) => this with { Bowlers = [.. Bowlers.Where((_, other) => other != index)] };

    /// <summary>The line-up with someone else in a place, who takes over its side and its seat.</summary>
    public Lineup With(int index, Bowler bowler)
    {
        var seated = bowler with { Side = Bowlers[index].Side, Seat = Bowlers[index].Seat };
        return this with { Bowlers = [.. Bowlers.Select((old, other) => other == index ? seated : old)] };
    }

    internal int HandicapOf(int index) => HasHandicap ? Bowlers[index].Handicap : 0;

    /// <summary>An average is kept with a game only where a league or a match has a use for it.</summary>
    internal int? AverageOf(int index) => Match is null && Facts.League.Length == 0 ? null : Bowlers[index].Average;

    /// <summary>What a place scores for its team when nobody bowls it.</summary>
    internal int? GivenScoreOf(int index) => Bowlers[index] switch
    {
        _ when Match is null => null,
        { Role: SeatRole.WholeTeam } => null,
        { Role: SeatRole.Vacancy } => Rule.VacancyScore,
        var bowler => Rule.BlindFor(bowler.Average),
    };

    private bool IsSoundPlace(Bowler bowler) => bowler switch
    {
        { Handicap: < 0 } or { Average: < 0 or > KeptGame.HighestScore } => false,
        { Role: SeatRole.WholeTeam } =>
            bowler is { Side: TeamSide.Theirs, Handicap: <= KeptGame.HighestTeamScore }
                && CountOf(TeamSide.Theirs) == 1,
        { Handicap: > KeptGame.HighestScore } => false,
        _ => bowler.Role == SeatRole.Bowler || (bowler.Role == SeatRole.Vacancy && Match is not null),
    };
}
