namespace Headpin.Play;

/// <summary>
/// How much a flaw in a gesture changes the ball. The curve is steepest near a perfect gesture, so that a good hand
/// can be told from a great one while a poor one stays on the lane.
/// </summary>
/// <param name="Early">What comes early: seven tenths of it by a flaw of <paramref name="Knee"/>.</param>
/// <param name="Slope">More for each unit of flaw, without limit.</param>
/// <param name="Square">And for its square, which is what puts a wild swipe in the gutter.</param>
internal readonly record struct Stray(double Early = 0, double Knee = 1, double Slope = 0, double Square = 0)
{
    public double Of(double flaw) =>
        flaw * (Early / Math.Sqrt(flaw * flaw + Knee * Knee) + Slope + Square * Math.Abs(flaw));
}
