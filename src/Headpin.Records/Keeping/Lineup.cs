using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Records.Keeping;

/// <param name="Name">As typed: it may be blank.</param>
/// <param name="Handicap">Pins added to each game.</param>
public sealed record Bowler(string Name, int Handicap = 0);

/// <summary>Who bowls a series, in order, and by what rules.</summary>
public sealed record Lineup(IReadOnlyList<Bowler> Bowlers, RuleSet Rules, bool HasHandicap)
{
    public const int MostBowlers = 8;

    public static Lineup Default { get; } = new([new Bowler("")], RuleSet.TenPin, HasHandicap: false);

    public bool IsFull => Bowlers.Count >= MostBowlers;

    /// <summary>A name that two bowlers share, which would mix their statistics, or null.</summary>
    public string? SharedName =>
        Bowlers.Select((_, index) => NameOf(index)).GroupBy(name => name).FirstOrDefault(same => same.Count() > 1)?.Key;

    public static string StandInName(int index) => $"Player {index + 1}";

    public string NameOf(int index) => KeptGame.CleanName(Bowlers[index].Name) is { Length: > 0 } name ? name : StandInName(index);

    internal int HandicapOf(int index) => HasHandicap ? Bowlers[index].Handicap : 0;

    /// <summary>Each handicap worked out from the bowler's real average under these rules. With none, it stays as it is.</summary>
    public Lineup WithHandicaps(Handicap rule, IEnumerable<KeptGame> kept)
    {
        var scores = kept.Where(game => game is { Venue: Venue.Alley, IsComplete: true, IsDeleted: false } && game.Game.Rules == Rules)
            .ToLookup(game => game.Bowler, game => game.Score);
        return this with
        {
            Bowlers = [.. Bowlers.Select((bowler, index) =>
                scores.Contains(NameOf(index)) ? bowler with { Handicap = rule.For((int)scores[NameOf(index)].Average()) } : bowler)],
        };
    }

    public Lineup WithAnother() => IsFull ? this : this with { Bowlers = [.. Bowlers, new Bowler("")] };

    public Lineup Without(int index) => this with { Bowlers = [.. Bowlers.Where((_, other) => other != index)] };

    public Lineup With(int index, Bowler bowler) =>
        this with { Bowlers = [.. Bowlers.Select((old, other) => other == index ? bowler : old)] };
}
