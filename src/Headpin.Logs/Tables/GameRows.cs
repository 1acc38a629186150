using Headpin.Logs.Lines;
using Headpin.Logs.Text;
using Headpin.Rules;

namespace Headpin.Logs.Tables;

/// <summary>A table with a row for each game, or for each series of games.</summary>
internal sealed class GameRows(Header header, SheetContext sheet)
{
    private readonly BallLayout? layout = BallLayout.Of(header);
    private readonly RowDetails details = new(header, sheet);
    private readonly ScoreCells cells = new(header, sheet);
    private readonly BallNotes notes = new(header);

    // "Name, Games, Total": each row sums up games that are listed elsewhere.
    private readonly bool isSummary = header.Columns.Named(Vocabulary.GameCount) is not null && header.Columns.Named("score") is null;

    private int? scoreAbove;

    /// <summary>Adds what the row holds to the sheet. True when it is a game.</summary>
    public bool Read(Row row)
    {
        if (details.RulesOf(row) is not { } rules)
            return Add(details.UnknownRules(row));
        if (layout?.IsBlank(row, orFilled: cells.TotalOf(row) is { } total ? total > 0 : details.IsAnonymous(row)) == false)
            return Add(ReadBalls(row, layout, rules));
        if (isSummary || details.IsSummary(row))
            return Add(sheet.Skipped());
        if (header.Series.Length == 0)
            return Add(cells.ReadNotation(row, rules) ?? cells.ReadTotal(row, rules) ?? Unscored(row));

        // A header such as "Name, 1, 2, 3" would pass for three games.
        if (row[header.Series[0]] is "1" && Header.Of(row, header.Delimiter) is not null)
            return Add(sheet.Skipped());

        var (before, hasGame) = (sheet.Found.Count, false);
        foreach (var column in header.Series)
            hasGame |= cells.ReadScore(row, column, rules) is { } entry && Add(entry);
        return sheet.Found.Count > before ? hasGame : Add(Unscored(row));
    }

    private bool Add(LogEntry entry)
    {
        sheet.Found.Add(entry);
        return entry is LoggedGame;
    }

    private LogEntry ReadBalls(Row row, BallLayout balls, RuleSet rules)
    {
        if (details.Overflow(row) is { } overflow)
            return overflow;

        var game = sheet.NewGame(rules);
        var fault = balls.Read(row, game, cells.TotalOf(row));
        if ((fault is not null || !game.Position.IsOver) && details.IsSummary(row))
            return sheet.Skipped();
        if (fault is null)
        {
            scoreAbove = game.Position.Score;
            return notes.AddTo(cells.WithTotal(row, game.ToGame(), null), row, sheet.NewGame(rules));
        }

        // A scoresheet has its running totals under its marks. With no marks above, they are all that is known of a game.
        var total = RunningTotals.Last(row, header.Frames);
        return total is null ? fault.In(sheet, row)
            : total == scoreAbove ? sheet.Skipped()
            : header.Frames is [[_], ..] ? details.Describe(row, rules, null, total)
            : fault.In(sheet, row);
    }

    /// <summary>A row with no score is skipped, unless a whole game has ended up in its first cell.</summary>
    private LogEntry Unscored(Row row) => MarkShape.Count(row[0]).Marks >= MarkShape.Convincing
        ? sheet.Problem(1, "The row is not divided into cells as its header is.")
        : sheet.Skipped();
}
