using Headpin.Rules;

namespace Headpin.Physics.Tests;

/// <summary>What any league bowler knows about leaves, down the whole lane.</summary>
public class LeaveTests
{
    private const int Shots = 700;

    [Theory]
    [InlineData("house", 22, Hand.Right, 10)]
    [InlineData("sport", 16, Hand.Right, 10)]
    [InlineData("house", 22, Hand.Left, 7)]
    public void A_strong_hook_leaves_its_corner_pin_most_and_seldom_a_weak_hits_leave(
        string oil, int board, Hand hand, int corner)
    {
        string[] weak = hand == Hand.Right ? ["5", "8", "5-7", "5-8", "8-10"] : ["5", "9", "5-10", "5-9", "7-9"];
        var line = AtThePocket(OilPatterns.Find(oil)!.Lay(), board, hand);

        var leaves = Enumerable.Range(0, Shots)
            .Select(seed => Missed(line, seed))
            .Where(leave => leave.Count > 0)
            .ToArray();

        Assert.Equal(Rack.Of(corner), leaves.CountBy(leave => leave).MaxBy(pair => pair.Value).Key);
        Assert.InRange(leaves.Count(leave => weak.Contains($"{leave}")), 0, 0.1 * leaves.Length);
    }

    [Theory]
    [InlineData("2", 5, 6.5)]
    [InlineData("2-4-5", 5, 6.5)]
    [InlineData("3-10", -1.5, 1.5)]
    [InlineData("3", -6.5, -4)]
    [InlineData("4", 1, 2)]
    public void A_familiar_leave_comes_of_the_hit_that_bowlers_blame(string leave, double fromInches, double toInches)
    {
        const int Tries = 200;

        var leaves = Enumerable.Range(0, Tries)
            .Select(shot =>
                new CarryTest(fromInches + (toInches - fromInches) * shot / Tries, 1 + shot % 5, 15.5).Leave(0, shot));

        Assert.InRange(leaves.Count(left => $"{left}" == leave), 0.02 * Tries, Tries);
    }

    // Half a board light of flush, which is where a bowler aims who fears the split more than the corner pin.
    private static LaneThrow AtThePocket(Oil oil, int board, Hand hand)
    {
        var lines = Enumerable.Range(0, 95)
            .Select(tenths => new Delivery(new(board), new(board - tenths / 10.0), 18, 400, 50, Hand: hand));
        var best =
            lines.MinBy(line => Math.Abs(17 - (Simulator.Arrive(line, Balls.Reactive, oil)?.Entry.Board.Number ?? 0)))!;
        return new(best, Balls.Reactive, oil, []);
    }

    private static Rack Missed(LaneThrow line, int seed)
    {
        var target = new Board(line.Delivery.Target.Number + 0.25 * new SeededRandom(~seed).NextBell());
        var thrown =
            line with { Delivery = line.Delivery with { Target = target }, Pins = PinSetter.Spot(Rack.Full, seed) };
        return Simulator.Bowl(thrown).Leave();
    }
}
