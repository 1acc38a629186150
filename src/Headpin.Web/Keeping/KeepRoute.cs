using Headpin.Web.Shell;

namespace Headpin.Web.Keeping;

/// <summary>Each tab has its game in its own address, as <c>#keep=SERIES/2</c>, so that a reload returns to it.</summary>
internal static class KeepRoute
{
    /// <summary>The set-up, even while a series is under way.</summary>
    public static string New { get; } = new Route(Route.KeepScore, "new").ToString();

    public static string To(string series, int number) => new Route(Route.KeepScore, $"{Uri.EscapeDataString(series)}/{number}").ToString();

    public static (string Series, int Number)? Parse(string? argument) =>
        argument?.Split('/') is [var series, var digits] && int.TryParse(digits, out var number)
            ? (Uri.UnescapeDataString(series), number)
            : null;
}
