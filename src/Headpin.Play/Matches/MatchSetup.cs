using Headpin.Physics;
using Headpin.Play.Opponents;
using Headpin.Rules;

namespace Headpin.Play.Matches;

/// <param name="Computer">Null for a person.</param>
public sealed record Player(string Name, BowlingBall Ball, Skill? Computer = null);

/// <summary>Who plays, by which rules and on what oil.</summary>
public sealed record MatchSetup(IReadOnlyList<Player> Players, RuleSet Rules, OilPattern Oil)
{
    public const int MostPlayers = 6;
    public const int LongestName = 20;

    public static IReadOnlyList<RuleSet> RuleSets { get; } = [RuleSet.TenPin, RuleSet.NoTap, RuleSet.CurrentFrame];

    public static MatchSetup First => new MatchSetup([], RuleSet.TenPin, OilPatterns.House).Adding(computer: null);

    /// <summary>Why this set-up cannot be played, or null.</summary>
    public string? Problem =>
        Players.Count is < 1 or > MostPlayers ? $"A match takes 1 to {MostPlayers} players."
        : Players.Any(player => string.IsNullOrWhiteSpace(player.Name)) ? "Every player needs a name."
        : Players.GroupBy(player => player.Name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is { } twins
            ? $"Two players are called {twins.Key}. Change one, so that their games are kept apart."
        : null;

    /// <summary>With one more player, under a name that is free.</summary>
    public MatchSetup Adding(Skill? computer)
    {
        var name = Enumerable.Range(1, MostPlayers + 1)
            .Select(n => computer is null ? $"Player {n}" : n == 1 ? "Computer" : $"Computer {n}")
            .First(name => Players.All(player => player.Name != name));
        return this with { Players = [.. Players, new Player(name, Balls.Reactive, computer)] };
    }

    public MatchSetup With(int index, Player player) => this with { Players = [.. Players.Select((other, i) => i == index ? player : other)] };

    public MatchSetup Without(int index) => this with { Players = [.. Players.Where((_, i) => i != index)] };
}
