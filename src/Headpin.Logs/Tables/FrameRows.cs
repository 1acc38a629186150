using Headpin.Logs.Text;
using Headpin.Rules;

namespace Headpin.Logs.Tables;

/// <summary>A table with a row for each frame or each ball. Bowlers' rows may alternate, as they do on the lane.</summary>
internal sealed class FrameRows(Header header, SheetContext sheet)
{
    private readonly RowDetails details = new(header, sheet);
    private readonly int? pins = header.Columns.Named(Vocabulary.RowBalls);
    private readonly bool isRowPerBall = header.Columns.Named(Vocabulary.BallNumber) is not null;
    private readonly OrderedDictionary<string, Underway> games = [];
    private string bowler = "";

    /// <summary>Adds any game that the row ends to the sheet. False when the row is no part of a game.</summary>
    public bool Read(Row row)
    {
        if (Cell.Number(row[header.Frame]) is not { } frame)
        {
            var isAside = row[header.Frame].IsEmpty || details.IsSummary(row);
            sheet.Found.Add(
                isAside ? sheet.Skipped() : sheet.Problem(header.Frame + 1, $"{Glyphs.Quote(row[header.Frame])} is not a frame's number."));
            return false;
        }

        // A name or a date is often written on a game's first row alone.
        bowler = details.BowlerOf(row) ?? bowler;
        var key = details.GameKeyOf(row);
        if (games.TryGetValue(bowler, out var game) && (frame < game.Frame || (key.Length > 1 && key != game.Key && frame == 1)))
            Close(bowler);
        if (!games.TryGetValue(bowler, out game))
            games[bowler] = game = Open(row, key);

        game.Frame = frame;
        if (game.Entry is not null && Add(row, Math.Min(frame, Game.FrameCount), game.Balls) is { } fault)
        {
            sheet.Found.Add(fault.In(sheet, row));
            game.Entry = null;
        }

        game.Recorded = header.Total != pins && Cell.Number(row[header.Total]) is > 30 and <= Cell.HighestScore and var total ? total : null;
        return true;
    }

    public void Finish()
    {
        while (games.Count > 0)
            Close(games.GetAt(0).Key);
    }

    private Underway Open(Row row, string key)
    {
        var rules = details.RulesOf(row);
        if (rules is null)
            sheet.Found.Add(details.UnknownRules(row));
        var entry = rules is null ? null : details.Describe(row, rules, null, null) with { Bowler = bowler.Length == 0 ? null : bowler };
        return new Underway(key, new GameBuilder(rules ?? sheet.Rules)) { Entry = entry };
    }

    private CellFault? Add(Row row, int frame, GameBuilder game)
    {
        if (header.Rolls.Length == 0 && pins is null)
            return new CellFault(
                header.Frame!.Value,
                "A row for each frame needs columns such as Ball 1 and Ball 2, or Marks. For a column for each bowler, "
                    + "swap the rows and columns.");

        var cell = Cell.Value(row[pins]);
        var isPast = game.Position.IsOver || game.Position.Frame > frame;
        if (header.Rolls.Length > 0 ? header.Rolls.All(column => row[column].IsEmpty) : cell.IsEmpty || (isPast && BallLayout.IsFiller(cell)))
            return null;
        if (isPast || game.Position.Frame < frame)
            return new CellFault(header.Frame!.Value, isPast ? BallLayout.BallTooMany(frame) : BallLayout.BallMissing(game.Position));

        int? gap = null;
        if (header.Rolls.Length > 0)
            return BallColumns.ReadFrame(row, header.Rolls, frame, game, ref gap);
        var message = isRowPerBall ? BallLayout.AddBall(cell, game) : FrameCell.Add(cell, game, CellStyle.None);
        return message is null ? null : new CellFault(pins!.Value, message);
    }

    private void Close(string name)
    {
        games.Remove(name, out var game);
        if (game?.Entry is { } entry)
            sheet.Found.Add((entry with { Game = game.Balls.ToGame(), Recorded = game.Recorded }).CheckedAgainstTotal(null));
    }

    private sealed record Underway(string Key, GameBuilder Balls)
    {
        /// <summary>Null once the game has had a problem, so that the rest of its rows add no more.</summary>
        public LoggedGame? Entry { get; set; }

        public int Frame { get; set; }

        public int? Recorded { get; set; }
    }
}
