using Headpin.Physics;

namespace Headpin.Play.Challenge;

/// <summary>A way through some patterns, in order, with as many tries at each as it takes.</summary>
/// <param name="Passed">The throws that each passed pattern took.</param>
/// <param name="Misses">Throws so far at the present pattern.</param>
/// <param name="Streak">Throws in a row that passed.</param>
public sealed record ChallengeRun(
    IReadOnlyList<Pattern> Patterns, IReadOnlyList<int> Passed, int Misses = 0, int Streak = 0)
{
    public const int StreakForFire = 3;

    public bool IsOver => Passed.Count == Patterns.Count;

    /// <summary>The present pattern's, counted from 1. It stays at the last once the run is over.</summary>
    public int Number => Math.Min(Passed.Count + 1, Patterns.Count);

    public Pattern Pattern => Patterns[Number - 1];

    public int Throws => Passed.Sum() + Misses;

    public bool IsOnFire => Streak >= StreakForFire;

    public Layout Layout(BowlingBall ball) => Pattern.Layout(ball) with { Explodes = IsOnFire };

    /// <summary>The flaming ball burns out whether it passes or not, and the next streak starts from nothing.</summary>
    public (ChallengeRun Next, Attempt Attempt) After(Shot shot)
    {
        var attempt = Pattern.Judge(shot);
        var next = attempt.Passes
            ? this with { Passed = [.. Passed, Misses + 1], Misses = 0, Streak = IsOnFire ? 0 : Streak + 1 }
            : this with { Misses = Misses + 1, Streak = 0 };
        return (next, attempt);
    }
}
