using System.Text;

namespace Headpin.Cli.Tests.Scoring;

public class ScoreTests
{
    [Fact]
    public void The_json_of_a_game_keeps_its_shape() =>
        Assert.Equal(
            """{"line":1,"bowler":null,"date":null,"rules":"tenpin","score":30,"complete":false,"max":280,"recorded":null,"frames":["""
            + """{"marks":"X","total":20,"split":false},{"marks":"8/","total":null,"split":true,"leave":"7-10"}"""
            + string.Concat(Enumerable.Repeat(""",{"marks":"","total":null,"split":false}""", 8)) + "]}\n",
            Outcome.Of("score", "X 8[7-10]/", "--json").Output);

    [Fact]
    public void A_game_prints_as_a_boxed_scorecard() =>
        Assert.Equal(
            """
            ┌─ 1 ──┬─ 2 ──┬─ 3 ──┬─ 4 ──┬─ 5 ──┬─ 6 ──┬─ 7 ──┬─ 8 ──┬─ 9 ──┬─ 10 ────┐
            │    X │ (8)/ │  9 - │  F 7 │    X │    X │    X │    X │    X │   X(7)/ │
            │   20 │   39 │   48 │   55 │   85 │  115 │  145 │  175 │  202 │     222 │
            └──────┴──────┴──────┴──────┴──────┴──────┴──────┴──────┴──────┴─────────┘
            Final score 222

            """,
            Outcome.Of("score", "X (8)/ 9- F7 X X X X X X(7)/").Output);

    [Theory]
    [InlineData("-8", "-8", "X", "--json")]
    [InlineData("-8", "--json", "-8 X")]
    [InlineData("-8", "--json", "--", "-8 X")]
    [InlineData("--", "--", "X", "--", "--json")]
    [InlineData("--", "--", "--json")]
    [InlineData("-/", "-/", "5", "--json")]
    public void A_game_may_be_several_arguments_and_begin_with_a_miss(string firstFrame, params string[] args) =>
        Assert.Equal(
            firstFrame,
            Outcome.Of(["score", .. args]).JsonLines[0].GetProperty("frames")[0].GetProperty("marks").GetString());

    [Fact]
    public void The_rule_set_is_an_option() =>
        Assert.Equal(
            47, Outcome.Of("score", "X 7/", "--rules", "current-frame", "--json").JsonLines[0]
                .GetProperty("score")
                .GetInt32());

    [Fact]
    public void An_illegal_game_is_bad_input_with_its_cause_and_place()
    {
        var outcome = Outcome.Of("score", "X 65");

        Assert.Equal((ExitStatus.BadInput, ""), (outcome.Status, outcome.Output));
        Assert.Equal(
            "headpin: column 4: Frame 2, ball 2: 5 is more pins than the 4 standing.", outcome.Error.TrimEnd());
    }

    [Theory]
    [InlineData("X", "--jsno")]
    [InlineData("X", "--rules", "five-pin")]
    [InlineData("X", "--file", "games.csv")]
    [InlineData("--file")]
    public void A_wrong_option_is_bad_usage(params string[] args) =>
        Assert.Equal(ExitStatus.BadUsage, Outcome.Of(["score", .. args]).Status);

    [Fact]
    public void A_missing_file_is_named()
    {
        var outcome = Outcome.Of("score", "--file", "no-such-log.csv");

        Assert.Equal(ExitStatus.BadInput, outcome.Status);
        Assert.Contains("no-such-log.csv", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_is_read_whatever_its_name()
    {
        var path = Path.GetTempFileName();
        File.WriteAllText(path, "Name,Date,Score\nA,2024-11-23,143");
        var outcome = Outcome.Of("score", "--file", path, "--json");
        File.Delete(path);

        Assert.Equal(
            """{"line":2,"bowler":"A","date":"2024-11-23","rules":"tenpin","score":143,"complete":true,"max":143,"recorded":143,"frames":[]}""" + "\n",
            outcome.Output);
    }

    [Fact]
    public void A_bad_row_is_an_error_object_and_the_rest_are_scored()
    {
        var outcome = Piped("A: X X\nB: 65\nC: X 7/", "--json");

        Assert.Equal(ExitStatus.BadInput, outcome.Status);
        Assert.Equal(
            [(1, false), (2, true), (3, false)],
            outcome.JsonLines.Select(row => (row.GetProperty("line").GetInt32(), row.TryGetProperty("error", out _))));
        Assert.Contains("line 2, column 5", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_total_that_differs_is_a_warning_and_no_failure()
    {
        var outcome = Piped("X X X X X X X X X XXX 290", "--json");

        Assert.Equal(ExitStatus.Done, outcome.Status);
        Assert.Contains(
            "warning: line 1: The recorded total is 290, but the balls score 300.",
            outcome.Error,
            StringComparison.Ordinal);
    }

    [Fact]
    public void People_are_told_of_skipped_lines_and_scripts_are_not()
    {
        Assert.Contains("Skipped 'Autumn league'", Piped("Autumn league\nX X").Error, StringComparison.Ordinal);
        Assert.Empty(Piped("Autumn league\nX X", "--json").Error);
    }

    [Fact]
    public void The_order_of_a_date_is_an_option() =>
        Assert.Equal(
            "2024-03-04",
            Piped("Date,Score\n3/4/2024,143", "--dates", "mdy", "--json").JsonLines[0].GetProperty("date").GetString());

    [Theory]
    [InlineData]
    [InlineData("--json")]
    public void A_name_cannot_command_the_terminal(params string[] args) =>
        Assert.DoesNotContain('\e', Piped("Name,Score\n\e[2JA,143", args).Output);

    [Fact]
    public void An_unknown_rule_set_is_answered_with_the_known_ones()
    {
        var outcome = Outcome.Of("score", "X", "--rules", "fivepin");

        Assert.Equal(ExitStatus.BadUsage, outcome.Status);
        Assert.Contains(
            "tenpin, no-tap, current-frame, duckpin, candlepin, not 'fivepin'",
            outcome.Error,
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_rule_set_is_named_in_any_letter_case() =>
        Assert.Equal(
            10, Outcome.Of("score", "9", "--rules", "No-Tap", "--json").JsonLines[0].GetProperty("score").GetInt32());

    [Fact]
    public void A_file_given_as_the_game_is_pointed_to_its_option()
    {
        using var log = new ScratchFile("X X");

        Assert.Contains("put --file before it", Outcome.Of("score", log.Path).Error, StringComparison.Ordinal);
    }

    private static Outcome Piped(string log, params string[] args) =>
        Outcome.Of(Encoding.UTF8.GetBytes(log), typed: false, ["score", "--file", "-", .. args]);
}
