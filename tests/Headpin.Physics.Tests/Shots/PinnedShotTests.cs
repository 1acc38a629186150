namespace Headpin.Physics.Tests;

/// <summary>A change that moves one of these hashes also moves the carry table and may break the stored Challenge solutions.</summary>
public class PinnedShotTests
{
    [Theory]
    [InlineData(nameof(NamedShots.Pocket), "a229b26631fc83e2")]
    [InlineData(nameof(NamedShots.Straight), "453fa03fceb15c9c")]
    [InlineData(nameof(NamedShots.TenPin), "a4d9c7600eb35e73")]
    [InlineData(nameof(NamedShots.Gutter), "9d535be65ed638ae")]
    [InlineData(nameof(NamedShots.Bumpers), "d2d6ef20a36224e7")]
    [InlineData(nameof(NamedShots.Crawl), "948c242ecf78e4d4")]
    [InlineData(nameof(NamedShots.Backspin), "1a2ddda7a92298ad")]
    [InlineData(nameof(NamedShots.Explosion), "01408992a3d6b0a1")]
    [InlineData(nameof(NamedShots.Obstacles), "7d2955fcde429fc4")]
    [InlineData(nameof(NamedShots.Lounge), "5fca5fc43b00f5ec")]
    [InlineData(nameof(NamedShots.Skittles), "a342531f4d2f7d3d")]
    public void A_named_shot_gives_the_same_bits_as_ever(string name, string hash) =>
        Assert.Equal(hash, Simulator.Bowl(NamedShots.All[name]).Hash);
}
