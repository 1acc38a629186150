using System.Text;
using Headpin.Physics;
using Headpin.Play.Challenge;

namespace Headpin.Play.Tests;

public class SolutionCheckTests
{
    private static readonly Pattern Open = new("Open", [new(PatternPinKind.Green, 20, 30)]);

    [Fact]
    public void Every_pattern_of_the_first_release_gets_a_throw_that_passes()
    {
        var patterns = PatternFile.Read(File.ReadAllBytes(Fixture("release-1", "patterns.json")));

        var checks = patterns.Select(pattern => (pattern, SolutionCheck.Of(pattern)!)).ToArray();

        Assert.All(checks, check => Assert.True(check.pattern.Judge(Simulator.Bowl(check.Item2.Throw)).Passes));
        Assert.Contains(checks, check => check.Item2.State == SolutionState.Mended);
    }

    [Fact]
    public void An_old_solution_with_nothing_near_it_is_outdated_and_not_wrong()
    {
        // So light and so slow that no line strikes.
        var feeble = Straight(board: 17.5, speedMph: 2) with { Ball = Balls.Plastic with { Pounds = 6 } };

        var check = SolutionCheck.Of(Open.SolvedBy(feeble) with { Physics = null })!;

        Assert.Equal((SolutionState.Outdated, feeble.Delivery), (check.State, check.Throw.Delivery));
    }

    [Fact]
    public void A_failing_solution_that_names_todays_physics_is_wrong()
    {
        var light = Open.SolvedBy(Straight(board: 14));

        Assert.Equal(SolutionState.Wrong, SolutionCheck.Of(light)!.State);
        Assert.Equal(SolutionState.Mended, SolutionCheck.Of(light with { Physics = 1 })!.State);
    }

    [Theory]
    [InlineData(17.5, 35)]
    [InlineData(5, 5)]
    public void Earlier_physics_excuses_neither_a_missed_green_nor_a_ball_far_from_the_head_pin(
        double board, double green)
    {
        var pattern = new Pattern("Astray", [new(PatternPinKind.Green, green, 30)]).SolvedBy(Straight(board));

        Assert.Equal(SolutionState.Wrong, SolutionCheck.Of(pattern with { Physics = null })!.State);
    }

    [Fact]
    public void A_file_keeps_the_physics_that_a_solution_was_found_under()
    {
        var stored = Assert.Single(PatternFile.Read(File.ReadAllBytes(Fixture("patterns-v1-physics.json"))));

        Assert.Equal(2, stored.Physics);
        Assert.Equal(
            Simulator.Edition, PatternFile.ReadLink(PatternFile.WriteLink(Open.SolvedBy(Straight(17.5))))[0].Physics);
    }

    [Theory]
    [InlineData("0")]
    [InlineData("1.5")]
    [InlineData("1e99")]
    [InlineData("\"2\"")]
    public void An_impossible_edition_is_refused_by_name(string edition)
    {
        var text = File.ReadAllText(Fixture("patterns-v1-physics.json"))
            .Replace("\"physics\":2", $"\"physics\":{edition}", StringComparison.Ordinal);

        var refusal = Assert.Throws<FormatException>(() => PatternFile.Read(Encoding.UTF8.GetBytes(text)));

        Assert.StartsWith("pattern 1: 'physics' must be", refusal.Message, StringComparison.Ordinal);
    }

    private static LaneThrow Straight(double board, double speedMph = 17) =>
        Open.Layout(Balls.Plastic).Bowling(new Delivery(new(board), new(board), speedMph, 0));

    private static string Fixture(params string[] path) =>
        Path.Combine([AppContext.BaseDirectory, "Fixtures", .. path]);
}
