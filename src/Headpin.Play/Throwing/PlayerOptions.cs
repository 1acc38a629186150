using Headpin.Physics;

namespace Headpin.Play;

/// <summary>What each player chooses for themselves. Saved games hold these members.</summary>
/// <param name="Finish">The id of a finish that has been won, or null for each ball's own colours.</param>
public sealed record PlayerOptions(
    Hand Hand = Hand.Right, Level Level = Level.Standard, bool Bumpers = false, string? Finish = null)
{
    /// <summary>These, with whatever more help the other had: a game counts as bowled at its easiest.</summary>
    public PlayerOptions AsEasyAs(PlayerOptions? other) =>
        other is null
            ? this
            : this with { Level = other.Level < Level ? other.Level : Level, Bumpers = Bumpers || other.Bumpers };
}
