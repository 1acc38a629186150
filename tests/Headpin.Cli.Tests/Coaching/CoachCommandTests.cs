namespace Headpin.Cli.Tests;

public class CoachCommandTests
{
    [Fact]
    public void The_line_it_gives_makes_the_spare_in_simulate()
    {
        string[] spare = ["--pins", "3,10", "--ball", "plastic", "--json"];
        var line = Assert.Single(Outcome.Of(["coach", .. spare]).JsonLines);

        var shot = Outcome.Of(["simulate", "--board", $"{line.GetProperty("board")}", "--target",
            $"{line.GetProperty("target")}", .. spare]);

        Assert.InRange(line.GetProperty("chance").GetDouble(), 0.7, 1);
        Assert.Equal(0, shot.JsonLines[0].GetProperty("standing").GetArrayLength());
    }

    [Fact]
    public void The_chance_of_a_7_10_is_measured_as_slight() =>
        Assert.InRange(
            Outcome.Of("coach", "--pins", "7,10", "--json").JsonLines[0].GetProperty("chance").GetDouble(), 0, 0.1);

    [Fact]
    public void Without_json_it_says_where_to_stand_and_aim()
    {
        var outcome = Outcome.Of("coach", "--pins", "7");

        Assert.Matches(
            @"foul line on board [\d.]+ and aim at board [\d.]+ at the arrows\.\nThat made the 7 in \d+%",
            outcome.Output);
        Assert.Empty(outcome.Error);
    }

    [Theory]
    [InlineData("speed must be from 1 to 30", "--speed", "99")]
    [InlineData("pins must be", "--pins", "11")]
    [InlineData("no line brings the ball", "--speed", "1", "--rotation", "180")]
    public void What_cannot_be_coached_is_refused_with_its_cause(string cause, params string[] args)
    {
        var outcome = Outcome.Of(["coach", "--json", .. args]);

        Assert.Equal((ExitStatus.BadInput, ""), (outcome.Status, outcome.Output));
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }
}
