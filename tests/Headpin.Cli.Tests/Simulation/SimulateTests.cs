using System.Text.Json;
using System.Xml.Linq;

namespace Headpin.Cli.Tests.Simulation;

public class SimulateTests
{
    [Fact]
    public void A_pocket_shot_reports_its_entry()
    {
        var shot = Json("--board", "20", "--target", "12", "--speed", "17", "--revs", "350");

        Assert.False(shot.GetProperty("gutter").GetBoolean());
        Assert.InRange(shot.GetProperty("entryBoard").GetDouble(), 16.5, 18.5);
        Assert.InRange(shot.GetProperty("entryAngle").GetDouble(), 3, 6);
        Assert.InRange(shot.GetProperty("speedAtPins").GetDouble(), 13, 16);
        Assert.InRange(shot.GetProperty("secondsToPins").GetDouble(), 2.3, 2.8);
    }

    [Fact]
    public void A_gutter_ball_has_no_entry_and_leaves_the_pins_that_were_set()
    {
        var shot = Json("--target", "-10", "--pins", "7,10");

        Assert.True(shot.GetProperty("gutter").GetBoolean());
        Assert.Equal("[7,10]", shot.GetProperty("standing").GetRawText());
        Assert.All(
            ["entryBoard", "entryAngle", "speedAtPins", "secondsToPins"],
            name => Assert.Equal(JsonValueKind.Null, shot.GetProperty(name).ValueKind));
    }

    [Fact]
    public void The_seed_fixes_the_hash()
    {
        Assert.Equal(Hash("1"), Hash("1"));
        Assert.NotEqual(Hash("1"), Hash("2"));

        static string? Hash(string seed) => Json("--seed", seed).GetProperty("hash").GetString();
    }

    [Fact]
    public void The_drawing_shows_the_path_and_the_leave_in_80_plain_columns()
    {
        var output = Outcome.Of("simulate", "--board", "35", "--target", "27", "--revs", "0", "--pins", "7,10").Output;

        Assert.Contains("1 down, leaving the 7", output, StringComparison.Ordinal);
        Assert.Contains("7 · · ·", output, StringComparison.Ordinal);
        Assert.InRange(output.Count(c => c is > '\u2800' and <= '\u28FF'), 60, 90);
        Assert.All(output.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
        Assert.DoesNotContain('\e', output);
    }

    [Theory]
    [InlineData("--speed", "NaN", "speed")]
    [InlineData("--board", "40", "board")]
    [InlineData("--revs", "-1", "revs")]
    [InlineData("--weight", "17", "weight")]
    [InlineData("--hand", "both", "hand")]
    [InlineData("--ball", "granite", "plastic")]
    [InlineData("--oil", "olive", "house")]
    [InlineData("--pins", "7,11", "pins")]
    [InlineData("--svg", "", "--svg")]
    [InlineData("--svg", "-", "--svg")]
    [InlineData("--svg", ".", "folder")]
    public void A_bad_value_is_bad_input_and_is_named(string option, string value, string named)
    {
        var outcome = Outcome.Of("simulate", option, value, "--json");

        Assert.Equal((ExitStatus.BadInput, ""), (outcome.Status, outcome.Output));
        Assert.Contains(named, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_decimal_comma_is_not_read_as_thousands() =>
        Assert.Equal(ExitStatus.BadUsage, Outcome.Of("simulate", "--revs", "3,5").Status);

    [Theory]
    [InlineData("--weight")]
    [InlineData("--seed")]
    public void A_fraction_is_refused_in_plain_words_where_a_whole_number_is_due(string option) =>
        Assert.Contains(
            $"{option} takes a whole number", Outcome.Of("simulate", option, "15.5").Error, StringComparison.Ordinal);

    [Fact]
    public void A_bad_pattern_file_is_named_with_its_line()
    {
        using var sheet = new ScratchFile("length 40\nforward 2L 2R many 50 0 10");

        var outcome = Outcome.Of("simulate", "--oil", sheet.Path);

        Assert.Equal(ExitStatus.BadInput, outcome.Status);
        Assert.Contains($"{sheet.Path}: line 2", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_users_pattern_is_bowled_on_and_its_name_stays_text()
    {
        using var sheet = new ScratchFile("name <b>Ours</b> & \e[2J\nlength 45\nforward 1L 1R 20 50 0 40");
        using var svg = new ScratchFile();

        var outcome = Outcome.Of("simulate", "--oil", sheet.Path, "--svg", svg.Path);

        var drawing = XElement.Load(svg.Path);
        Assert.Contains("45 ft, 39.0 ml", outcome.Output, StringComparison.Ordinal);
        Assert.DoesNotContain('\e', outcome.Output);
        Assert.Contains("<b>Ours</b> &", drawing.Value, StringComparison.Ordinal);
        Assert.Single(drawing.Elements(), element => element.Name.LocalName == "polyline");
    }

    private static JsonElement Json(params string[] args) =>
        Outcome.Of(["simulate", "--json", .. args]).JsonLines.Single();
}
