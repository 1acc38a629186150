using System.Globalization;

namespace Headpin.Logs.Dates;

/// <summary>A moment as programs log it: seconds or milliseconds since 1970.</summary>
internal static class UnixTime
{
    // From 1990 to 2100. Other long numbers are ids, or dates such as 20250314.
    private const double EarliestSecond = 631_152_000, LatestSecond = 4_102_444_800;

    public static DateTimeOffset? Parse(ReadOnlySpan<char> text)
    {
        if (text.Length < 10 || !double.TryParse(
            text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
            return null;

        // A spreadsheet shortens a long number to 1.74195E+12, which has lost the hours that decide the day.
        if (text.IndexOfAny('E', 'e') is >= 0 and < 9)
            return null;

        var seconds = number > LatestSecond ? number / 1000 : number;
        return seconds is >= EarliestSecond and <= LatestSecond
            ? DateTimeOffset.FromUnixTimeSeconds((long)seconds)
            : null;
    }
}
