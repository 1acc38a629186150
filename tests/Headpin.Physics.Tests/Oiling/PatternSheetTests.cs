namespace Headpin.Physics.Tests;

public class PatternSheetTests
{
    [Fact]
    public void A_sheet_may_have_comments_capitals_tabs_and_any_line_ending()
    {
        var pattern = OilPattern.Parse(
            "mine", "\uFEFF# Tuesday\r\nName Big Wall # ours\r\n\r\nLENGTH\t38.5\rForward 2l 2r 2 50 0 7.5\n");

        Assert.Equal(
            ("mine", "Big Wall", 38.5, 3.7),
            (pattern.Id, pattern.Name, pattern.LengthFeet, Math.Round(pattern.Millilitres, 3)));
    }

    [Fact]
    public void A_pattern_with_dry_edges_has_no_ratio() =>
        Assert.Null(OilPattern.Parse("x", "length 40\nforward 10L 10R 2 50 0 9").Ratio);

    [Theory]
    [InlineData("forward 2L 2R 3 50 0", "six values")]
    [InlineData("forward 2 2R 3 50 0 10", "start board must be 1L to 20L")]
    [InlineData("forward 2L 21R 3 50 0 10", "stop board")]
    [InlineData("forward 2R 2L 3 50 0 10", "to the right of")]
    [InlineData("forward 2L 2R three 50 0 10", "loads must be a number")]
    [InlineData("forward 2L 2R 1.5 50 0 10", "whole number")]
    [InlineData("forward 2L 2R 3 NaN 0 10", "microlitres must be from")]
    [InlineData("forward 2L 2R 3 50 0 41", "to feet must be from 0 to 40")]
    [InlineData("forward 2L 2R 3 50 10 10", "further down")]
    [InlineData("reverse 2L 2R 3 50 0 10", "nearer the foul line")]
    [InlineData("length 41", "given twice")]
    [InlineData("version 2", "only version 1")]
    [InlineData("sideways 2L 2R", "an entry starts with")]
    public void A_bad_entry_is_named_with_its_line_and_its_fault(string entry, string fault)
    {
        var message = Assert.Throws<FormatException>(() => OilPattern.Parse("x", $"length 40\n\n{entry}")).Message;

        Assert.StartsWith($"line 3, '{entry}': ", message, StringComparison.Ordinal);
        Assert.Contains(fault, message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("")]
    [InlineData("length 40")]
    [InlineData("forward 2L 2R 3 50 0 10")]
    public void A_sheet_needs_a_length_and_a_pass(string sheet) =>
        Assert.Contains(
            "length",
            Assert.Throws<FormatException>(() => OilPattern.Parse("x", sheet)).Message,
            StringComparison.Ordinal);
}
