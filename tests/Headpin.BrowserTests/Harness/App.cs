using Headpin.Server;
using Microsoft.AspNetCore.Builder;

// Software WebGL takes every core it can find, so browsers take turns.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Headpin.BrowserTests;

/// <summary>The published site on the tool's own server, and a Chromium to open it in.</summary>
public sealed class App : IAsyncLifetime
{
    private readonly WebApplication server = SiteServer.Create(Site.Folder(), port: 0, onLocalNetwork: false);
    private IPlaywright playwright = null!;

    public IBrowser Browser { get; private set; } = null!;

    public string Url => $"{server.Urls.First()}/";

    public async Task InitializeAsync()
    {
        await server.StartAsync();
        playwright = await Playwright.CreateAsync();
        Browser = await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = FindChromium(),
            Args = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"],
        });
        SetDefaultExpectTimeout(Device.PatienceMilliseconds);
    }

    public async Task DisposeAsync()
    {
        await Browser.DisposeAsync();
        playwright.Dispose();
        await server.DisposeAsync();
    }

    /// <summary>Null leaves it to Playwright's own download.</summary>
    private static string? FindChromium()
    {
        if (Environment.GetEnvironmentVariable("CHROMIUM") is { Length: > 0 } chosen)
            return chosen;

        string[] names = ["chromium", "chromium-browser", "google-chrome"];
        string[] usualPlaces =
        [
            "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
            @"C:\Program Files\Google\Chrome\Application\chrome.exe",
            @"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
        ];
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name)))
            .Concat(usualPlaces)
            .FirstOrDefault(File.Exists);
    }
}

[CollectionDefinition(nameof(App))]
public sealed class SharedApp : ICollectionFixture<App>;
