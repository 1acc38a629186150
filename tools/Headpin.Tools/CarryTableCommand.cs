using System.CommandLine;
using Headpin.Physics;
using Headpin.Play.Coaching;

namespace Headpin.Tools;

internal static class CarryTableCommand
{
    private const string Heading =
        "# Generated, as docs/coach.md says. Each row: rack, angle, ball, speed, and the pins left by each shot from left to right.";

    public static Command Create()
    {
        var file =
            new Argument<FileInfo>("file") { Description = "Where to write it: src/Headpin.Play/Coaching/carry.txt." };
        var detail = new Option<double>("--detail")
        {
            Description = "Scales the number of shots.",
            DefaultValueFactory = _ => 1,
        };
        var command =
            new Command("carry-table", "Bowl at every rack, and write the coach's carry table.") { file, detail };
        command.SetAction(parsed =>
        {
            var rows = CarryRow.All.ToArray();
            var lines = new string[rows.Length];
            Parallel.For(0, rows.Length, index => lines[index] = Line(rows[index], parsed.GetValue(detail)));
            File.WriteAllText(parsed.GetRequiredValue(file).FullName, $"{Heading}{string.Concat(lines)}\n");
        });
        return command;
    }

    private static string Line(CarryRow row, double detail)
    {
        // Most balls are bowled at a full rack, and most of the rest at a few pins.
        var shotsPerInch = row.Rack.Count switch { 10 => 40, <= 3 => 8, 4 => 4, _ => 2 };
        var shots = (int)Math.Ceiling(detail * shotsPerInch * (row.Span.Right - row.Span.Left) / Units.Inch);
        return CarryTable.Label(row) + string.Concat(Enumerable.Range(0, shots).Select(shot => row.Bowl(shot, shots)));
    }
}
