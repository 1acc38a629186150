using Headpin.Logs.Text;
using Headpin.Rules;

namespace Headpin.Logs.Lines;

/// <summary>Text that could be games known only by their totals, such as <c>143 98 201 = 442</c>.</summary>
/// <param name="Sum">What the line gives as the sum of the series, if it does.</param>
/// <param name="IsSumInferred">Whether nothing but its value shows that the last number is the sum.</param>
internal sealed record TotalsLine(List<int> Games, int? Sum, bool IsSumInferred = false)
{
    /// <summary>From here up, a number is too long to be a ten-pin frame.</summary>
    public const int ThreeDigits = 100;

    // One game may well equal the two before it, but hardly the three.
    private const int FewestToInferSum = 3;

    public bool AddsUp => Sum is null || Sum == Games.Sum();

    /// <summary>Whether the numbers could not be ten-pin frames, as 72 and 81 could.</summary>
    public bool IsEvident => Games.Exists(total => total >= ThreeDigits) || (Sum is not null && AddsUp);

    /// <summary>Null unless the text holds only numbers, fewer than a game has frames, and each could be a total and not a ball.</summary>
    public static TotalsLine? Read(ReadOnlySpan<char> text)
    {
        text = text.Trim(" ,;|\t");
        var last = text.TrimEnd(')');
        var before = last.TrimEnd("0123456789");
        var sum = Cell.Number(last[before.Length..]);
        var hasSum = sum > Cell.HighestScore || (sum > Rack.Size && before.TrimEnd() is [.., '=' or '(']);
        if (Numbers(hasSum ? before.TrimEnd("=( \t/-") : text) is not { Count: > 0 and < Game.FrameCount } games)
            return null;

        return !hasSum && games.Count > FewestToInferSum && games.Sum() == 2 * games[^1]
            ? new(games[..^1], games[^1], IsSumInferred: true)
            : new(games, hasSum ? sum : null);
    }

    /// <summary>Where text that starts as totals stops being them, as in <c>143 160 avg 151</c>. Null for any other text.</summary>
    public static NotationError? Interruption(ReadOnlySpan<char> text)
    {
        var (count, isEvident) = (0, false);
        for (var tokens = new Tokens(text, 0); tokens.MoveNext(); count++)
        {
            if (Total(tokens.Current) is { } total)
                isEvident |= total >= ThreeDigits && count < 2;
            else if (isEvident && count > 1)
                return new(tokens.Start, $"{Glyphs.Quote(tokens.Current)} is not a total like those before it. Put # before a remark.");
            else
                break;
        }

        return null;
    }

    private static List<int>? Numbers(ReadOnlySpan<char> text)
    {
        var numbers = new List<int>();
        for (var tokens = new Tokens(Unjoined(text), 0); tokens.MoveNext();)
        {
            if (Total(tokens.Current) is not { } number)
                return null;
            numbers.Add(number);
        }

        return numbers;
    }

    /// <summary>Spaces out 150/162/171 or 98-120-131. With fewer long numbers, it is as likely to be marks.</summary>
    private static ReadOnlySpan<char> Unjoined(ReadOnlySpan<char> text)
    {
        if (text.ContainsAny('X', 'x'))
            return text;

        var parts = string.Concat(text.ToString().Select(c => Glyphs.IsDash(c) ? '/' : c)).Split('/', StringSplitOptions.TrimEntries);
        var numbers = Array.ConvertAll(parts, part => Cell.Number(part));
        return !numbers.Contains(null) && numbers.Count(number => number >= ThreeDigits) > 1 ? string.Join(' ', parts) : text;
    }

    private static int? Total(ReadOnlySpan<char> word) =>
        word[0] != '0' && Cell.Number(word) is > Rack.Size and <= Cell.HighestScore and var number ? number : null;
}
