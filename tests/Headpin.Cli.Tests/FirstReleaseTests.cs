using System.Text.Json;
using Headpin.Play.Challenge;
using Headpin.Play.Skittles;
using Headpin.Records.Sharing;

namespace Headpin.Cli.Tests;

/// <summary>
/// What the first release printed and shared. It wrote the files in Fixtures/release-1, which never change.
/// </summary>
public class FirstReleaseTests
{
    public static TheoryData<string> Logs => ["marks.txt", "frames.csv", "totals.csv", "league.xlsx"];

    [Theory]
    [MemberData(nameof(Logs))]
    public void Score_prints_the_same_json(string log) =>
        Assert.Equal(
            File.ReadAllText(Fixture($"{log}.score.jsonl")),
            Outcome.Of("score", "--file", Fixture(log), "--json").Output);

    [Theory]
    [MemberData(nameof(Logs))]
    public void Stats_keeps_every_member_and_its_value(string log)
    {
        var released = File.ReadAllLines(Fixture($"{log}.stats.jsonl"))
            .Select(line => JsonElement.Parse(line))
            .ToList();

        var today = Outcome.Of("stats", "--file", Fixture(log), "--json", "--handicap", "90%of220").JsonLines;

        Assert.Equal(released.Count, today.Length);
        foreach (var (then, now) in released.Zip(today))
        {
            Assert.All(
                then.EnumerateObject(),
                member => Assert.Equal(member.Value.GetRawText(), now.GetProperty(member.Name).GetRawText()));
        }
    }

    [Fact]
    public void A_card_link_opens_whole()
    {
        var lines = SharedCard.Read(Link("card"))!;

        Assert.Equal(
            [("Lefty", 148, 18), ("Zoë", 187, 0)], lines.Select(line => (line.Bowler, line.Score, line.Handicap)));
        Assert.Equal(new DateOnly(2025, 3, 14), lines[0].Date);
        Assert.Equal("X 8[7-10]1[10] 9[10]/ (8)/ F/ -7 X X 72 X9/", Rules.Notation.PrintWithLeaves(lines[0].Game));
    }

    [Fact]
    public void A_pattern_link_opens_as_the_pattern_that_it_was_made_from()
    {
        var original = PatternFile.Read(File.ReadAllBytes(Fixture("patterns.json")))[6];

        var linked = Assert.Single(PatternFile.ReadLink(Link("pattern")));

        Assert.Equal(original.Pins, linked.Pins);
        Assert.Equal((original.Name, original.Hint, original.Oil), (linked.Name, linked.Hint, linked.Oil));
        Assert.Equal(original.Solution, linked.Solution);
    }

    [Fact]
    public void A_skittles_link_sets_out_the_same_pins()
    {
        var link = SkittlesLink.Parse(Link("skittles"))!;

        var pins = SkittlesGame.Start(link.Seed).Pins;

        Assert.Equal(14, link.ToBeat);
        Assert.Equal(File.ReadAllLines(Fixture("skittles-pins.txt")), pins.Select(pin => $"{pin.At.X} {pin.At.Z}"));
    }

    private static string Fixture(string name) => Path.Combine(AppContext.BaseDirectory, "Fixtures", "release-1", name);

    private static string Link(string screen) =>
        File.ReadLines(Fixture("links.txt"))
            .Select(route => route.Split('=', 2))
            .Single(route => route[0] == screen)[1];
}
