using Headpin.Rules;

namespace Headpin.Tools.Fitting;

/// <summary>
/// Nobody recorded where the real balls hit, so ours are weighted by the mix of aims that best explains them.
/// </summary>
internal static class AimMix
{
    private const double SpreadInches = 1;
    private const int Rounds = 60;

    /// <summary>What a leave that we never produce is taken to have, so that it does not decide the mix.</summary>
    private const double LeastShare = 1e-5;

    /// <summary>
    /// By expectation-maximisation, over aims at every whole inch from 8 left of the head pin to 12 right.
    /// </summary>
    public static Leaves Likeliest(IReadOnlyList<(double OffsetInches, Rack Leave)> shots, Leaves real)
    {
        Leaves[] aims = [.. Enumerable.Range(-8, 21).Select(aim => AimedAt(aim, shots))];
        var rows =
            real.All.Select(pair => (pair.Share, ByAim: Array.ConvertAll(aims, aim => aim[pair.Leave]))).ToArray();
        var weights = Array.ConvertAll(aims, _ => 1.0 / aims.Length);
        for (var round = 0; round < Rounds; round++)
        {
            var next = new double[aims.Length];
            foreach (var (share, byAim) in rows)
            {
                var mixed = LeastShare + weights.Zip(byAim, (weight, ours) => weight * ours).Sum();
                for (var aim = 0; aim < aims.Length; aim++)
                    next[aim] += share * weights[aim] * byAim[aim] / mixed;
            }
            var total = next.Sum();
            weights = Array.ConvertAll(next, weight => weight / total);
        }
        return new(
            aims.Zip(weights).SelectMany(aim => aim.First.All.Select(pair => (pair.Leave, pair.Share * aim.Second))));
    }

    private static Leaves AimedAt(double aim, IEnumerable<(double OffsetInches, Rack Leave)> shots) => new(
        from shot in shots
        let miss = (shot.OffsetInches - aim) / SpreadInches
        where Math.Abs(miss) < 4
        select (shot.Leave, Math.Exp(-miss * miss / 2)));
}
