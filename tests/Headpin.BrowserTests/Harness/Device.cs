using System.Collections.Concurrent;
using Deque.AxeCore.Playwright;

namespace Headpin.BrowserTests;

/// <summary>
/// A browser with storage of its own. Disposing it fails the test if any of its tabs logged an error.
/// </summary>
internal sealed class Device : IAsyncDisposable
{
    /// <summary>Only a bound on a test that has already failed: nothing is timed.</summary>
    public const int PatienceMilliseconds = 90_000;

    private readonly string url;

    private Device(IBrowserContext context, string url)
    {
        (Context, this.url) = (context, url);
        context.SetDefaultTimeout(PatienceMilliseconds);
        context.WebError += (_, error) => Errors.Enqueue(error.Error);
        context.Console += (_, message) =>
        {
            if (message.Type == "error")
                Errors.Enqueue(message.Text);
        };
    }

    public IBrowserContext Context { get; }

    /// <summary>A test that causes errors on purpose clears these.</summary>
    public ConcurrentQueue<string> Errors { get; } = [];

    public static Task<Device> Phone(App app) =>
        Of(app, new() { ViewportSize = new() { Width = 390, Height = 844 }, HasTouch = true, IsMobile = true });

    public static Task<Device> Desktop(App app) =>
        Of(app, new() { ViewportSize = new() { Width = 900, Height = 560 } });

    public static async Task<Device> Of(App app, BrowserNewContextOptions options, string? url = null)
    {
        options.ServiceWorkers ??= ServiceWorkerPolicy.Block;
        // Without a GPU, most of a test's time goes on filling pixels.
        options.DeviceScaleFactor ??= 0.5f;
        options.ReducedMotion ??= ReducedMotion.Reduce;
        return new Device(await app.Browser.NewContextAsync(options), url ?? app.Url);
    }

    public async Task<IPage> Open(string route = "")
    {
        var page = await Context.NewPageAsync();
        await page.GotoAsync($"{url}#{route}");
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        await Context.DisposeAsync();
        Assert.True(Errors.IsEmpty, string.Join('\n', Errors));
    }
}

internal static class PageExtensions
{
    public static ILocator Button(this IPage page, string name, bool exact = true) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = exact });

    public static ILocator Scorecard(this IPage page) => page.GetByRole(AriaRole.Table, new() { Name = "Scorecard" });

    public static async Task AssertAccessible(this IPage page)
    {
        var faults = (await page.RunAxe()).Violations
            .Where(fault => fault.Impact is "serious" or "critical")
            .Select(fault => $"{fault.Id}: {string.Join(", ", fault.Nodes.Select(node => node.Html))}")
            .ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }
}
