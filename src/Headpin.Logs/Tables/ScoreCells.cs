using Headpin.Logs.Lines;
using Headpin.Logs.Text;
using Headpin.Rules;

namespace Headpin.Logs.Tables;

/// <summary>
/// Reads the cells that stand for a whole game: its total, or its notation. Each read gives null when there is no game there.
/// </summary>
internal sealed class ScoreCells(Header header, SheetContext sheet)
{
    private readonly RowDetails details = new(header, sheet);
    private readonly int[][]? runningTotals = header.BesideBalls(header.Columns.ByFrame(Vocabulary.RunningTotals));
    private readonly int? marksColumn = header.Columns.Named(Vocabulary.SureNotation);

    public int? TotalOf(Row row) => Cell.Number(Cell.Value(row[header.Total])) is <= Cell.HighestScore and var total ? total : null;

    /// <summary>The game with the total that its row claims, and a warning if they differ.</summary>
    public LoggedGame WithTotal(Row row, Game game, int? recorded)
    {
        var total = TotalOf(row);
        var logged = details.Describe(row, game.Rules, game, total ?? recorded ?? RunningTotals.Last(row, runningTotals));
        return total is null && Cell.Value(row[header.Total]) is var cell && !BallLayout.IsFiller(cell)
            ? logged.Warn(header.Total + 1, NotATotal(cell))
            : logged.CheckedAgainstTotal(header.Total + 1);
    }

    public LogEntry? ReadNotation(Row row, RuleSet rules)
    {
        foreach (var column in header.Notation)
        {
            if (column == header.Total)
                continue;

            // Counts with delimiters between them spill from the last column into cells that have no header.
            var text = Cell.Value(row[column]);
            if (column == header.Width - 1 && !row[header.Width].IsEmpty && Cell.Number(text) is not > Rack.Size)
                return ReadGame(row, column, string.Join(' ', row.ToArray()[column..]), rules);

            // Beside a total, a short cell under "Game" is its number. With no total, any marks will do.
            var (marks, others) = MarkShape.Count(text);
            var isGame = header.Total is null
                ? marks > 0 && (Cell.Number(text) is null || text.Length > 3)
                : marks > others && (marks > 2 || text.Length > 9 || text.ContainsAny('X', 'x'));
            if (isGame)
                return details.Overflow(row) ?? ReadGame(row, column, text, rules);
        }

        return null;
    }

    /// <summary>For a row in which <see cref="ReadNotation"/> found no game. What stands in place of its marks is reported.</summary>
    public LogEntry? ReadTotal(Row row, RuleSet rules)
    {
        var entry = ReadTotalAlone(row, rules);

        // A number under "Marks" is how many strikes and spares there were.
        var marks = Cell.Value(row[marksColumn]);
        if (marksColumn is not { } column || BallLayout.IsFiller(marks) || Cell.Number(marks) is not null)
            return entry;
        return entry is LoggedGame { Game: null } game
            ? game.Warn(column + 1, $"{Glyphs.Quote(marks)} is not a game's marks, so only the total counts.")
            : entry ?? ReadGame(row, column, marks, rules);
    }

    public LogEntry? ReadScore(Row row, int column, RuleSet rules)
    {
        var cell = Cell.Value(row[column]);
        var total = Cell.Number(cell);
        if (total is null && (MarkShape.Count(cell).Marks > 2 || (MarkShape.Fits(cell) && cell.Length > 9) || cell.ContainsAny("Xx/")))
            return ReadGame(row, column, cell, rules);

        // A formula gives 0 on a row that waits to be filled in, and an unlabelled sum or average has no bowler or date.
        var isFormula = total == 0
            ? header.HasBalls
            : total is null or > Cell.HighestScore && details.IsAnonymous(row) && cell is [>= '0' and <= '9' or '#', ..];
        if (isFormula || (total is null && BallLayout.IsFiller(cell) && cell.Length < 2))
            return null;
        if (details.Overflow(row) is { } overflow)
            return overflow;

        var isUnderTotalHeader = header.Total is not null || header.Series.Length > 0;
        if (total is null or > Cell.HighestScore || !(isUnderTotalHeader || total > Rack.Size))
            return sheet.Problem(column + 1, isUnderTotalHeader ? NotATotal(cell) : $"{Glyphs.Quote(cell)} is neither a game nor its total.");

        var game = details.Describe(row, rules, null, total);
        return Doubt(row, column, total.Value) is { } doubt ? game.Warn(column + 1, doubt) : game;
    }

    private static string NotATotal(ReadOnlySpan<char> cell) =>
        $"{Glyphs.Quote(cell)} is not a game's total, which is a whole number from 0 to 300.";

    /// <summary>Why a total may not be a game's, though it counts as one.</summary>
    private string? Doubt(Row row, int column, int total)
    {
        if (header.HasBalls)
            return details.IsAnonymous(row) ? "This total has no balls, bowler or date, and counts as a game. If it sums up others, label it Total." : null;
        if (header.Series.Length > 0)
            return total == 0 ? "This counts as a game of 0. If it was not bowled, leave the cell blank." : null;

        var (count, sum) = (0, 0);
        for (var before = column - 1; before >= 0 && sum < total && Cell.Number(row[before]) is > Rack.Size and var part; before--)
            (count, sum) = (count + 1, sum + part);
        return count > 1 && sum == total
            ? $"{total} counts as one game, but is the sum of the {count} cells before it. If those are games, head them Game 1, Game 2 and so on."
            : null;
    }

    private LogEntry? ReadTotalAlone(Row row, RuleSet rules)
    {
        var column = header.Total ?? (header.Notation is [var likeliest, ..] ? likeliest : null);
        if (column is not null && ReadScore(row, column.Value, rules) is { } entry)
            return entry;
        return RunningTotals.Last(row, runningTotals) is { } total ? details.Describe(row, rules, null, total) : null;
    }

    private LogEntry ReadGame(Row row, int column, ReadOnlySpan<char> text, RuleSet rules)
    {
        var game = sheet.NewGame(rules);
        if (GameText.Read(GameText.Plain(text), game, out var recorded) is { } error)
            return new CellFault(column, error.Message).In(sheet, row);
        return column == header.Total || header.Series.Length > 0
            ? details.Describe(row, rules, game.ToGame(), recorded).CheckedAgainstTotal(column + 1)
            : WithTotal(row, game.ToGame(), recorded);
    }
}
