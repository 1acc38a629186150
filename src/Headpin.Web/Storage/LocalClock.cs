using System.Runtime.InteropServices.JavaScript;

namespace Headpin.Web.Storage;

/// <summary>
/// The time, and the day on the player's own calendar, which the browser knows without .NET's time zone data.
/// </summary>
internal static partial class LocalClock
{
    /// <summary>In Unix milliseconds.</summary>
    public static long Now => DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();

    public static DateOnly Today => DayOf(DateTimeOffset.UtcNow);

    public static DateOnly DayOf(DateTimeOffset time) =>
        DateOnly.FromDateTime(time.UtcDateTime.AddMinutes(MinutesAheadOfUtc(time.ToUnixTimeMilliseconds())));

    [JSImport("globalThis.headpin.storage.minutesAheadOfUtc")]
    private static partial double MinutesAheadOfUtc(double unixMilliseconds);
}
