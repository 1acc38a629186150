using Headpin.Physics;

namespace Headpin.Play.Challenge;

public enum SolutionState
{
    /// <summary>The stored throw passes.</summary>
    Passes,

    /// <summary>It was stored under other physics and no longer strikes, but a throw beside it passes.</summary>
    Mended,

    /// <summary>The same, and no throw beside it passes. The pattern may still have an answer.</summary>
    Outdated,

    /// <summary>It fails, and no change in the pins can be the reason.</summary>
    Wrong,
}

/// <summary>What a pattern's stored solution is worth under today's physics.</summary>
/// <param name="Throw">The best throw known: the stored one, unless it was mended.</param>
public sealed record SolutionCheck(SolutionState State, LaneThrow Throw, Attempt Attempt)
{
    /// <summary>How far the search goes, in steps of the controls. It bowls some sixty balls at most.</summary>
    private const int StandSteps = 2;
    private const int LeanSteps = 6;

    /// <summary>Null for a pattern with no solution.</summary>
    public static SolutionCheck? Of(Pattern pattern)
    {
        if (pattern.SolvingThrow() is not { } stored)
            return null;

        var shot = Simulator.Bowl(stored);
        var attempt = pattern.Judge(shot);
        if (attempt.Passes)
            return new(SolutionState.Passes, stored, attempt);
        if (pattern.Physics == Simulator.Edition || !MayOnceHavePassed(shot, attempt))
            return new(SolutionState.Wrong, stored, attempt);

        return Beside(stored)
            .Select(near => new SolutionCheck(SolutionState.Mended, near, pattern.Judge(Simulator.Bowl(near))))
            .FirstOrDefault(check => check.Attempt.Passes, new(SolutionState.Outdated, stored, attempt));
    }

    // Every edition rolls the ball down the lane alike, so only the strike can have been lost.
    private static bool MayOnceHavePassed(Shot shot, Attempt attempt) =>
        attempt is { HasEveryGreen: true, HitRed: false } && shot.Entry is { } entry && IsNearHeadPin(entry);

    // Wide of the head pin, a ball can still strike when a pin comes back from the wall.
    private static bool IsNearHeadPin(Entry entry) => Math.Abs(entry.Board.Number - Board.Centre.Number) < 9;

    // The nearest first, by how far each moves the ball at the pins.
    private static IEnumerable<LaneThrow> Beside(LaneThrow stored) =>
        from standSteps in Enumerable.Range(-StandSteps, 2 * StandSteps + 1)
        from leanSteps in Enumerable.Range(-LeanSteps, 2 * LeanSteps + 1)
        let stand = standSteps * Aim.StandStep
        let lean = leanSteps * Aim.LeanStep
        let line = stored.Delivery with
        {
            Board = new(stored.Delivery.Board.Number + stand),
            Target = new(Math.Round(stored.Delivery.Target.Number + stand + lean, 6)),
        }
        where (standSteps, leanSteps) != (0, 0) && line.Refusal() is null
        orderby Math.Abs(stand) + Math.Abs(lean) * Lane.HeadPinDistance / Lane.TargetDistance
        select stored with { Delivery = line };
}
