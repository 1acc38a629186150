using Headpin.Logs.Text;
using Headpin.Rules;

namespace Headpin.Logs.Lines;

/// <summary>Reads lines that have no header: each is a game, some totals, or a remark about the games.</summary>
internal sealed class GameLines(SheetContext sheet)
{
    // No title reads as a legal game of this many balls, or as this many totals.
    private const int ConvincingBalls = 6, ConvincingTotals = 3;

    private bool hasSeenGame, expectsName;

    /// <summary>Whether the log has shown itself to be a list of totals, so that 72 is one and not a frame.</summary>
    public bool AreNumbersTotals { get; set; }

    /// <summary>Adds what the line holds to the sheet. True when it is a game beyond doubt.</summary>
    public bool Read(ReadOnlySpan<char> line)
    {
        line = Remarks.WithoutComment(line);
        var label = LineLabel.Read(line, expectsName);
        var text = GameText.Plain(line[label.End..]);
        var game = sheet.NewGame(sheet.Rules);
        var error = GameText.Read(text, game, out var recorded);
        var isWhole = error is null && game.Position.IsOver;
        var totals = isWhole ? null : TotalsLine.Read(text);
        var isConvincing = isWhole
            || (error is null && game.Count >= ConvincingBalls && !AreTotals(totals) && !Remarks.IsRule(line) && !label.IntroducesDate);
        if (!isConvincing && ReadRemark(line, label, text, AreTotals(totals)))
            return false;
        if (!isConvincing && ReadTotals(line, label, text, totals, isLegal: error is null))
            return totals?.Games.Count >= ConvincingTotals;

        error = error is null ? null : TotalsLine.Interruption(text) ?? error;
        hasSeenGame = true;
        expectsName = label is { Name: not null, IsSetApart: true, HasColon: false };
        sheet.Found.Add(error is null
            ? Labelled(label, game.ToGame(), recorded).CheckedAgainstTotal(null)
            : sheet.Problem(ColumnOf(line, label.End + error.Index), error.Message));
        return isConvincing;
    }

    // With tabs, the line came from a spreadsheet, where a column is a cell.
    private static int ColumnOf(ReadOnlySpan<char> line, int index) => line.Contains('\t') ? line[..index].Count('\t') + 1 : index + 1;

    private bool AreTotals(TotalsLine? totals) => totals is not null && (AreNumbersTotals || totals.IsEvident);

    private bool ReadRemark(ReadOnlySpan<char> line, LineLabel label, ReadOnlySpan<char> text, bool areTotals)
    {
        switch (Remarks.KindOf(line, label, text, areTotals))
        {
            case Remark.Bowler:
                sheet.Bowler = Cell.Name(line[label.End..].Trim(" ,;\t\""));
                return true;
            case Remark.Date:
                sheet.DateText = label.Date ?? line[label.End..].Trim(" ,;\t\"").ToString();
                return true;
            case Remark.Prose when hasSeenGame:
                var advice = text.IsWhiteSpace() ? "Put Bowler: before a name, or # before a comment." : "Start the line with # to make it a comment.";
                sheet.Found.Add(sheet.Problem(1, $"{Glyphs.Quote(line.Trim())} is not a game. {advice}"));
                return true;
            case Remark.Prose or Remark.Heading:
                sheet.Found.Add(sheet.Skipped());
                return true;
            default:
                return false;
        }
    }

    /// <param name="isLegal">Whether the text is also the start of a game.</param>
    private bool ReadTotals(ReadOnlySpan<char> line, LineLabel label, ReadOnlySpan<char> text, TotalsLine? totals, bool isLegal)
    {
        if (totals is null || (isLegal && !totals.AddsUp))
            return false;

        var column = ColumnOf(line, label.End + text.IndexOfAnyInRange('0', '9'));
        var couldBeFrames = isLegal && !AreNumbersTotals && totals.Sum is null
            && (totals.IsEvident ? sheet.Rules.BallsPerFrame == 3 : totals.Games is [_]);
        if (couldBeFrames)
        {
            var doubt = totals.Games is [var lone] ? $"'{lone}' could be a total or one frame. If it is a total" : "These could be totals or frames. If they are totals";
            sheet.Found.Add(sheet.Problem(column, $"{doubt}, put a header such as Name,Score above."));
            return true;
        }

        if (!AreTotals(totals))
            return false;

        hasSeenGame = AreNumbersTotals = true;
        if (!totals.AddsUp)
        {
            sheet.Found.Add(sheet.Problem(column, $"These games add up to {totals.Games.Sum()}, not {totals.Sum}."));
            return true;
        }

        var games = totals.Games.ConvertAll(total => Labelled(label, game: null, total));
        if (totals.IsSumInferred)
            games[^1] = games[^1].Warn(column, $"{totals.Sum} is the sum of the games before it, so it does not count as one.");
        sheet.Found.AddRange(games);
        return true;
    }

    private LoggedGame Labelled(LineLabel label, Game? game, int? recorded) =>
        new(sheet.Here(), sheet.Rules, game, recorded) { Bowler = label.Name ?? sheet.Bowler, DateText = label.Date ?? sheet.DateText };
}
