namespace Headpin.Play;

/// <summary>
/// How a flaw in a gesture turns the line, in boards at the arrows. At the pins it is four times as much.
/// The curve is steepest near a perfect gesture, so a good hand can be told from a great one and a poor one stays on the lane.
/// </summary>
/// <param name="Early">The boards that come early: seven tenths of them by a flaw of <paramref name="Knee"/>.</param>
/// <param name="Slope">More boards for each unit of flaw, without limit.</param>
/// <param name="Square">And for its square, which is what puts a wild swipe in the gutter.</param>
internal readonly record struct Stray(double Early, double Knee, double Slope = 0, double Square = 0)
{
    public double Boards(double flaw) => flaw * (Early / Math.Sqrt(flaw * flaw + Knee * Knee) + Slope + Square * Math.Abs(flaw));
}
