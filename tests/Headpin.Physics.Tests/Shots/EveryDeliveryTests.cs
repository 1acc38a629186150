using CsCheck;

namespace Headpin.Physics.Tests;

public class EveryDeliveryTests
{
    [Fact]
    public void Every_legal_delivery_ends_in_a_result()
    {
        var deliveries = Gen.Select(
            Within(Delivery.BoardLimits), Gen.OneOf(Within(Delivery.TargetLimits), Within(new(14, 26))),
            Within(Delivery.SpeedLimits),
            Within(Delivery.RpmLimits), Within(Delivery.RotationLimits), Within(Delivery.TiltLimits), Gen.Enum<Hand>(),
            (board, target, speed, rpm, rotation, tilt, hand) =>
                new Delivery(new(board), new(target), speed, rpm, rotation, tilt, hand));
        var throws = Gen.Select(
            deliveries, AnyOf(Balls.All), Within(BowlingBall.PoundsLimits), AnyOf(OilPatterns.All), Gen.Bool,
            (delivery, ball, pounds, oil, bumpers) =>
                NamedShots.OnHouse(
                    delivery) with
                { Ball = ball with { Pounds = pounds }, Oil = oil.Lay(), Bumpers = bumpers });

        // CsCheck's own runner seeds only its first case.
        var random = new PCG(1, 1);
        for (var trial = 0; trial < 250; trial++)
        {
            var bowled = throws.Generate(random, null, out _);
            var film = new Film(bowled);

            Assert.InRange(film.Seconds, 0.4, 80);
            Assert.All(film.Stretches, stretch => Assert.True(stretch.Poses.All(float.IsFinite)));
            Assert.All(film.Shot.Standing, pin => Assert.InRange(pin.At.X, -Lane.Width / 2, Lane.Width / 2));
            Assert.True(film.Path().All(at => at.Y > -Lane.PitDepth && Math.Abs(at.X) < 0.75), $"{bowled.Delivery}");
            Assert.False(
                film.Shot.Gutter && (bowled.Bumpers || film.Shot.Entry is not null || film.Shot.Standing.Length < 10),
                $"{bowled.Delivery}");
            Assert.Equal(film.Shot.Hash, Simulator.Bowl(bowled).Hash);
        }

        static Gen<T> AnyOf<T>(IReadOnlyList<T> items) => Gen.Int[0, items.Count - 1].Select(index => items[index]);

        static Gen<double> Within(Limits limits) =>
            Gen.Int[-5, 105].Select(percent => limits.Clamp(double.Lerp(limits.Min, limits.Max, percent / 100.0)));
    }

    [Fact]
    public void A_crawling_ball_reaches_the_pins_and_fells_few()
    {
        var shot = Simulator.Bowl(NamedShots.Crawl);

        Assert.InRange(shot.Entry!.Seconds, 20, 40);
        Assert.InRange(shot.Standing.Length, 4, 9);
    }

    [Fact]
    public void A_ball_that_backspins_to_a_halt_is_dead()
    {
        var film = new Film(NamedShots.Backspin);

        Assert.Equal((false, null, 10), (film.Shot.Gutter, film.Shot.Entry, film.Shot.Standing.Length));
        Assert.InRange(film.Seconds, 1, 12);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(-1000)]
    [InlineData(1000)]
    public void A_figure_that_is_out_of_range_or_not_finite_is_refused_by_name(double bad)
    {
        var (good, ball) = (NamedShots.Pocket.Delivery, Balls.Reactive);
        (string Name, Throw Throw)[] cases =
        [
            ("board", NamedShots.OnHouse(good with { Board = new(bad) })),
            ("target", NamedShots.OnHouse(good with { Target = new(bad) })),
            ("speed", NamedShots.OnHouse(good with { SpeedMph = bad })),
            ("revs", NamedShots.OnHouse(good with { Rpm = bad })),
            ("rotation", NamedShots.OnHouse(good with { RotationDegrees = bad })),
            ("tilt", NamedShots.OnHouse(good with { TiltDegrees = bad })),
            ("weight", NamedShots.Pocket with { Ball = ball with { Pounds = bad } }),
            ("RG", NamedShots.Pocket with { Ball = ball with { RgInches = bad } }),
            ("differential", NamedShots.Pocket with { Ball = ball with { DifferentialInches = bad } }),
            ("heading", NamedShots.Skittles with { HeadingDegrees = bad }),
            ("x", NamedShots.Lounge with { X = bad }),
        ];

        Assert.All(cases, refused =>
        {
            Assert.StartsWith($"{refused.Name} must be", refused.Throw.Refusal(), StringComparison.Ordinal);
            Assert.Equal(
                refused.Throw.Refusal(), Assert.Throws<ArgumentException>(() => Simulator.Bowl(refused.Throw)).Message);
        });
    }
}
