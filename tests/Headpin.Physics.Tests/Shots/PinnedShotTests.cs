namespace Headpin.Physics.Tests;

/// <summary>A change that moves one of these hashes also moves the carry table and may break the stored Challenge solutions.</summary>
public class PinnedShotTests
{
    [Theory]
    [InlineData(nameof(NamedShots.Pocket), "4838c74b6fe39131")]
    [InlineData(nameof(NamedShots.Straight), "bf8ce915e28ae62d")]
    [InlineData(nameof(NamedShots.TenPin), "f73fbbb42108a806")]
    [InlineData(nameof(NamedShots.Gutter), "38841139347c5930")]
    [InlineData(nameof(NamedShots.Bumpers), "f20bdd2e31b4fa62")]
    [InlineData(nameof(NamedShots.Crawl), "87fa0d771fe12f6f")]
    [InlineData(nameof(NamedShots.Backspin), "e13b639a4dc3b0c4")]
    [InlineData(nameof(NamedShots.Explosion), "d88325a6a3787943")]
    [InlineData(nameof(NamedShots.Obstacles), "cd22cb0ca2f093fb")]
    [InlineData(nameof(NamedShots.Lounge), "1f4edea99ccff5fa")]
    [InlineData(nameof(NamedShots.Skittles), "8f812a2347bb1902")]
    public void A_named_shot_gives_the_same_bits_as_ever(string name, string hash) =>
        Assert.Equal(hash, Simulator.Bowl(NamedShots.All[name]).Hash);
}
