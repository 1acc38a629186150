using Headpin.Physics;
using Headpin.Play.Saving;

namespace Headpin.Play.Challenge;

/// <summary>The stored form of progress through the built-in patterns: see docs/storage.md.</summary>
/// <param name="Bests">The fewest throws for each pattern, by its number, and for a whole run, as "total".</param>
/// <param name="Thrown">A ball that has left the hand and has not been judged.</param>
public sealed record SavedChallenge(
    int Version,
    IReadOnlyDictionary<string, int> Bests,
    IReadOnlyList<int> Passed,
    int Misses = 0,
    int Streak = 0,
    SavedThrow? Thrown = null)
{
    private const string Total = "total";

    public static SavedChallenge None => new(1, new Dictionary<string, int>(), []);

    public int? BestTotal() => Bests.TryGetValue(Total, out var best) ? best : null;

    public int? BestOn(int number) => Bests.TryGetValue($"{number}", out var best) ? best : null;

    /// <summary>Whether this run, or an earlier one, has come as far as a pattern.</summary>
    public bool HasReached(int number) =>
        number >= 1 && number <= PatternFile.BuiltIn.Count
            && (number <= Passed.Count + 1 || BestOn(number - 1) is not null);

    /// <summary>The number of the pattern at which the run goes on. A finished run starts again.</summary>
    public int NextNumber() => Passed.Count % PatternFile.BuiltIn.Count + 1;

    /// <summary>
    /// After one pattern was passed by itself, which can better its best and leaves the run where it is.
    /// </summary>
    public SavedChallenge WithPass(int number, int throws) =>
        this with { Bests = BestsOf.Both(Bests, new Dictionary<string, int> { [$"{number}"] = throws }, Math.Min) };

    public SavedChallenge With(ChallengeRun run, LaneThrow? thrown = null)
    {
        var scores = run.Passed.Index().ToDictionary(passed => $"{passed.Index + 1}", passed => passed.Item);
        if (run.IsOver)
            scores[Total] = run.Throws;
        return new(
            1,
            BestsOf.Both(Bests, scores, Math.Min),
            run.Passed,
            run.Misses,
            run.Streak,
            thrown is null ? null : SavedThrow.Of(thrown));
    }

    /// <summary>The better of each best, and the run that is further on.</summary>
    public SavedChallenge Merged(SavedChallenge other) =>
        (other.Passed.Count > Passed.Count ? other : this) with { Bests = BestsOf.Both(Bests, other.Bests, Math.Min) };

    public (ChallengeRun Run, LaneThrow? Thrown) Open()
    {
        var run = new ChallengeRun(PatternFile.BuiltIn, Passed, Misses, Streak);
        if (Passed.Count > run.Patterns.Count || Passed.Any(throws => throws < 1) || Misses < 0 || Streak < 0)
            throw new FormatException("no run of the Challenge can reach this state");
        return (run, Thrown?.Open(run.Layout(Balls.Reactive)));
    }

    public SavedChallenge Checked()
    {
        Open();
        return this;
    }
}
