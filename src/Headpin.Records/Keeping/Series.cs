using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Records.Keeping;

/// <summary>The games of one visit to the lanes. Any of them may have been deleted, so numbers and seats can have gaps.</summary>
public sealed class Series
{
    private readonly KeptGame[] withDeleted;

    private Series(IEnumerable<KeptGame> games)
    {
        withDeleted = [.. games.OrderBy(game => (game.Key.Number * GameKey.MostSeats) + game.Key.Seat)];
        Games = [.. withDeleted.Where(game => !game.IsDeleted)];
    }

    /// <summary>In the order of play. Never empty.</summary>
    public IReadOnlyList<KeptGame> Games { get; }

    public string Id => Games[0].Key.Series;

    public RuleSet Rules => Games[0].Game.Rules;

    public IEnumerable<int> Numbers => Games.Select(game => game.Key.Number).Distinct();

    public IEnumerable<IGrouping<int, KeptGame>> BySeat => Games.GroupBy(game => game.Key.Seat).OrderBy(seat => seat.Key);

    public bool CanGoOn => withDeleted[^1].Key.Number < GameKey.MostGames;

    /// <summary>Null when every game has been deleted.</summary>
    public static Series? Of(IEnumerable<KeptGame> games) => new Series(games) is { Games.Count: > 0 } series ? series : null;

    /// <param name="now">In Unix milliseconds.</param>
    public static Series Start(string id, Lineup lineup, DateOnly date, long now) =>
        new(lineup.Bowlers.Select((_, index) => new KeptGame(new GameKey(id, 1, index + 1), lineup.NameOf(index), Game.New(lineup.Rules))
        {
            Handicap = lineup.HandicapOf(index),
            Date = date,
            Started = now,
        }));

    /// <summary>Each bowler's line in one game of the series.</summary>
    public IReadOnlyList<KeptGame> Lines(int number) => [.. Games.Where(game => game.Key.Number == number)];

    public Series With(params IReadOnlyCollection<KeptGame> changed) => new(changed.UnionBy(withDeleted, game => game.Key));

    /// <summary>The series with a new game for everyone who bowled in the last.</summary>
    internal Series WithNextGame() =>
        With([.. Lines(Games[^1].Key.Number).Select(line => Blank(line, withDeleted[^1].Key.Number + 1, line.Key.Seat))]);

    /// <summary>Who has each seat in one game, or had it last.</summary>
    public Lineup ToLineup(int number) => new(
        [.. BySeat.Select(seat => seat.LastOrDefault(game => game.Key.Number <= number) ?? seat.First()).Select(game => new Bowler(game.Bowler, game.Handicap))],
        Rules,
        Games.Any(game => game.Handicap > 0));

    /// <summary>
    /// The series with a new date, and with the names and handicaps that differ between two line-ups. The others stay as each game has
    /// them, so that a substitute elsewhere in the series is not overwritten. Bowlers added to the line-up join in one game.
    /// </summary>
    internal Series Amended(Lineup before, Lineup lineup, DateOnly? date, int number, bool reachesBack)
    {
        var bowlers = BySeat.Select(seat => seat.ToList()).ToList();
        var freeSeats = Enumerable.Range(1, GameKey.MostSeats).Except(withDeleted.Select(game => game.Key.Seat));
        bowlers.AddRange(
            freeSeats.Take(lineup.Bowlers.Count - bowlers.Count).Select(seat => new List<KeptGame> { Blank(Games[0], number, seat) }));
        return With([.. bowlers.SelectMany((games, index) => games.Select(game => Amend(game with { Date = date }, index)))]);

        KeptGame Amend(KeptGame game, int index)
        {
            if (game.Key.Number < number && !reachesBack)
                return game;

            var (name, handicap, isLate) = (lineup.NameOf(index), lineup.HandicapOf(index), index >= before.Bowlers.Count);
            return game with
            {
                Bowler = isLate || name != before.NameOf(index) ? name : game.Bowler,
                Handicap = isLate || handicap != before.HandicapOf(index) ? handicap : game.Handicap,
            };
        }
    }

    private KeptGame Blank(KeptGame like, int number, int seat) =>
        like with { Key = new GameKey(Id, number, seat), Game = Game.New(Rules), Total = null };
}
