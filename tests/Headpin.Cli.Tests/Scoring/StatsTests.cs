using System.Text;

namespace Headpin.Cli.Tests.Scoring;

public class StatsTests
{
    private const string Log = "A: X X X X X X X X 8[7-10]F X7/\nB: 143\na: X X\nA: 150";

    [Fact]
    public void The_json_of_a_bowler_keeps_its_shape() =>
        Assert.Equal(
            """
            {"bowler":"A","rules":"tenpin","games":2,"unfinished":1,"totalPins":404,"average":202,"handicap":25,"high":254,"highSeries":null,
            "strikes":9,"spares":1,"opens":1,"fouls":1,"splits":1,"splitsConverted":0,"cleanGames":0,"firstBallAverage":9.5455,
            "strikeRate":0.8182,"spareRate":0.5,"openRate":0.1,"leaves":[{"leave":"7-10","name":"Bedposts","attempts":1,"conversions":0}],
            "averageByGame":[254,150]}
            """.ReplaceLineEndings(""),
            Stats(Log, "--json", "--handicap", "90%of230").JsonLines[0].ToString());

    [Fact]
    public void There_is_one_object_for_each_bowler_in_any_letter_case() =>
        Assert.Equal(
            ["A", "B"], Stats(Log, "--json").JsonLines.Select(bowler => bowler.GetProperty("bowler").GetString()));

    [Fact]
    public void Rule_sets_are_not_averaged_together() =>
        Assert.Equal(
            [200, 100],
            Stats(
                "Name,Rules,Score\nA,tenpin,200\nA,duckpin,100",
                "--json").JsonLines.Select(bowler => bowler.GetProperty("average").GetInt32()));

    [Fact]
    public void A_series_is_bowled_on_one_date() =>
        Assert.Equal(
            330,
            Stats(
                "Date,Score\n2024-11-16,200\n2024-11-23,100\n,110\n2024-11-23,120",
                "--json").JsonLines[0].GetProperty("highSeries").GetInt32());

    [Theory]
    [InlineData(null, 5, 450, "[245,180,110]")]
    [InlineData("late TRIOS", 3, 450, "[240,100,110]")]
    [InlineData("Doubles", 2, null, "[250,260]")]
    public void Leagues_are_kept_apart(string? league, int games, int? highSeries, string averageByGame)
    {
        const string TwoLeagues =
            "Date,League,G1,G2,G3\n2025-03-14,Doubles,250,260,\n2025-03-14,Late trios,240,100,110";

        var stats = Stats(TwoLeagues, league is null ? ["--json"] : ["--json", "--league", league]).JsonLines.Single();

        Assert.Equal(
            $"{games} {highSeries} {averageByGame}",
            $"{stats.GetProperty("games")} {stats.GetProperty("highSeries")} {stats.GetProperty("averageByGame")}");
    }

    [Fact]
    public void A_game_after_a_blind_keeps_its_number() => Assert.Equal(
        "[null,205,215]", Stats("Name,G1,G2,G3\nA,a160,205,215", "--json").JsonLines[0].GetProperty("averageByGame")
            .ToString());

    [Fact]
    public void The_log_may_be_named_without_a_flag()
    {
        using var file = new ScratchFile(Log);

        Assert.Equal(Stats(Log).Output, Outcome.Of("stats", file.Path).Output);
        Assert.Equal(ExitStatus.BadUsage, Stats(Log, file.Path).Status);
    }

    [Fact]
    public void The_report_leaves_out_what_totals_cannot_tell() =>
        Assert.Equal("B\n  Games                    1\n  Average                143\n  High game              143\n",
            Stats("B: 143").Output);

    [Fact]
    public void A_bad_row_is_reported_and_the_rest_are_summarised()
    {
        var outcome = Stats("B: 143\nB: X 65", "--json");

        Assert.Equal((ExitStatus.BadInput, 143),
            (outcome.Status, Assert.Single(outcome.JsonLines).GetProperty("average").GetInt32()));
        Assert.Contains("line 2", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_handicap_that_cannot_be_read_is_bad_usage() =>
        Assert.Equal(ExitStatus.BadUsage, Stats(Log, "--handicap", "90").Status);

    [Fact]
    public void At_a_keyboard_the_file_is_required() =>
        Assert.Equal(ExitStatus.BadUsage, Outcome.Of([], typed: true, "stats").Status);

    private static Outcome Stats(string log, params string[] args) =>
        Outcome.Of(Encoding.UTF8.GetBytes(log), typed: false, ["stats", "--file", "-", .. args]);
}
