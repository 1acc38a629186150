using System.Text.Json;

namespace Headpin.Cli.Tests.Scoring;

/// <summary>The fixture has three league games, then a whole, an unfinished and an empty practice game.</summary>
public class PinPalTests
{
    private const string Games = "300 True, 167 True, 90 True, 150 True, 30 False";

    [Fact]
    public void Every_game_that_was_begun_is_read_with_its_facts()
    {
        var outcome = Score(PinPalFile.Bytes);

        Assert.Equal((0, "", Games), (outcome.Status, outcome.Error, Listed(outcome)));
        Assert.Equal(
            "2025-03 Tuesday Trios Eastside 11 Blue Comet House Dry outside",
            string.Join(' ', "date league centre lane ball oil note".Split(' ')
                .Select(name => outcome.JsonLines[1].GetProperty(name).GetString()![..(name == "date" ? 7 : ^0)])));
        Assert.Equal(JsonValueKind.Null, outcome.JsonLines[3].GetProperty("league").ValueKind);
    }

    [Fact]
    public void Leaves_are_kept_and_counted()
    {
        var stats = Outcome.Of(
            PinPalFile.Bytes, typed: false, "stats", "--league", "tuesday trios", "--json").JsonLines.Single();

        Assert.Equal((3, 557), (stats.GetProperty("games").GetInt32(), stats.GetProperty("highSeries").GetInt32()));
        Assert.Equal(
            """{"leave":"10","name":null,"attempts":11,"conversions":0}""",
            stats.GetProperty("leaves")[0].ToString());
    }

    [Fact]
    public void A_backup_may_have_a_preamble_keys_named_pk_and_dates_in_seconds()
    {
        var renames = "league week game frame ball house pattern".Split(' ')
            .Select(table => $"ALTER TABLE {table} RENAME _id TO pk;");
        var database = PinPalFile.After($"{string.Concat(renames)} UPDATE week SET date = date / 1000");

        Assert.Equal(Score(PinPalFile.Bytes).Output, Score([.. new byte[300], .. database]).Output);
    }

    [Fact]
    public void Pins_that_do_not_agree_with_a_count_are_left_out() =>
        Assert.Equal(Games, Listed(Score(PinPalFile.After("UPDATE frame SET pins = 1048575"))));

    [Fact]
    public void A_game_kept_only_by_its_score_is_that_total() =>
        Assert.Equal(
            $"{Games}, 142 True", Listed(Score(PinPalFile.After("UPDATE game SET score = 142 WHERE _id = 6"))));

    [Theory]
    [InlineData("UPDATE frame SET scores = 255 WHERE gameFk = 3 AND frameNum = 4", 1, "out of range")]
    [InlineData("UPDATE frame SET pins = 'x' WHERE gameFk = 3 AND frameNum = 4", 1, "damaged")]
    [InlineData("DELETE FROM frame WHERE gameFk = 3 AND frameNum = 4", 0, "Frame 5 lacks a ball")]
    [InlineData("UPDATE game SET score = 91 WHERE _id = 3", 0, "recorded total is 91")]
    public void A_fault_in_one_game_is_reported_and_the_others_are_read(string sql, int status, string words)
    {
        var outcome = Score(PinPalFile.After(sql));

        Assert.Equal((status, 5), (outcome.Status, outcome.JsonLines.Length));
        Assert.Contains(words, outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(20)]
    [InlineData(1000)]
    [InlineData(4000)]
    public void A_backup_that_is_cut_short_is_refused(int length) =>
        AssertRefused(PinPalFile.Bytes[..length], "damaged");

    [Fact]
    public void Another_apps_database_is_refused() =>
        AssertRefused(PinPalFile.After("DROP TABLE frame"), "not a PinPal backup");

    private static void AssertRefused(byte[] file, string cause)
    {
        var outcome = Score(file);

        Assert.Equal(ExitStatus.BadInput, outcome.Status);
        Assert.Contains(
            cause, Assert.Single(outcome.JsonLines).GetProperty("error").GetString(), StringComparison.Ordinal);
    }

    private static Outcome Score(byte[] file) => Outcome.Of(file, typed: false, "score", "--file", "-", "--json");

    private static string Listed(Outcome outcome) =>
        string.Join(
            ", ", outcome.JsonLines.Select(game => $"{game.GetProperty("score")} {game.GetProperty("complete")}"));
}
