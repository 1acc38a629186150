using Headpin.Records.Keeping;
using Headpin.Rules;
using static Headpin.Records.Tests.Keepers;

namespace Headpin.Records.Tests;

public class KeypadTests
{
    [Theory]
    [InlineData("", "123456789X-F")]
    [InlineData("7", "123/-F")]
    [InlineData("-", "123456789/-F")]
    [InlineData("F", "123456789/-F")]
    [InlineData(NineFrames + "9/", "123456789X-F")]
    [InlineData(NineFrames + "X", "123456789X-F")]
    [InlineData(NineFrames + "X7", "123/-F")]
    [InlineData(NineFrames + "X-", "123456789/-F")]
    [InlineData(NineFrames + "9/-", "")]
    [InlineData(NineFrames + "9-", "")]
    public void Only_legal_keys_are_enabled(string pressed, string enabled) =>
        Assert.Equal(enabled, Start().Press(pressed).Enabled());

    [Fact]
    public void A_third_ball_is_no_spare() =>
        Assert.Equal("123-F", Start(rules: RuleSet.Duckpin).Press("43").Enabled());

    [Fact]
    public void A_third_ball_can_take_all_ten() =>
        Assert.Equal("--10", Start(rules: RuleSet.Candlepin).Press("--X").Card());

    [Fact]
    public void In_candlepin_the_strike_key_makes_a_ten_box() =>
        Assert.Equal("721", Start(rules: RuleSet.Candlepin).Press("72X").Card());

    [Fact]
    public void Nine_pins_cannot_be_circled()
    {
        Assert.Equal(Roll.Split(8), Keypad.RollOf('8', Game.New(RuleSet.TenPin), isSplit: true));
        Assert.Null(Keypad.RollOf('9', Game.New(RuleSet.TenPin), isSplit: true));
    }
}
