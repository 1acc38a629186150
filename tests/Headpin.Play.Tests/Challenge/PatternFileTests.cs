using System.Text;
using CsCheck;
using Headpin.Play.Challenge;

namespace Headpin.Play.Tests;

public class PatternFileTests
{
    [Fact]
    public void A_link_holds_the_whole_pattern()
    {
        var pattern = PatternFile.BuiltIn[^1] with { Name = "<b>Écart</b> 🎳" };

        var read = Assert.Single(PatternFile.ReadLink(PatternFile.WriteLink(pattern)));

        Assert.Equal(pattern.Pins, read.Pins);
        Assert.Equal(pattern with { Pins = read.Pins }, read);
    }

    [Fact]
    public void A_link_that_was_cut_short_says_so() => Assert.Contains(
        "cut short",
        Assert.Throws<FormatException>(
            () => PatternFile.ReadLink(
                PatternFile.WriteLink(PatternFile.BuiltIn[0])[..^9])).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("""{"kind":"blue","board":20,"feet":30}""", "pattern 1, pin 1: 'kind' must be one of green, red, mover")]
    [InlineData("""{"kind":"red","board":50,"feet":30}""", "pin 1: board must be from 1 to 39, not 50")]
    [InlineData("""{"kind":"red","board":"20","feet":30}""", "'board' must be a number")]
    [InlineData("""{"kind":"red","board":20}""", "'feet' is missing")]
    [InlineData("""{"kind":"mover","board":20,"feet":30,"swng":3}""", "'swng' is not one of")]
    [InlineData("""{"kind":"mover","board":20,"feet":30,"swing":3}""", "'period' is missing")]
    [InlineData("""{"kind":"mover","board":20,"feet":30,"swing":3,"period":0.5}""", "period must be from 1 to 10")]
    [InlineData("""{"kind":"red","board":20,"feet":30},{"kind":"red","board":21,"feet":30}""", "pins 1 and 2 would be in the same place")]
    [InlineData("\n{oops", "line 2, column 2")]
    public void A_broken_pin_is_named(string pins, string message) =>
        Assert.Contains(message, Refusal(FileOf(pins)), StringComparison.Ordinal);

    [Fact]
    public void Too_many_pins_are_refused() => Assert.Contains(
        "31 pins, and 30 is the most",
        Refusal(FileOf(string.Join(',', Enumerable.Repeat("""{"kind":"green","board":20,"feet":30}""", 31)))),
        StringComparison.Ordinal);

    [Fact]
    public void A_huge_file_is_refused_unread() =>
        Assert.Contains("256 KB", Refusal(new string('[', PatternFile.MostBytes + 1)), StringComparison.Ordinal);

    [Fact]
    public void A_newer_version_is_refused_by_its_number() =>
        Assert.Contains("version is 2", Refusal("""{"version":2,"worlds":[]}"""), StringComparison.Ordinal);

    [Fact]
    public void A_damaged_file_is_refused_or_playable_and_never_a_crash()
    {
        var good = PatternFile.Write(PatternFile.BuiltIn[^1]);
        Gen.Select(Gen.Int[0, good.Length - 1], Gen.Byte).Sample(
            (at, damage) =>
            {
                var problem = Record.Exception(
                    () => PatternFile.Read([.. good[..at], damage, .. good[(at + 1)..]])[0].SolvingThrow());
                return problem is null or FormatException;
            },
            seed: "0000000000001", iter: 1000, threads: 1);
    }

    private static string FileOf(string pins) => $$"""{"version":1,"patterns":[{"name":"Test","pins":[{{pins}}]}]}""";

    private static string Refusal(string text) =>
        Assert.Throws<FormatException>(() => PatternFile.Read(Encoding.UTF8.GetBytes(text))).Message;
}
