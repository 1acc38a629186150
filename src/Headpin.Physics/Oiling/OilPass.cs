namespace Headpin.Physics;

/// <summary>One line of a pattern sheet. Boards count from 0 at the left, and both are oiled.</summary>
/// <param name="MicrolitresPerBoard">For all its loads together.</param>
internal sealed record OilPass(
    int FirstBoard, int LastBoard, double MicrolitresPerBoard, double FromFeet, double ToFeet)
{
    /// <summary>
    /// The share of this pass's oil that ends in each row: the brush drags it on, the way the machine is going.
    /// </summary>
    public double[] Spread(double lengthFeet)
    {
        var shares = new double[(int)Math.Ceiling(lengthFeet)];
        var (near, far) = (Math.Min(FromFeet, ToFeet), Math.Max(FromFeet, ToFeet));
        var (inBrush, total) = (0.0, 0.0);
        for (var step = 0; step < shares.Length; step++)
        {
            var row = FromFeet < ToFeet ? step : shares.Length - 1 - step;
            inBrush += Math.Max(0, Math.Min(far, row + 1) - Math.Max(near, row));
            total += shares[row] = inBrush * Tuning.BrushRelease * Math.Min(1, lengthFeet - row);
            inBrush -= shares[row];
        }
        for (var row = 0; row < shares.Length; row++)
            shares[row] /= total;
        return shares;
    }
}
