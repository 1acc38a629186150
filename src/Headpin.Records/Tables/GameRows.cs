using Headpin.Records.Lines;
using Headpin.Records.Text;
using Headpin.Rules;

namespace Headpin.Records.Tables;

/// <summary>A table with a row for each game, or for each series of games.</summary>
internal sealed class GameRows(Header header, SheetContext sheet)
{
    private const int ConvincingMarks = 5;

    private readonly BallLayout? layout = BallLayout.Of(header);
    private readonly RowDetails details = new(header, sheet);
    private readonly BallNotes notes = new(header);
    private readonly int[][]? runningTotals = header.Columns.ByFrame(Vocabulary.RunningTotals) is { } found && found[0][0] != header.Frames?[0][0] ? found : null;
    private readonly bool endsInRemarks = header.Columns.AllNamed(Vocabulary.Remarks).Contains(header.Width - 1);

    // "Name, Games, Total": each row sums up games that are listed elsewhere.
    private readonly bool isSummary = header.Columns.Named("games gamesplayed gamesbowled") is not null && header.Columns.Named("score") is null;

    /// <summary>Adds what the row holds to the sheet. True when it is a game.</summary>
    public bool Read(Row row)
    {
        if (details.RulesOf(row) is not { } rules)
            return Add(details.UnknownRules(row));
        if (layout is not null && !layout.IsBlank(row))
            return Add(ReadBalls(row, layout, rules));
        if (isSummary || details.IsSummary(row))
            return Add(sheet.Skipped());

        var before = sheet.Found.Count;
        var hasGame = false;
        foreach (var column in header.Series)
        {
            if (ReadScore(row, column, rules) is { } entry)
                hasGame |= Add(entry);
        }

        if (header.Series.Length == 0 && (ReadNotation(row, rules) ?? ReadTotal(row, rules)) is { } single)
            return Add(single);
        return sheet.Found.Count > before ? hasGame : Add(Unscored(row));
    }

    private bool Add(LogEntry entry)
    {
        sheet.Found.Add(entry);
        return entry is LoggedGame;
    }

    private LogEntry ReadBalls(Row row, BallLayout balls, RuleSet rules)
    {
        var game = sheet.NewGame(rules);
        var fault = Overflow(row) ?? balls.Read(row, game, TotalOf(row));
        if ((fault is not null || !game.Position.IsOver) && details.IsSummary(row))
            return sheet.Skipped();
        if (fault is null)
            return notes.AddTo(Scored(row, game.ToGame(), null), row, sheet.NewGame(rules));
        return header.Frames is [[_], ..] && RunningTotals.Last(row, header.Frames) is { } total ? details.Describe(row, rules, null, total) : Problem(fault);
    }

    private LogEntry? ReadNotation(Row row, RuleSet rules)
    {
        foreach (var column in header.Notation)
        {
            // Counts with commas between them spill from the last column into cells that have no header.
            var text = Cell.Value(row[column]);
            if (column == header.Width - 1 && Overflow(row) is not null && Cell.Number(text) is not > Rack.Size)
                return ReadGame(row, column, string.Join(' ', row.ToArray()[column..]), rules);

            // Beside a total, a short cell under "Game" is its number. With no total, the cell is all there is.
            var isGame = header.Total is null || header.Total == column
                ? !text.IsEmpty && Cell.Number(text) is null && (header.Total is null || MarkShape.Count(text).Marks > 1 || text.ContainsAny("Xx/"))
                : MarkShape.Count(text) is var (marks, others) && marks > others && (marks > 2 || text.Length > 9 || text.ContainsAny('X', 'x'));
            if (isGame)
                return Overflow(row) is { } fault ? Problem(fault) : ReadGame(row, column, text, rules);
        }

        return null;
    }

    private LogEntry ReadGame(Row row, int column, ReadOnlySpan<char> text, RuleSet rules)
    {
        var game = sheet.NewGame(rules);
        if (GameText.Read(GameText.Plain(text), game, out var recorded) is { } error)
            return sheet.Problem(column + 1, error.Message);
        return column == header.Total || header.Series.Length > 0
            ? details.Describe(row, rules, game.ToGame(), recorded).CheckedAgainstTotal(column + 1)
            : Scored(row, game.ToGame(), recorded);
    }

    private LogEntry? ReadTotal(Row row, RuleSet rules)
    {
        if ((header.Total ?? (header.Notation is [var only] ? only : null)) is { } column && ReadScore(row, column, rules) is { } entry)
            return entry;
        return RunningTotals.Last(row, runningTotals) is { } total ? details.Describe(row, rules, null, total) : null;
    }

    /// <summary>A cell that stands for a whole game. Null when no game was bowled.</summary>
    private LogEntry? ReadScore(Row row, int column, RuleSet rules)
    {
        var cell = Cell.Value(row[column]);
        var total = Cell.Number(cell);

        // A formula gives 0 on a row that is waiting to be filled in, and an unlabelled sum or average has no bowler or date.
        var isFormula = total == 0 ? layout is not null : total is null or > Cell.HighestScore && details.IsAnonymous(row) && cell is [>= '0' and <= '9', ..];
        if (cell.IsEmpty || (cell is [var mark] && Glyphs.IsDash(mark)) || (isFormula && MarkShape.Count(cell).Marks <= 2))
            return null;
        if (Overflow(row) is { } fault)
            return Problem(fault);
        if (total <= Cell.HighestScore && (header.Total is not null || header.Series.Length > 0 || total > Rack.Size))
            return details.Describe(row, rules, null, total);
        return total is null && (MarkShape.Count(cell).Marks > 2 || cell.ContainsAny("Xx/")) ? ReadGame(row, column, cell, rules) : sheet.Problem(column + 1, NotATotal(cell));
    }

    private static string NotATotal(ReadOnlySpan<char> cell) => $"{Glyphs.Quote(cell)} is not a game's total, which is a whole number from 0 to 300.";

    private LoggedGame Scored(Row row, Game game, int? recorded)
    {
        var logged = details.Describe(row, game.Rules, game, TotalOf(row) ?? recorded ?? RunningTotals.Last(row, runningTotals));
        var cell = Cell.Value(row[header.Total]);
        return TotalOf(row) is null && !BallLayout.IsFiller(cell) ? logged.Warn(header.Total + 1, NotATotal(cell)) : logged.CheckedAgainstTotal(header.Total + 1);
    }

    private int? TotalOf(Row row) => Cell.Number(Cell.Value(row[header.Total])) is <= Cell.HighestScore and var total ? total : null;

    /// <summary>A row with no score is skipped, unless a whole game has ended up in its first cell.</summary>
    private LogEntry Unscored(Row row) => MarkShape.Count(row[0]).Marks >= ConvincingMarks
        ? sheet.Problem(1, "The row is not divided into cells as its header is.")
        : sheet.Skipped();

    /// <summary>A cell past the header's last means that a stray delimiter has moved the others. Tabs are never stray.</summary>
    private CellFault? Overflow(Row row)
    {
        for (var column = Math.Max(header.Width, header.Frames?[^1][^1] + 1 ?? 0); column < row.Count; column++)
        {
            if (!row[column].IsEmpty && !endsInRemarks && (header.Delimiter != '\t' || header.Notation.Contains(header.Width - 1) && header.Total != header.Width - 1))
                return new CellFault(column, $"The row has more cells than the header's {header.Width}. Put quotation marks around a cell that holds '{header.Delimiter}'.");
        }

        return null;
    }

    private LogProblem Problem(CellFault fault) => sheet.Problem(fault.Column + 1, fault.Message);
}
