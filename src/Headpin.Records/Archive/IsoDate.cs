using System.Globalization;

namespace Headpin.Records.Archive;

/// <summary>A date as every format here writes it, and as a browser's date field does: 2025-03-14.</summary>
public static class IsoDate
{
    private const string Pattern = "yyyy-MM-dd";

    public static string? Write(DateOnly? date) => date?.ToString(Pattern, CultureInfo.InvariantCulture);

    public static DateOnly? Read(string? text) =>
        DateOnly.TryParseExact(text, Pattern, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : null;
}
