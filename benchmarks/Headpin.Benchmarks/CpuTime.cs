namespace Headpin.Benchmarks;

/// <summary>
/// Processor time, which other work on the machine disturbs less than it does the clock. Rapier is timed the same way.
/// </summary>
internal static class CpuTime
{
    private const int WarmingRounds = 3;
    private const int Rounds = 5;

    /// <summary>The milliseconds for one case, in the median of several rounds of at least a second.</summary>
    public static double Of<T>(T[] cases, Action<T> run) =>
        Enumerable.Range(0, WarmingRounds + Rounds)
            .Select(_ => Round(cases, run))
            .ToArray()[WarmingRounds..]
            .Order()
            .ElementAt(Rounds / 2);

    private static double Round<T>(T[] cases, Action<T> run)
    {
        var (start, runs) = (Environment.CpuUsage.TotalTime, 0);
        for (; Environment.CpuUsage.TotalTime - start < TimeSpan.FromSeconds(1); runs += cases.Length)
            Array.ForEach(cases, run);
        return (Environment.CpuUsage.TotalTime - start).TotalMilliseconds / runs;
    }
}
