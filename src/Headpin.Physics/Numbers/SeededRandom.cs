namespace Headpin.Physics;

/// <summary>
/// SplitMix64: a sequence that its seed fixes on every platform, and in which neighbouring seeds are unrelated.
/// </summary>
public sealed class SeededRandom(long seed)
{
    private ulong state = (ulong)seed;

    /// <summary>From 0 up to, but not including, 1.</summary>
    public double NextDouble()
    {
        var bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return ((bits ^ (bits >> 31)) >> 11) / (double)(1L << 53);
    }

    public double NextDouble(double from, double to) => from + (to - from) * NextDouble();

    /// <summary>From <paramref name="from"/> up to, but not including, <paramref name="to"/>.</summary>
    public int Next(int from, int to) => (int)(from + (long)(((long)to - from) * NextDouble()));

    /// <summary>Bell-shaped about 0, with a standard deviation of 1, and never beyond 3.5.</summary>
    public double NextBell() => (NextDouble() + NextDouble() + NextDouble() + NextDouble() - 2) * Math.Sqrt(3);
}
