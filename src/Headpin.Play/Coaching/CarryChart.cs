using Headpin.Physics;
using Headpin.Rules;

namespace Headpin.Play.Coaching;

/// <summary>Where and how a line meets the front pins.</summary>
/// <param name="AngleDegrees">Towards the left.</param>
/// <param name="Scatter">The standard deviation of <paramref name="X"/> over the bowler's tries.</param>
internal readonly record struct EntryLine(double X, double AngleDegrees, double Scatter);

/// <summary>
/// The carry table's view of one throw's pins. A pin that has slid counts as standing on the nearest spot, and the
/// whole chart moves with the front pins, since they are the ones that the ball must hit.
/// </summary>
internal sealed class CarryChart
{
    /// <summary>About what a ball loses on its way down the lane.</summary>
    private const double LostMph = 2.5;

    private readonly CarryCurve[] leftwards;
    private readonly CarryCurve[] rightwards;
    private readonly double degreesPerCurve;
    private readonly double shift;

    /// <param name="score">What a shot is worth, by the number of pins that it leaves.</param>
    public CarryChart(LaneThrow intended, Func<int, double> score)
    {
        double[] scores = [.. Enumerable.Range(0, 10).Select(score)];
        var rows = Rows(intended, mirror: 1);
        leftwards = Array.ConvertAll(rows, row => new CarryCurve(row, scores));
        rightwards = Array.ConvertAll(Rows(intended, mirror: -1), row => new CarryCurve(row, scores));
        degreesPerCurve = rows[1].AngleDegrees;

        var front = rows[0].Front;
        var slid = intended.Pins.Select(pin => (pin.At, Spot: Lane.Spot(NearestSpot(pin.At))))
            .Where(pin => pin.Spot.Z == front[0].Z)
            .ToArray();
        shift = slid.Average(pin => pin.At.X - pin.Spot.X);
        var (left, right, z) = rows[0].Span;
        (Left, Right, Z) = (left + shift, right + shift, z + slid.Average(pin => pin.At.Z - pin.Spot.Z));
    }

    /// <summary>
    /// A ball that crosses <see cref="Z"/> outside <see cref="Left"/> and <see cref="Right"/> scores nothing.
    /// </summary>
    public double Z { get; }

    public double Left { get; }

    public double Right { get; }

    public double Score(EntryLine entry)
    {
        var (curves, x) = entry.AngleDegrees < 0 ? (rightwards, shift - entry.X) : (leftwards, entry.X - shift);
        var place = Math.Min(Math.Abs(entry.AngleDegrees) / degreesPerCurve, curves.Length - 1);
        var below = Math.Min((int)place, curves.Length - 2);
        var score = curves[below].Around(x, entry.Scatter);
        return score + (curves[below + 1].Around(x, entry.Scatter) - score) * (place - below);
    }

    private static CarryRow[] Rows(LaneThrow intended, int mirror) => CarryRow.Fan(
        Rack.Of([.. intended.Pins.Select(pin => NearestSpot(pin.At with { X = mirror * pin.At.X }))]),
        intended.Ball.Pounds,
        intended.Delivery.SpeedMph - LostMph);

    private static int NearestSpot(FloorPoint at) => Rack.Full.Pins.MinBy(pin => Lane.Spot(pin).DistanceTo(at));
}
