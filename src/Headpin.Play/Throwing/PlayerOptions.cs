using Headpin.Physics;

namespace Headpin.Play;

/// <summary>What each player chooses for themselves.</summary>
public sealed record PlayerOptions(Hand Hand = Hand.Right, Level Level = Level.Standard, bool Bumpers = false);
