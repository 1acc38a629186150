using Headpin.Rules;
using Xunit.Abstractions;

namespace Headpin.Physics.Tests;

/// <summary>The carry table in docs/physics.md, on one seed.</summary>
public class CarryTests(ITestOutputHelper output)
{
    private static readonly Lazy<(CarryTest Test, Rack Leave)[]> Grid =
        new(() => Bowl(CarryTest.GridOffsets, CarryTest.GridAngles, shots: 10));

    [Fact]
    public void The_Bowlscore_grid_strikes_as_often_as_published() => Assert.InRange(Carry(Grid.Value), 0.39, 0.47);

    [Fact]
    public void Halving_the_step_changes_the_grid_by_under_three_points() =>
        Assert.Equal(
            Carry(Grid.Value),
            Carry(Bowl(CarryTest.GridOffsets, CarryTest.GridAngles, shots: 10, 2 * Simulator.Hertz)),
            0.03);

    [Fact]
    public void The_pocket_at_six_degrees_nearly_always_strikes() =>
        Assert.InRange(Carry(Bowl([2, 2.25, 2.5, 2.75, 3], [6], shots: 200)), 0.85, 0.97);

    [Fact]
    public void The_pocket_is_clearly_wider_at_six_degrees_than_at_two() => Assert.True(CarryAt(6) > 1.3 * CarryAt(2));

    [Fact]
    public void A_head_on_hit_seldom_strikes_and_often_splits()
    {
        var headOn = Grid.Value.Where(shot => shot.Test.OffsetInches <= 0.5).ToArray();

        Assert.InRange(Carry(headOn), 0, 0.3);
        Assert.InRange(headOn.Count(shot => shot.Leave.IsSplit), 0.2 * headOn.Length, headOn.Length);
    }

    [Fact]
    public void A_pocket_hit_that_does_not_strike_mostly_leaves_one_pin_and_the_ten_above_all()
    {
        var leaves =
            Grid.Value.Where(shot => shot.Test.OffsetInches is >= 2 and <= 3.5 && shot.Leave.Count > 0)
                .Select(shot => shot.Leave)
                .ToArray();

        Assert.True(leaves.Count(leave => leave.Count == 1) > leaves.Length / 2);
        Assert.Equal(Rack.Of(10), leaves.CountBy(leave => leave).MaxBy(pair => pair.Value).Key);
    }

    [Fact]
    public void The_seven_ten_is_hardly_ever_converted()
    {
        var random = new SeededRandom(5);
        var hits = Enumerable.Range(0, 1000)
            .Select(seed =>
            {
                var start = BallState.Rolling(
                    new(random.NextDouble(0.29, 0.52), 0.3 + Lane.Spot(10).Z), random.NextDouble(-3, 3),
                    random.NextDouble(15, 23));
                return Simulator.Launch(start, Balls.Plastic, PinSetter.Spot(Rack.Of(7, 10), seed)).Standing.Length;
            })
            .Where(standing => standing < 2)
            .ToArray();

        output.WriteLine($"{hits.Count(standing => standing == 0)} of {hits.Length}");
        Assert.InRange(hits.Length, 750, 1000);
        Assert.InRange(hits.Count(standing => standing == 0), 0, 0.03 * hits.Length);
    }

    private static double CarryAt(double angle) => Carry(Grid.Value.Where(shot => shot.Test.AngleDegrees == angle));

    private static double Carry(IEnumerable<(CarryTest Test, Rack Leave)> shots) =>
        shots.Average(shot => shot.Leave.Count == 0 ? 1 : 0);

    private static (CarryTest, Rack)[] Bowl(
        IEnumerable<double> offsets, IEnumerable<double> angles, int shots, int hertz = Simulator.Hertz) =>
    [
        .. from offset in offsets.AsParallel()
           from angle in angles
           from shot in Enumerable.Range(0, shots)
           let test = new CarryTest(offset, angle, Hertz: hertz)
           select (test, test.Leave(seed: 0, shot)),
    ];
}
