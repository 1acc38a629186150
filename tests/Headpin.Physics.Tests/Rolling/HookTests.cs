namespace Headpin.Physics.Tests;

public class HookTests
{
    private static readonly Delivery DownFive = new(new Board(5), new Board(5), 19, 250);

    [Theory]
    [InlineData("house")]
    [InlineData("sport")]
    [InlineData("dry")]
    public void Reactive_hooks_more_than_urethane_and_urethane_more_than_plastic(string oil)
    {
        Assert.True(Hook(Balls.Reactive, oil) > Hook(Balls.Urethane, oil) + 2);
        Assert.True(Hook(Balls.Urethane, oil) > Hook(Balls.Plastic, oil) + 2);
    }

    [Fact]
    public void The_balls_are_listed_by_hook_and_no_two_are_alike()
    {
        var hooks = Balls.All.Select(ball => Hook(ball, "sport")).ToArray();

        Assert.True(hooks.Length >= 6);
        Assert.All(
            hooks.Zip(hooks.Skip(1)),
            pair => Assert.True(pair.Second > pair.First + 0.5, $"{string.Join(' ', hooks)}"));
    }

    [Fact]
    public void Plastic_goes_nearly_straight() => Assert.InRange(Hook(Balls.Plastic, "house"), 0, 5);

    [Fact]
    public void A_negative_rotation_hooks_the_other_way() =>
        Assert.True(
            EntryOf(
                new(Board.Centre, Board.Centre, 19, 200, RotationDegrees: -45),
                Balls.Reactive,
                "house").Board.Number < 15);

    [Fact]
    public void A_house_pattern_forgives_a_miss_that_a_sport_pattern_punishes()
    {
        Assert.InRange(Spread("house"), 0, 1.5);
        Assert.InRange(Spread("sport"), 6, 20);

        static double Spread(string oil)
        {
            var boards = new[] { 11, 12, 13, 13.5 }.Select(
                target => EntryOf(new(Board.Centre, new(target), 17, 350), Balls.Reactive, oil).Board.Number);
            return boards.Max() - boards.Min();
        }
    }

    [Fact]
    public void A_left_hander_mirrors_a_right_hander()
    {
        var right = Simulator.Predict(NamedShots.Pocket);
        var left = Simulator.Predict(
            NamedShots.Pocket with { Delivery = NamedShots.Pocket.Delivery with { Hand = Hand.Left } });

        Assert.Equal(right.Path.Length, left.Path.Length);
        Assert.All(right.Path.Zip(left.Path), pair => Assert.Equal(pair.First.At.X, -pair.Second.At.X, 1e-9));
        Assert.Equal(right.Entry!.AngleDegrees, left.Entry!.AngleDegrees, 1e-9);
        Assert.Equal(right.Entry.Board.Number, left.Entry.Board.Number, 1e-9);
    }

    [Fact]
    public void The_ball_skids_then_hooks_then_rolls()
    {
        var path = Simulator.Predict(NamedShots.OnHouse(new(new Board(15), new Board(7), 17, 350))).Path;

        Assert.True(Bend(40) > 1.5 * Bend(15));
        Assert.True(Bend(58) < 0.2 * Bend(40));

        double Bend(double feet)
        {
            var at = Array.FindIndex(path, point => -point.At.Z > feet * Units.Foot);
            return Math.Abs(path[at - 6].At.X - 2 * path[at].At.X + path[at + 6].At.X);
        }
    }

    private static Entry EntryOf(Delivery delivery, BowlingBall ball, string oil) =>
        Simulator.Arrive(delivery, ball, OilPatterns.Find(oil)!.Lay())!.Entry;

    private static double Hook(BowlingBall ball, string oil) => EntryOf(DownFive, ball, oil).Board.Number - 5;
}
