using Headpin.Physics;

namespace Headpin.Play.Coaching;

/// <summary>
/// Averages scores that are a step of lean apart, as a bowler does who misses the target by a bell curve.
/// </summary>
internal sealed class Blur
{
    private readonly double[] weights;

    public Blur(double deviationBoards)
    {
        var steps = Math.Max(0.1, deviationBoards / Aim.LeanStep);
        var reach = (int)Math.Ceiling(2.5 * steps);
        double[] bell = [.. Enumerable.Range(-reach, 2 * reach + 1)
            .Select(step => PortableMath.Exp(-step * step / (2 * steps * steps)))];
        var total = bell.Sum();
        weights = Array.ConvertAll(bell, weight => weight / total);
    }

    /// <summary>Beyond its ends, <paramref name="scores"/> counts as 0.</summary>
    public double At(double[] scores, int index)
    {
        var first = index - weights.Length / 2;
        var (sum, end) = (0.0, Math.Min(scores.Length, first + weights.Length));
        for (var other = Math.Max(0, first); other < end; other++)
            sum += scores[other] * weights[other - first];
        return sum;
    }
}
