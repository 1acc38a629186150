namespace Headpin.Physics.Tests;

public class NumbersTests
{
    [Fact]
    public void Portable_functions_agree_with_the_platforms()
    {
        for (var x = -20.0; x < 20; x += 0.0371)
        {
            Assert.Equal(Math.Sin(x), PortableMath.Sin(x), 1e-13);
            Assert.Equal(Math.Cos(x), PortableMath.Cos(x), 1e-13);
            Assert.Equal(1, PortableMath.Exp(x) / Math.Exp(x), 1e-13);
            Assert.Equal(Math.Atan2(Math.Sin(x), Math.Cos(x)), PortableMath.Atan2(Math.Sin(x), Math.Cos(x)), 1e-13);
        }
    }

    [Fact]
    public void The_random_sequence_is_SplitMix64() =>
        Assert.Equal((0xE220A8397B1DCDAF >> 11) / Math.Pow(2, 53), new SeededRandom(0).NextDouble());

    [Fact]
    public void A_range_of_integers_includes_its_start_and_not_its_end()
    {
        var random = new SeededRandom(1);

        Assert.Equal([-1, 0, 1], Enumerable.Range(0, 200).Select(_ => random.Next(-1, 2)).Distinct().Order());
    }

    [Fact]
    public void The_bell_has_a_mean_of_0_and_a_deviation_of_1()
    {
        var random = new SeededRandom(2);
        var draws = Enumerable.Range(0, 20_000).Select(_ => random.NextBell()).ToArray();

        Assert.Equal(0, draws.Average(), 0.02);
        Assert.Equal(1, draws.Average(draw => draw * draw), 0.03);
    }
}
