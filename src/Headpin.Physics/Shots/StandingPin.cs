namespace Headpin.Physics;

/// <summary>An upright pin and the place of its base. On a lane its number is 1 to 10.</summary>
public readonly record struct StandingPin(int Number, FloorPoint At);
