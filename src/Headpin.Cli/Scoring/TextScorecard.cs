using System.Globalization;
using System.Text;
using Headpin.Logs;
using Headpin.Rules;

namespace Headpin.Cli.Scoring;

/// <summary>Draws a game as a boxed scorecard that fits 80 columns.</summary>
internal static class TextScorecard
{
    private const string Bold = "\e[1m", Green = "\e[1;32m", Cyan = "\e[1;36m", Red = "\e[1;31m", Plain = "\e[0m";

    public static string Of(LoggedGame logged, bool inColour)
    {
        var date = logged.Date?.ToString("O", CultureInfo.InvariantCulture) ?? logged.DateText;
        var rules = logged.Rules == RuleSet.TenPin ? null : logged.Rules.Name;
        string?[] parts = [logged.Bowler, date, logged.Facts.League, logged.Facts.Ball, rules];
        var title = Terminal.Printable(string.Join(", ", parts.Where(part => !string.IsNullOrEmpty(part))));
        var card = logged.Game is null ? $"Final score {logged.Score} (total only)\n" : Of(logged.Game, inColour);
        return title.Length == 0 ? card : $"{title}\n{card}";
    }

    public static string Of(Game game, bool inColour)
    {
        var card = new StringBuilder();
        AppendRule(card, game, '┌', '┬', '┐', isNumbered: true);
        foreach (var frame in game.Frames)
            AppendBalls(card.Append('│'), frame, inColour);
        card.Append("│\n");
        foreach (var frame in game.Frames)
            card.Append('│').Append($"{frame.Total} ".PadLeft(WidthOf(frame)));
        card.Append("│\n");
        AppendRule(card, game, '└', '┴', '┘', isNumbered: false);

        var score = Paint($"{game.Score}", Bold, inColour);
        return card.Append(game.IsComplete
            ? $"Final score {score}\n"
            : $"Score {score} so far, best finish {game.BestFinish}\n").ToString();
    }

    private static int WidthOf(Frame frame) => frame.Number == 10 ? 9 : 6;

    private static void AppendRule(StringBuilder card, Game game, char left, char middle, char right, bool isNumbered)
    {
        foreach (var frame in game.Frames)
            card.Append(frame.Number == 1 ? left : middle)
                .Append((isNumbered ? $"─ {frame.Number} " : "").PadRight(WidthOf(frame), '─'));
        card.Append(right).Append('\n');
    }

    /// <summary>A space parts the balls, unless brackets already do.</summary>
    private static void AppendBalls(StringBuilder card, Frame frame, bool inColour)
    {
        var (text, width, wasSplit) = ("", 0, false);
        foreach (var ball in frame.Balls)
        {
            var mark = ball.IsSplit ? $"({ball.Mark})" : ball.Mark;
            var gap = width == 0 || ball.IsSplit || wasSplit ? "" : " ";
            text += gap + Paint(
                mark, ball.IsStrike ? Green : ball.IsSpare ? Cyan : ball.IsSplit || ball.IsFoul ? Red : null, inColour);
            (width, wasSplit) = (width + gap.Length + mark.Length, ball.IsSplit);
        }

        var right = width < WidthOf(frame) ? 1 : 0;
        card.Append(' ', Math.Max(0, WidthOf(frame) - width - right)).Append(text).Append(' ', right);
    }

    private static string Paint(string text, string? colour, bool inColour) =>
        inColour && colour is not null ? colour + text + Plain : text;
}
