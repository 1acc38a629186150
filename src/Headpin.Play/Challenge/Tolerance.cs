using Headpin.Physics;
using Headpin.Play.Coaching;

namespace Headpin.Play.Challenge;

/// <summary>How forgiving a pattern is of a careful player's miss.</summary>
public static class Tolerance
{
    public const int Throws = 200;

    /// <summary>
    /// The standard deviation of the moment of release. Judging a sliding pin is harder than stopping the bar.
    /// </summary>
    public const double TimingSeconds = 0.1;

    /// <summary>The share of seeded near misses of <paramref name="solution"/> that also pass.</summary>
    public static double Of(Pattern pattern, LaneThrow solution, int throws = Throws) =>
        Enumerable.Range(0, throws).Count(seed => Survives(pattern, solution, seed)) / (double)throws;

    public static bool Survives(Pattern pattern, LaneThrow solution, int seed) =>
        pattern.Judge(Simulator.Bowl(NearMiss(solution, seed))).Passes;

    internal static LaneThrow NearMiss(LaneThrow solution, int seed)
    {
        var random = new SeededRandom(seed);
        return solution with
        {
            Delivery = Miss.Steady.Of(solution.Delivery, random),
            ClockSeconds = solution.ClockSeconds + TimingSeconds * random.NextBell(),
        };
    }
}
