namespace Headpin.Cli.Coaching;

internal static class AllCores
{
    private const int BarWidth = 40;

    /// <summary>Bowls each shot once, in no set order.</summary>
    /// <param name="progress">A screen on which to keep a bar, or null.</param>
    public static void Bowl(long shots, Action<long> bowl, TextWriter? progress)
    {
        var done = 0L;
        var work = Task.Run(() => Parallel.For(0, shots, shot =>
        {
            bowl(shot);
            Interlocked.Increment(ref done);
        }));

        string line;
        do
        {
            var soFar = Interlocked.Read(ref done);
            line = $"{new string('█', (int)(BarWidth * soFar / Math.Max(1, shots))).PadRight(BarWidth, '░')} {soFar} of {shots} shots";
            progress?.Write($"\r{line}");
        }
        while (!work.Wait(TimeSpan.FromSeconds(0.1)));
        progress?.Write($"\r{new string(' ', line.Length)}\r");
    }
}
