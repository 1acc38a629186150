namespace Headpin.Physics;

/// <summary>Where the ball is, so many seconds from release.</summary>
public readonly record struct PathPoint(double Seconds, FloorPoint At);

/// <summary>The path of a ball that touches no pin and no prop.</summary>
/// <param name="Entry">Null for a ball that leaves the lane or stops before the pins, and off the lane.</param>
/// <param name="Gutter">Whether the path drops into the gutter before the pins.</param>
public sealed record Prediction(PathPoint[] Path, Entry? Entry, bool Gutter);

/// <summary>A ball that has come down the lane.</summary>
/// <param name="State">Just before <see cref="Lane.EntryDistance"/>, ready for <see cref="Simulator.Launch"/>.</param>
public sealed record Arrival(Entry Entry, BallState State);
