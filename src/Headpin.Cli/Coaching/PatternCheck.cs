using Headpin.Play.Challenge;

namespace Headpin.Cli.Coaching;

/// <summary>What came of bowling one pattern's solution, and near misses of it.</summary>
/// <param name="Solution">Null for a pattern with none.</param>
internal sealed record PatternCheck(int Level, Pattern Pattern, SolutionCheck? Solution, double Tolerance)
{
    public int Stars => Solution?.Attempt.Stars ?? 0;

    public string? Problem => Solution switch
    {
        null => "it has no solution. Pass it in the game's editor, which records one.",
        { State: SolutionState.Wrong } => $"its solution earns {Stars} of 3 stars: {Solution.Attempt.Call.Sentence}",
        _ => null,
    };

    /// <summary>What the owner of a sound file from another release should know.</summary>
    public string? Note => Solution switch
    {
        { State: SolutionState.Mended, Throw.Delivery: var line } =>
            $"it was solved under earlier physics. Board {line.Board.Number:0.###} with target {line.Target.Number:0.###}"
            + " passes now, and is what was checked.",
        { State: SolutionState.Outdated } =>
            "it was solved under earlier physics, and no throw close to that solution passes now."
            + " It still plays: pass it in the game's editor to record a new one.",
        _ => null,
    };

    /// <param name="progress">A screen on which to keep a bar, or null.</param>
    public static PatternCheck[] Run(IReadOnlyList<Pattern> patterns, TextWriter? progress)
    {
        const int Throws = Play.Challenge.Tolerance.Throws;
        var solutions = patterns.Select(SolutionCheck.Of).ToArray();
        var passes = new int[patterns.Count];
        AllCores.Bowl(patterns.Count * Throws, shot => Miss((int)shot / Throws, (int)shot % Throws), progress);
        return [.. patterns.Select(
            (pattern, i) => new PatternCheck(i + 1, pattern, solutions[i], (double)passes[i] / Throws))];

        void Miss(int index, int seed)
        {
            if (solutions[index] is { } solution
                && Play.Challenge.Tolerance.Survives(patterns[index], solution.Throw, seed))
                Interlocked.Increment(ref passes[index]);
        }
    }
}
