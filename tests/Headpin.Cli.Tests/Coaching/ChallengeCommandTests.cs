using System.Text;
using Headpin.Play.Challenge;

namespace Headpin.Cli.Tests;

public class ChallengeCommandTests
{
    private static readonly Pattern First = PatternFile.BuiltIn[0];

    [Fact]
    public void The_built_in_ten_earn_three_stars_in_order()
    {
        var outcome = Outcome.Of("challenge", "--json");

        Assert.Equal((ExitStatus.Done, ""), (outcome.Status, outcome.Error));
        Assert.Equal(
            PatternFile.BuiltIn.Select((pattern, index) => $"{index + 1} {pattern.Name} 3"),
            outcome.JsonLines.Select(
                line => $"{line.GetProperty("level")} {line.GetProperty("name")} {line.GetProperty("stars")}"));
        Assert.Equal(
            Tolerance.Of(First, First.SolvingThrow()!), outcome.JsonLines[0].GetProperty("tolerance").GetDouble());
    }

    [Fact]
    public void A_pattern_with_no_solution_fails_and_the_rest_are_still_checked()
    {
        var outcome = Check(PatternFile.Write(First with { Name = "Draft", Solution = null }, First), "--json");

        Assert.Equal(ExitStatus.BadInput, outcome.Status);
        Assert.Contains("pattern 1 (Draft): it has no solution", outcome.Error, StringComparison.Ordinal);
        Assert.Equal([0, 3], outcome.JsonLines.Select(line => line.GetProperty("stars").GetInt32()));
    }

    [Fact]
    public void A_solution_that_fails_is_reported_with_what_it_missed()
    {
        var outcome = Check(PatternFile.Write(First with { Pins = [new(PatternPinKind.Green, 38, 50)] }));

        Assert.Equal(ExitStatus.BadInput, outcome.Status);
        Assert.Contains("earns 2 of 3 stars: 0 of 1 greens", outcome.Error, StringComparison.Ordinal);
        Assert.Contains("★★☆", outcome.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_from_the_first_release_is_not_called_bad()
    {
        var file = File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Fixtures", "release-1", "patterns.json"));

        var outcome = Check(file, "--json");

        Assert.Equal(ExitStatus.Done, outcome.Status);
        Assert.All(outcome.JsonLines, line => Assert.Equal(3, line.GetProperty("stars").GetInt32()));
        Assert.Contains(outcome.JsonLines, line => line.TryGetProperty("note", out _));
        Assert.Contains("solved under earlier physics", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_cannot_command_the_terminal()
    {
        var outcome = Check(PatternFile.Write(First with { Name = "\e[2J", Solution = null }));

        Assert.Contains("[2J", outcome.Output, StringComparison.Ordinal);
        Assert.DoesNotContain('\e', outcome.Output + outcome.Error);
    }

    [Theory]
    [InlineData("{\n  oops", 0, "standard input: line 2, column 3")]
    [InlineData("{}", PatternFile.MostBytes, "larger than 256 KB")]
    public void A_broken_file_is_refused_with_its_cause(string text, int padding, string cause)
    {
        var outcome = Check(Encoding.UTF8.GetBytes(text + new string(' ', padding)));

        Assert.Equal((ExitStatus.BadInput, ""), (outcome.Status, outcome.Output));
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_missing_file_is_named() =>
        Assert.Contains(
            "no file 'nowhere.json'",
            Outcome.Of("challenge", "--file", "nowhere.json").Error,
            StringComparison.Ordinal);

    private static Outcome Check(byte[] file, params string[] args) =>
        Outcome.Of(file, typed: false, ["challenge", "--file", "-", .. args]);
}
