using Headpin.Physics;

namespace Headpin.Play.Challenge;

/// <summary>
/// How forgiving a pattern is. A careful player lines up by steps and lets go within about 40 ms of the power bar's mark,
/// which is where these standard deviations come from.
/// </summary>
public static class Tolerance
{
    public const int Throws = 100;
    public const double StandBoards = 0.15;
    public const double LeanBoards = 0.13;
    public const double SpeedMph = 0.35;
    public const double TimingSeconds = 0.05;

    /// <summary>The share of seeded near misses of <paramref name="solution"/> that also pass.</summary>
    public static double Of(Pattern pattern, LaneThrow solution, int throws = Throws) =>
        Enumerable.Range(0, throws).Count(seed => pattern.Judge(Simulator.Bowl(NearMiss(solution, seed))).Passes) / (double)throws;

    internal static LaneThrow NearMiss(LaneThrow solution, int seed)
    {
        var (random, meant) = (new SeededRandom(seed), solution.Delivery);
        var stand = StandBoards * random.NextBell();
        return solution with
        {
            Delivery = meant with
            {
                Board = new(meant.Board.Number + stand),
                Target = new(meant.Target.Number + stand + LeanBoards * random.NextBell()),
                SpeedMph = meant.SpeedMph + SpeedMph * random.NextBell(),
            },
            ClockSeconds = solution.ClockSeconds + TimingSeconds * random.NextBell(),
        };
    }
}
