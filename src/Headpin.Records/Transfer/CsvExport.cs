using System.Text;
using Headpin.Records.Archive;
using Headpin.Records.History;
using Headpin.Rules;

namespace Headpin.Records.Transfer;

/// <summary>Games for a spreadsheet, which <see cref="ExportedRow"/> reads back. See docs/storage.md.</summary>
public static class CsvExport
{
    private static readonly Column[] GameColumns =
    [
        new("Date", kept => IsoDate.Write(kept.Date)),
        new("Bowler", kept => SpreadsheetText.Guard(kept.Bowler)),
        new("Venue", kept => kept.Venue.Id()),
        new("Rules", kept => kept.Game.Rules.Id),
        new("Game", kept => kept.Key.Number),
        new("Marks", kept => kept.Total is null && !kept.IsBlank ? SpreadsheetText.Guard(Marks(kept.Game)) : null),
        new("Total", kept => kept.IsComplete ? kept.Score : null),
        new("Handicap", kept => kept.Handicap),

        // Without the sign, a spreadsheet would round an id that happens to be all digits.
        new(ExportedRow.SeriesColumn, kept => $"#{kept.Key.Series}"),
        new("Seat", kept => kept.Key.Seat),
        new("League", kept => SpreadsheetText.Guard(kept.Facts.League)),
        new("Centre", kept => SpreadsheetText.Guard(kept.Facts.Centre)),
        new("Lane", kept => SpreadsheetText.Guard(kept.Facts.Lane)),
        new("Ball", kept => SpreadsheetText.Guard(kept.Facts.Ball)),
        new("Oil", kept => SpreadsheetText.Guard(kept.Facts.Oil)),
        new("Note", kept => SpreadsheetText.Guard(kept.Facts.Note)),
        new("Level", kept => kept.Level),
        new("Average", kept => kept.Average),
        new("Role", kept => kept.Role.Id()),
    ];

    private static readonly Column[] MatchColumns =
    [
        new("Given pins", kept => kept.GivenScore),
        new("Side", kept => kept.Match is null ? null : kept.Side.Id()),
        new("Our team", kept => SpreadsheetText.Guard(kept.Match?.Team ?? "")),
        new("Their team", kept => SpreadsheetText.Guard(kept.Match?.Opponents ?? "")),
        new("Match length", kept => kept.Match?.Games),
        new("Points each", kept => kept.Match?.GamePoints),
        new("Points overall", kept => kept.Match?.TotalPoints),
        new("Theirs kept by", kept => kept.Match is null ? null : kept.Match.OpponentsByTotal ? "totals" : "balls"),
    ];

    /// <summary>Every header that an export can have, in order.</summary>
    public static IEnumerable<string> Headers => GameColumns.Concat(MatchColumns).Select(column => column.Header);

    /// <summary>Every game, with the blinds and vacancies that go with them.</summary>
    public static byte[] Write(GameHistory history) => Write(history.WithGivenLines());

    public static byte[] Write(IEnumerable<KeptGame> games)
    {
        var rows = games.ToList();
        var columns = rows.Exists(kept => kept.Match is not null) ? [.. GameColumns, .. MatchColumns] : GameColumns;

        // Without a byte-order mark, Excel reads UTF-8 as the local code page.
        var csv = new StringBuilder("\uFEFF");
        csv.AppendJoin(',', columns.Select(column => column.Header)).Append("\r\n");
        foreach (var kept in rows)
            csv.AppendJoin(',', columns.Select(column => Quoted($"{column.Cell(kept)}"))).Append("\r\n");
        return Encoding.UTF8.GetBytes(csv.ToString());
    }

    /// <summary>All ten frames share a cell, with bars between them, so that it looks like no date or number.</summary>
    private static string Marks(Game game)
    {
        var frames = Notation.PrintWithLeaves(game).Split(' ');
        return string.Join(" | ", frames) + string.Concat(Enumerable.Repeat(" |", Game.FrameCount - frames.Length));
    }

    private static string Quoted(string cell) =>
        cell.AsSpan().ContainsAny(",;\"") ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell;

    private sealed record Column(string Header, Func<KeptGame, object?> Cell);
}
