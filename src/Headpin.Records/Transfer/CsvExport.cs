using System.Text;
using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Records.Transfer;

/// <summary>Games for a spreadsheet, which the log reader reads back. See docs/storage.md.</summary>
public static class CsvExport
{
    public static byte[] Write(IEnumerable<KeptGame> games)
    {
        // Without a byte-order mark, Excel reads UTF-8 as the local code page.
        var csv = new StringBuilder("\uFEFFDate,Bowler,Venue,Rules,Game,Marks,Total,Handicap\r\n");
        foreach (var kept in games)
        {
            object?[] cells =
            [
                IsoDate.Write(kept.Date), AsText(kept.Bowler), kept.Venue.Id(), kept.Game.Rules.Id, kept.Key.Number,
                kept.Total is null ? AsText(Marks(kept.Game)) : null, kept.IsComplete ? kept.Score : null, kept.Handicap,
            ];
            csv.AppendJoin(',', cells).Append("\r\n");
        }

        return Encoding.UTF8.GetBytes(csv.ToString());
    }

    /// <summary>All ten frames share a cell, with bars between them, so that however few were bowled it looks like no date or number.</summary>
    private static string Marks(Game game)
    {
        var frames = Notation.PrintWithLeaves(game).Split(' ');
        return string.Join(" | ", frames) + string.Concat(Enumerable.Repeat(" |", Game.FrameCount - frames.Length));
    }

    private static string AsText(string text)
    {
        var cell = text.TrimStart('\'') is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
        return cell.AsSpan().ContainsAny(",;\"") ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell;
    }
}
