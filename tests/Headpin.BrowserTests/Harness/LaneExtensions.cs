using Headpin.Play;

namespace Headpin.BrowserTests;

/// <summary>Plays the 3D game as a player does.</summary>
internal static class LaneExtensions
{
    public const double SecondsToMark = PowerBar.SecondsToFull * PowerBar.Mark;

    public static Task Reaches(this IPage page, params string[] phases) =>
        page.Locator(string.Join(',', phases.Select(phase => $".hud[data-phase={phase}]"))).WaitForAsync();

    public static ILocator Announcement(this IPage page) => page.Locator(".hud [aria-live]");

    public static ILocator Modal(this IPage page, string? name = null) =>
        page.GetByRole(AriaRole.Dialog, new() { Name = name });

    /// <summary>
    /// Holds and releases Space. The events carry their own times, so that a slow machine throws the same ball.
    /// </summary>
    public static async Task Throw(this IPage page, double heldSeconds = SecondsToMark)
    {
        await page.Reaches("Aiming");
        var session = await page.Context.NewCDPSessionAsync(page);
        var start = Now() - heldSeconds;
        foreach (var (type, timestamp) in new[] { ("keyDown", start), ("keyUp", start + heldSeconds) })
            await session.SendAsync(
                "Input.dispatchKeyEvent",
                new() { ["type"] = type, ["code"] = "Space", ["key"] = " ", ["timestamp"] = timestamp });
    }

    /// <summary>A finger's stroke through these points, lasting a quarter of a second.</summary>
    public static async Task Swipe(this IPage page, params (int X, int Y)[] points)
    {
        var session = await page.Context.NewCDPSessionAsync(page);
        var start = Now() - 0.25;
        foreach (var (index, (x, y)) in points.Index())
            await Touch(index == 0 ? "touchStart" : "touchMove", [new { x, y }], 0.25 * index / (points.Length - 1));
        await Touch("touchEnd", [], 0.25);

        Task Touch(string type, object[] fingers, double seconds) =>
            session.SendAsync(
                "Input.dispatchTouchEvent",
                new() { ["type"] = type, ["touchPoints"] = fingers, ["timestamp"] = start + seconds });
    }

    /// <summary>Presses a key that does nothing but skip, until the game wants the player again.</summary>
    public static async Task SkipAhead(this IPage page)
    {
        while (await page.Locator(".hud").GetAttributeAsync("data-phase") is not ("Aiming" or "Waiting" or "Failed"))
        {
            await page.Keyboard.PressAsync("z");
            await Task.Delay(50);
        }
    }

    public static async Task Bowl(this IPage page, double heldSeconds = SecondsToMark)
    {
        await page.Throw(heldSeconds);
        await page.SkipAhead();
    }

    public static async Task Press(this IPage page, string key, int times)
    {
        for (var press = 0; press < times; press++)
            await page.Keyboard.PressAsync(key);
    }

    public static Task<int> Meter(this IPage page, string name) =>
        page.EvaluateAsync<int>("name => headpin.alley.meters()[name]", name);

    private static double Now() => DateTimeOffset.UtcNow.ToUnixTimeMilliseconds() / 1000.0;
}
