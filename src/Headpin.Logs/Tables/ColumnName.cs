using Headpin.Logs.Text;

namespace Headpin.Logs.Tables;

/// <summary>A column's header taken apart: <c>Frame3Ball1Split</c> is frame 3, ball 1, about "split".</summary>
/// <param name="Frame">
/// Zero for none. A number with no word to explain it counts as the frame, so "Game 2" is frame 2, about "game".
/// </param>
/// <param name="Ball">Zero for none.</param>
/// <param name="About">The remaining words, run together.</param>
internal readonly record struct ColumnName(int Frame, int Ball, string About)
{
    private static readonly string[] Ordinals =
        ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];
    private static readonly string[] Cardinals =
        ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

    public static ColumnName Parse(string header)
    {
        var words = Words.Of(header);
        var (frame, ball, about) = (0, 0, "");
        for (var i = 0; i < words.Count; i++)
        {
            var (word, next) = (words[i], At(words, i + 1));
            string? unit = null;
            var number = NumberOf(word);
            if (IsUnit(word) && NumberOf(next) is { } counted)
            {
                (unit, number) = (word, counted);
                i += IsOrdinalSuffix(At(words, i + 2)) ? 2 : 1;
            }
            else if (number is not null && (IsOrdinalSuffix(next) || Ordinals.Contains(word)))
            {
                i += IsOrdinalSuffix(next) ? 1 : 0;
                unit = IsUnit(At(words, i + 1)) ? words[++i] : null;
            }
            else if (frame > 0 && ball == 0 && word is "a" or "b" or "c" or "bonus" or "fill" or "extra")
            {
                number = word.Length == 1 ? word[0] - 'a' + 1 : 3;
            }

            if (number is null)
                about += IsUnit(word) && words.Count > 1 ? "" : word;
            else if (frame == 0 && !IsBallWord(unit))
                frame = number.Value;
            else if (ball == 0)
                ball = number.Value;
            else
                about += number;
        }

        return new ColumnName(frame, ball, about);
    }

    private static string At(List<string> words, int index) => index < words.Count ? words[index] : "";

    private static int? NumberOf(string word) =>
        Cell.Number(word)
            ?? (Math.Max(Array.IndexOf(Ordinals, word), Array.IndexOf(Cardinals, word)) is var index and >= 0
                ? index + 1
                : null);

    private static bool IsOrdinalSuffix(string word) => word is "st" or "nd" or "rd" or "th";

    private static bool IsUnit(string word) =>
        IsBallWord(word) || word is "frame" or "frm" or "fr" or "f" or "box" or "inning" or "runde";

    private static bool IsBallWord(string? word) => word
        is "ball" or "b" or "roll" or "r" or "throw" or "t" or "shot" or "s" or "try" or "attempt" or "delivery"
            or "bowl"
        or "wurf" or "w" or "lancer" or "boule" or "tiro" or "bola" or "worp";
}
