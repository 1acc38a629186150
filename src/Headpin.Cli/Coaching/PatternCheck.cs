using Headpin.Physics;
using Headpin.Play.Challenge;

namespace Headpin.Cli.Coaching;

/// <summary>What came of bowling one pattern's stored solution.</summary>
/// <param name="Attempt">Null for a pattern with no solution.</param>
internal sealed record PatternCheck(int Level, Pattern Pattern, Attempt? Attempt, double Tolerance)
{
    public int Stars => Attempt?.Stars ?? 0;

    public string? Problem => Attempt switch
    {
        null => "it has no solution. Pass it in the game's editor, which records one.",
        { Passes: false } => $"its solution earns {Stars} of 3 stars: {Attempt.Call.Sentence}",
        _ => null,
    };

    /// <param name="progress">A screen on which to keep a bar, or null.</param>
    public static PatternCheck[] Run(IReadOnlyList<Pattern> patterns, TextWriter? progress)
    {
        const int Throws = Play.Challenge.Tolerance.Throws;
        var solutions = patterns.Select(pattern => pattern.SolvingThrow()).ToArray();
        var passes = new int[patterns.Count];
        AllCores.Bowl(patterns.Count * Throws, shot => Miss((int)shot / Throws, (int)shot % Throws), progress);
        return [.. patterns.Select((pattern, index) => new PatternCheck(
            index + 1,
            pattern,
            solutions[index] is { } solution ? pattern.Judge(Simulator.Bowl(solution)) : null,
            (double)passes[index] / Throws))];

        void Miss(int index, int seed)
        {
            if (solutions[index] is { } solution && Play.Challenge.Tolerance.Survives(patterns[index], solution, seed))
                Interlocked.Increment(ref passes[index]);
        }
    }
}
