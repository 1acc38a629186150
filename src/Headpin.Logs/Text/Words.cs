namespace Headpin.Logs.Text;

/// <summary>
/// Reduces a label to its words, so that <c>Frame1Ball2</c>, <c>FRAME_1_BALL_2</c> and <c>Frame 1, ball 2</c> are the
/// same.
/// </summary>
internal static class Words
{
    private const int LongestLabel = 100;

    /// <summary>
    /// The runs of letters, in lower case, and the runs of digits. None for text too long to be a label.
    /// </summary>
    public static List<string> Of(ReadOnlySpan<char> label)
    {
        var words = new List<string>();
        for (var at = 0; at < label.Length && label.Length <= LongestLabel;)
        {
            var start = at++;
            var isNumber = char.IsAsciiDigit(label[start]);
            if (!isNumber && !char.IsLetter(label[start]))
                continue;
            while (at < label.Length && (isNumber ? char.IsAsciiDigit(label[at]) : char.IsLetter(label[at])))
                at++;
            words.Add(label[start..at].ToString().ToLowerInvariant());
        }

        return words;
    }

    /// <summary>Like <see cref="Of"/>, but a capital also starts a word, as in <c>bowlerNickname</c>.</summary>
    public static List<string> OfIdentifier(string label) => Of(string.Concat(
        label.Select((c, at) => at > 0 && char.IsUpper(c) && char.IsLower(label[at - 1]) ? $" {c}" : $"{c}")));

    /// <summary>Whether a number after this word belongs to it, as in Game 1 and Player 2.</summary>
    public static bool TakesNumber(ReadOnlySpan<char> word) =>
        Key(word) is "game" or "gm" or "week" or "wk" or "round" or "player" or "bowler" or "team";

    /// <summary>The words run together, so that where a label puts its spaces does not matter.</summary>
    public static string Key(ReadOnlySpan<char> label)
    {
        Span<char> key = stackalloc char[LongestLabel];
        var length = 0;
        foreach (var c in label.Length <= LongestLabel ? label : [])
        {
            if (char.IsAsciiDigit(c) || char.IsLetter(c))
                key[length++] = char.ToLowerInvariant(c);
        }

        return new string(key[..length]);
    }

    /// <summary>
    /// Whether a label introduces a figure about several games, in a place where it cannot be a name.
    /// </summary>
    public static bool IsExtreme(ReadOnlySpan<char> label) =>
        label.Length is > 2 and < 6 && char.IsLetter(label[0])
            && Key(label) is "max" or "min" or "best" or "worst" or "count" or "pins";

    /// <summary>
    /// Whether a label, in place of a bowler's name, stands for a whole side. Elsewhere "Team" is a kind of event.
    /// </summary>
    public static bool IsSide(ReadOnlySpan<char> label) =>
        label.Equals("team", StringComparison.OrdinalIgnoreCase)
        || label.Equals("opponents", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Whether a label introduces a figure about several games. "Max" and "Best" are left out, being names too.
    /// </summary>
    public static bool IsSummary(ReadOnlySpan<char> label) =>
        label.Length > 2 && char.IsLetter(label[0]) && Of(label) switch
        {
            ["total" or "totals" or "subtotal" or "average" or "averages" or "avg" or "summary", ..] => true,
            [.., "total" or "totals" or "average" or "avg"] => true,
            ["high" or "highest" or "low" or "lowest" or "best" or "worst", "game" or "score" or "series"] => true,
            ["series" or "sum" or "mean" or "median" or "high" or "low" or "maximum" or "minimum" or "overall"] => true,
            ["handicap" or "hdcp" or "hcp" or "scratch" or "ave" or "pinfall" or "stdev" or "games" or "points"] =>
                true,
            ["team" or "with", "handicap" or "hdcp" or "hcp" or "scratch" or "score" or "series" or "points" or "total",
                ..] => true,
            ["team" or "season" or "league", "high" or "low" or "best", ..] => true,
            ["scratch" or "handicap" or "hdcp", "series" or "pins"] or ["games" or "points", "played" or "won"] => true,
            ["summe" or "gesamt" or "schnitt" or "durchschnitt" or "moyenne" or "promedio" or "totaal"
                or "gemiddelde"] =>
                    true,
            _ => false,
        };
}
