using System.Text;

namespace Headpin.Cli.Simulation;

/// <summary>Draws the share of strikes in each cell, with offsets across and angles down.</summary>
internal static class HeatMap
{
    private const string Axes = "Across: offset in inches. Down: entry angle.";

    /// <summary>The share of strikes above which a cell is dark, and takes light figures.</summary>
    private const double Dark = 0.6;

    public static string ToText(CarryGrid grid, bool usesColour)
    {
        // The whole Bowlscore grid fits 80 columns only if most offsets go unlabelled, and 100 is not spelled out.
        var isTight = grid.Offsets.Length > 12;
        var width = isTight ? 3 : 6;
        var labels = grid.Offsets.Select(offset => $"{offset:0.##}");
        var heading = isTight
            ? " " + string.Concat(labels.Chunk(2).Select(pair => pair[0].PadRight(6)))
            : string.Concat(labels.Select(label => label.PadLeft(6)));
        var text =
            new StringBuilder($"Strikes, %{(isTight ? " (XX is 100)" : "")}. {Axes}\n\n{"",6}{heading.TrimEnd()}\n");
        foreach (var row in grid.ByAngle)
        {
            text.Append($"{row.Key:0.#}° ".PadLeft(6));
            foreach (var cell in row)
            {
                var (red, green, blue) = ShadeOf(cell);
                var figure =
                    (cell.Strikes == 0 ? "·" : isTight && Percent(cell) == "100" ? "XX" : Percent(cell)).PadLeft(width);
                text.Append(
                    usesColour
                        ? $"\e[38;5;{(cell.Carry > Dark ? 231 : 16)};48;2;{red};{green};{blue}m{figure}\e[0m"
                        : figure);
            }
            text.Append('\n');
        }
        return $"{text}\n{grid.Summary}\n{grid.CommonestLeaves}";
    }

    public static Svg ToSvg(CarryGrid grid)
    {
        const double Left = 72, Top = 76, Width = 38, Height = 30;
        var (right, bottom) = (Left + grid.Offsets.Length * Width, Top + grid.ByAngle.Count * Height);
        var svg = new Svg(Math.Max(760, right + 24), bottom + 64, grid.Summary);
        svg.Text(24, 32, grid.Summary, size: 20);
        svg.Text(24, 56, grid.CommonestLeaves);
        svg.Text(Left, bottom + 44, $"{Axes} Each cell is its percentage of strikes.");
        foreach (var (column, offset) in grid.Offsets.Index())
            svg.Text(Left + (column + 0.5) * Width, bottom + 18, $"{offset:0.##}", "middle", 11);
        foreach (var (row, cells) in grid.ByAngle.Index())
        {
            var y = Top + row * Height;
            svg.Text(Left - 8, y + 19, $"{cells.Key:0.#}°", "end", 11);
            foreach (var (column, cell) in cells.Index())
            {
                svg.Rect(Left + column * Width, y, Width - 1, Height - 1, ShadeOf(cell).Css);
                svg.Text(
                    Left + (column + 0.5) * Width,
                    y + 19,
                    Percent(cell),
                    "middle",
                    11,
                    cell.Carry > Dark ? "#fff" : Svg.Ink);
            }
        }
        return svg;
    }

    private static string Percent(CarryCell cell) => $"{100 * cell.Carry:0}";

    private static Shade ShadeOf(CarryCell cell) => new Shade(244, 234, 214).Towards(new Shade(8, 92, 104), cell.Carry);
}
