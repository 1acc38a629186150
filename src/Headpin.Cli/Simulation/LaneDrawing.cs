using System.Text;
using Headpin.Physics;

namespace Headpin.Cli.Simulation;

/// <summary>
/// A shot from above, in 80 columns of text: the ball runs left to right in Braille dots, one dot to a board.
/// </summary>
internal static class LaneDrawing
{
    private const int Columns = 63;
    private const int DotsAcrossColumn = 2;
    private const int DotsDownRow = 4;

    /// <summary>Ten for the lane, and one for each gutter.</summary>
    private const int Rows = 12;

    /// <summary>The units of oil that are shaded when there is no colour.</summary>
    private const double HeavyOil = 12;

    /// <summary>The bit of each dot in a Braille character, down its left side and then its right.</summary>
    private static readonly int[] DotBits = [0x01, 0x02, 0x04, 0x40, 0x08, 0x10, 0x20, 0x80];

    /// <summary>From bare wood to a flood, in the terminal's 256 colours.</summary>
    private static readonly int[] OilColours = [223, 187, 152, 116, 110, 74];

    public static string Draw(ShotReport report, bool usesColour)
    {
        var dots = Dots(report.Path);
        var pins = Pins(report);
        var text = new StringBuilder($"{report.Equipment}\n{report.Release}\n\n");
        for (var row = 0; row < Rows; row++)
        {
            var isGutter = row is 0 or Rows - 1;
            var middle = Across(row * DotsDownRow + 1.5);
            text.Append(row is 1 or 5 or Rows - 2 ? $"{BoardLabel(row, report.Throw.Delivery.Hand),2} " : "   ");
            for (var column = 0; column < Columns; column++)
            {
                var units = report.Throw.Oil.UnitsAt(middle, -(column + 0.5) * Units.Foot);
                if (usesColour)
                    text.Append(isGutter ? "\e[0m" : $"\e[38;5;16;48;5;{ColourOf(units)}m");
                var ground = isGutter ? '─' : !usesColour && units > HeavyOil ? '░' : ' ';
                text.Append(dots[row, column] > 0 ? (char)('\u2800' + dots[row, column]) : ground);
            }
            text.Append(usesColour ? "\e[0m" : "").Append(row is >= 4 and < 8 ? $"  {pins[row - 4]}" : "").Append('\n');
        }

        var ruler = string.Concat(Enumerable.Range(0, 6).Select(tens => $"{tens * 10,-10}"));
        return $"{text}   {ruler}60 ft\n\n{report.Arrival}\n{report.Result}";
    }

    private static int ColourOf(double units) =>
        OilColours[Math.Min(OilColours.Length - 1, (int)Math.Sqrt(units * 0.7))];

    private static double Across(double dot) => (dot - (Rows * DotsDownRow / 2 - 1)) * Lane.BoardWidth;

    private static int BoardLabel(int row, Hand hand) =>
        row == 5 ? 20 : row == 1 == (hand == Hand.Left) ? 1 : Lane.Boards;

    private static int[,] Dots(IEnumerable<FloorPoint> path)
    {
        var dots = new int[Rows, Columns];
        foreach (var point in path)
        {
            var along = Math.Min((int)(-point.Z / Units.Foot * DotsAcrossColumn), Columns * DotsAcrossColumn - 1);
            var down = Math.Clamp((int)Math.Round((point.X - Across(0)) / Lane.BoardWidth), 0, Rows * DotsDownRow - 1);
            dots[down / DotsDownRow, along / DotsAcrossColumn] |=
                DotBits[along % DotsAcrossColumn * DotsDownRow + down % DotsDownRow];
        }
        return dots;
    }

    // As the bowler sees them, the standing ones by number.
    private static string[] Pins(ShotReport report)
    {
        var leave = report.Shot.Leave();
        return
        [
            .. Enumerable.Range(1, 4).Reverse().Select(count => new string(' ', 4 - count) + string.Join(
                ' ',
                Enumerable.Range(count * (count - 1) / 2 + 1, count).Select(
                    pin => leave.Contains(pin) ? $"{pin}" : "·"))),
        ];
    }
}
