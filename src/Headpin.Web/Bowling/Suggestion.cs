using Headpin.Physics;

namespace Headpin.Web.Bowling;

/// <summary>A line for the player to copy.</summary>
/// <param name="Note">What else there is to say of it.</param>
public sealed record Suggestion(LaneThrow Throw, string Note)
{
    public double[] Path => field ??= AimLine.Pairs(Simulator.Predict(Throw).Path);
}
