namespace Headpin.Records.Transfer;

/// <summary>
/// Keeps a spreadsheet from taking a name for a formula, or a pair of lanes such as 11-12 for a date.
/// </summary>
internal static class SpreadsheetText
{
    public static string Guard(string text) => IsAtRisk(text) ? $"'{text}" : text;

    public static string Unguard(string cell) => cell is ['\'', ..] && IsAtRisk(cell) ? cell[1..] : cell;

    // Apostrophes are looked past, so that text which begins with one of its own comes back with it.
    private static bool IsAtRisk(string text) => text.TrimStart('\'') switch
    {
        ['=' or '+' or '-' or '@', ..] => true,
        [>= '0' and <= '9', .., >= '0' and <= '9'] digits =>
            digits.AsSpan().ContainsAny('-', '/')
                && digits.All(letter => char.IsAsciiDigit(letter) || letter is '-' or '/'),
        _ => false,
    };
}
