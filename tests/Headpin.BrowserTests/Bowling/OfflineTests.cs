using Headpin.Server;
using Microsoft.Extensions.Hosting;

namespace Headpin.BrowserTests.Bowling;

/// <summary>
/// These serve an exported copy of the site from a sub-path, so that they can stop the server and change the files.
/// </summary>
[Collection(nameof(App))]
public sealed class OfflineTests : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("headpin-");
    private readonly Microsoft.AspNetCore.Builder.WebApplication server;
    private readonly App app;

    public OfflineTests(App app)
    {
        this.app = app;
        Site.Export(Folder);
        server = SiteServer.Create(root.FullName, port: 0, onLocalNetwork: false);
        server.Start();
    }

    private string Folder => Path.Combine(root.FullName, "games", "bowling");

    public void Dispose()
    {
        ((IDisposable)server).Dispose();
        root.Delete(recursive: true);
    }

    [Fact]
    public async Task After_one_visit_it_is_installable_and_plays_with_no_server()
    {
        await using var device = await Visitor();
        var hosts = new HashSet<string>();
        device.Context.Request += (_, request) => hosts.Add(new Uri(request.Url).Host);
        var page = await Installed(device);
        var kept = await page.EvaluateAsync<string[]>(
            "async () => (await (await caches.open((await caches.keys())[0])).keys()).map((request) => request.url)");
        var manifest = await (await device.Context.NewCDPSessionAsync(page)).SendAsync("Page.getAppManifest");

        await server.StopAsync();
        await page.CloseAsync();
        page = await device.Open("match");
        await page.Bowl();

        await Expect(page.Announcement()).ToContainTextAsync("frame 1:");
        Assert.All(kept, url => Assert.DoesNotMatch(@"(?i)online|nojekyll|\.(br|gz)$", url));
        Assert.Empty(manifest!.Value.GetProperty("errors").EnumerateArray());
        Assert.Equal(["127.0.0.1"], hosts.Where(host => host.Length > 0));
    }

    [Fact]
    public async Task An_update_waits_for_the_title_screen()
    {
        await using var device = await Visitor();
        var page = await Installed(device);
        var worker = Path.Combine(Folder, "service-worker.js");
        await File.WriteAllTextAsync(
            worker,
            (await File.ReadAllTextAsync(worker)).Replace("version:\"", "version:\"next ", StringComparison.Ordinal));

        await page.EvaluateAsync(
            "async () => { window.isOldPage = true; await (await navigator.serviceWorker.ready).update(); }");
        await page.EvaluateAsync("async () => { while (!(await navigator.serviceWorker.ready).waiting) await new Promise((again) => setTimeout(again, 50)); }");
        Assert.Equal(2, (await CacheNames(page)).Length);
        Assert.True(await page.EvaluateAsync<bool>("window.isOldPage === true"));

        await page.Button("Back").ClickAsync();
        await page.WaitForFunctionAsync("() => !window.isOldPage && document.querySelector('.title')");
        Assert.Contains("next ", Assert.Single(await CacheNames(page)), StringComparison.Ordinal);
    }

    private static Task<string[]> CacheNames(IPage page) => page.EvaluateAsync<string[]>("caches.keys()");

    private static async Task<IPage> Installed(Device device)
    {
        var page = await device.Open("keep");
        await page.WaitForFunctionAsync("() => navigator.serviceWorker.controller !== null");
        return page;
    }

    private Task<Device> Visitor() => Device.Of(
        app, new() { ServiceWorkers = ServiceWorkerPolicy.Allow, ViewportSize = new() { Width = 390, Height = 700 } },
        $"{server.Urls.First()}/games/bowling/");
}
