using System.Xml.Linq;
using Headpin.Cli.Simulation;
using Headpin.Physics;

namespace Headpin.Cli.Tests.Simulation;

public class CarryTests
{
    [Fact]
    public void Each_cell_accounts_for_every_shot()
    {
        var cells = Outcome.Of(
            "carry", "--offset", "0,2.5", "--angle", "-1,6", "--shots", "4", "--hz", "480", "--json").JsonLines;

        Assert.Equal(
            ["0 -1", "0 6", "2.5 -1", "2.5 6"],
            cells.Select(cell => $"{cell.GetProperty("offset")} {cell.GetProperty("angle")}"));
        Assert.All(cells, cell =>
        {
            Assert.Equal((480, 4), (cell.GetProperty("hz").GetInt32(), cell.GetProperty("shots").GetInt32()));
            var leaves = cell.GetProperty("leaves").EnumerateObject().Sum(leave => leave.Value.GetInt32());
            Assert.Equal(4, cell.GetProperty("strikes").GetInt32() + leaves);
        });
    }

    [Fact]
    public void The_default_is_the_Bowlscore_grid() =>
        Assert.Equal(23 * 11, Outcome.Of("carry", "--shots", "1", "--json").JsonLines.Length);

    [Fact]
    public void A_cell_is_the_same_alone_as_among_others() => Assert.Equal(
        Outcome.Of("carry", "--offset", "1", "--angle", "3", "--json").Output.TrimEnd(),
        Outcome.Of("carry", "--offset", "0,1", "--angle", "3", "--json").JsonLines[1].GetRawText());

    [Fact]
    public void The_heat_map_is_drawn_as_text_and_as_SVG()
    {
        using var svg = new ScratchFile();

        var outcome = Outcome.Of("carry", "--offset", "0,2.5,5", "--angle", "2,6", "--shots", "2", "--svg", svg.Path);

        Assert.Contains("strikes in 12 shots", outcome.Output, StringComparison.Ordinal);
        Assert.Empty(outcome.Error);
        Assert.Equal(1 + 6, XElement.Load(svg.Path).Elements().Count(element => element.Name.LocalName == "rect"));
    }

    [Fact]
    public void Progress_is_shown_from_the_start_and_wiped_at_the_end()
    {
        using var screen = new StringWriter();

        CarryGrid.Run([new CarryTest(2.5, 6)], shots: 3, seed: 0, screen);

        Assert.Contains("of 3 shots", screen.ToString(), StringComparison.Ordinal);
        Assert.EndsWith(" \r", screen.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Minus_zero_is_zero() =>
        Assert.StartsWith(
            """{"offset":0,""", Outcome.Of("carry", "--offset", "-0", "--angle", "0", "--shots", "1", "--json").Output,
            StringComparison.Ordinal);

    [Theory]
    [InlineData("offset", "1,NaN")]
    [InlineData("angle", "90")]
    [InlineData("speed", "0")]
    [InlineData("shots", "0")]
    [InlineData("hz", "10")]
    public void A_figure_out_of_range_is_refused_by_name(string name, string value)
    {
        var outcome = Outcome.Of("carry", $"--{name}", value);

        Assert.Equal(ExitStatus.BadInput, outcome.Status);
        Assert.Contains($"{name} must be", outcome.Error, StringComparison.Ordinal);
    }
}
