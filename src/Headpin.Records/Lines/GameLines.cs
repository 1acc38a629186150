using Headpin.Records.Text;
using Headpin.Rules;

namespace Headpin.Records.Lines;

/// <summary>Reads lines that have no header: each is a game, some totals, or a remark about the games.</summary>
internal sealed class GameLines(SheetContext sheet)
{
    // No title reads as a legal game of this many balls.
    private const int ConvincingBalls = 6;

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
        var isConvincing = error is null && (game.Position.IsOver || (game.Count >= ConvincingBalls && !Remarks.IsRule(line)));
        if (!isConvincing && ReadAsOther(line, label, text, isLegal: error is null))
            return false;

        hasSeenGame = true;
        expectsName = label is { Name: not null, IsSetApart: true, HasColon: false };
        sheet.Found.Add(error is null
            ? Labelled(label, game.ToGame(), recorded).CheckedAgainstTotal(null)
            : sheet.Problem(ColumnOf(line, label.End + error.Index), error.Message));
        return isConvincing;
    }

    // With tabs, the line came from a spreadsheet, where a column is a cell.
    private static int ColumnOf(ReadOnlySpan<char> line, int index) => line.Contains('\t') ? line[..index].Count('\t') + 1 : index + 1;

    /// <summary>The numbers on a line that holds nothing else, if each could be a game's total and not a ball.</summary>
    private static List<int>? Numbers(ReadOnlySpan<char> text)
    {
        List<int>? numbers = null;
        for (var tokens = new Tokens(text, 0); tokens.MoveNext();)
        {
            if (tokens.Current[0] == '0' || Cell.Number(tokens.Current) is not (> Rack.Size and <= Cell.HighestScore and var number))
                return null;
            (numbers ??= []).Add(number);
        }

        return numbers;
    }

    /// <summary>The totals on a line, less the sum of the series if that follows <c>=</c> or is too high for a game.</summary>
    private static List<int>? Totals(ReadOnlySpan<char> text)
    {
        text = text.TrimEnd(" ,;|\t");
        var games = text.TrimEnd("0123456789");
        var sum = Cell.Number(text[games.Length..]);
        var isSeries = sum > Cell.HighestScore || games.TrimEnd() is [.., '='];
        return isSeries && Numbers(games.TrimEnd("= \t")) is [_, _, ..] totals && totals.Sum() == sum ? totals : Numbers(text);
    }

    private bool ReadAsOther(ReadOnlySpan<char> line, LineLabel label, ReadOnlySpan<char> text, bool isLegal)
    {
        var totals = Totals(text);
        var areTotals = totals is { Count: < Game.FrameCount } && (AreNumbersTotals || totals.Exists(total => total >= 100));
        switch (Remarks.KindOf(line, label, text, areTotals))
        {
            case Remark.Bowler:
                sheet.Bowler = Cell.Name(line[label.End..].Trim(" ,;\t\""));
                return true;
            case Remark.Date:
                sheet.DateText = label.Date ?? line[label.End..].Trim(" ,;\t\"").ToString();
                return true;
            case Remark.Prose when hasSeenGame:
                sheet.Found.Add(sheet.Problem(1, $"{Glyphs.Quote(line.Trim())} is not a game. Start the line with # to make it a comment."));
                return true;
            case Remark.Prose or Remark.Heading:
                sheet.Found.Add(sheet.Skipped());
                return true;
        }

        var isAlsoFrame = isLegal && sheet.Rules.BallsPerFrame == 3 && !AreNumbersTotals && totals is [_];
        if (areTotals && !isAlsoFrame)
        {
            hasSeenGame = AreNumbersTotals = true;
            sheet.Found.AddRange(totals!.Select(total => Labelled(label, game: null, total)));
            return true;
        }

        if (totals is not [var lone] || !isLegal)
            return false;
        var column = ColumnOf(line, label.End + text.IndexOfAnyInRange('0', '9'));
        sheet.Found.Add(
            sheet.Problem(column, $"'{lone}' could be a total or one frame. If it is a total, put a header such as Name,Score above it."));
        return true;
    }

    private LoggedGame Labelled(LineLabel label, Game? game, int? recorded) =>
        new(sheet.Here(), sheet.Rules, game, recorded) { Bowler = label.Name ?? sheet.Bowler, DateText = label.Date ?? sheet.DateText };
}
