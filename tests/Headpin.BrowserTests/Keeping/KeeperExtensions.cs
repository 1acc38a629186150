namespace Headpin.BrowserTests;

/// <summary>Keeps score as a bowler does, and reaches the database as another program on the same site could.</summary>
internal static class KeeperExtensions
{
    public const string NineStrikes = "xxxxxxxxx";

    public static async Task<IPage> StartKeeping(this Device device, params string[] bowlers)
    {
        var page = await device.Open("keep");
        foreach (var (index, name) in bowlers.Index())
        {
            if (index > 0)
                await page.Button("Add a bowler").ClickAsync();
            await page.GetByLabel($"Bowler {index + 1}", new() { Exact = true }).FillAsync(name);
        }

        await page.Button("Start").ClickAsync();
        await page.Button("Strike").WaitForAsync();
        return page;
    }

    public static async Task Tap(this IPage page, params string[] buttons)
    {
        foreach (var name in buttons)
            await page.Button(name).ClickAsync();
    }

    public static async Task Fill(this IPage page, params (string Label, string Text)[] fields)
    {
        foreach (var (label, text) in fields)
            await page.GetByLabel(label, new() { Exact = true }).FillAsync(text);
    }

    public static Task Shows(this IPage page, params string[] scores) =>
        Expect(page.Scorecard().Locator("td.score")).ToHaveTextAsync(scores);

    public static Task Lists(this IPage page, params string[] scores) =>
        Expect(page.Locator(".game-list .score")).ToHaveTextAsync(scores);

    public static ILocator Pad(this IPage page) => page.GetByRole(AriaRole.Region, new() { Name = "Enter a ball" });

    public static async Task<string> FileFrom(this IPage page, string button)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => page.Button(button).First.ClickAsync());
        return await download.PathAsync();
    }

    public static Task Pick(this IPage page, string name, byte[] content) =>
        page.GetByLabel("Restore or import")
            .SetInputFilesAsync(
                new FilePayload { Name = name, MimeType = "application/octet-stream", Buffer = content });

    public static string Fixture(string name) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Fixtures", name));

    /// <summary>
    /// Makes the database as a version of the app left it, before this one has ever run, and then opens a route.
    /// </summary>
    /// <param name="content">JSON: for each store, its records by key.</param>
    public static async Task<IPage> OpenWithDatabase(this Device device, string content, string route, int version = 1)
    {
        await device.Context.RouteAsync("**/bundle/main.js", request =>
            request.FulfillAsync(new() { ContentType = "text/javascript", Body = "" }), new() { Times = 1 });
        var page = await device.Open(route);
        await page.EvaluateAsync(
            """
            ([content, version]) => new Promise(done => {
                const opening = indexedDB.open("headpin", version);
                opening.onupgradeneeded = () => {
                    opening.result.createObjectStore("set-aside", { autoIncrement: true });
                    for (const [name, records] of Object.entries(JSON.parse(content))) {
                        const store = opening.result.createObjectStore(name);
                        for (const [key, value] of Object.entries(records)) store.put(value, key);
                    }
                };
                opening.onsuccess = () => done(opening.result.close());
            })
            """,
            new object[] { content, version });
        await page.Reload();
        return page;
    }

    public static Task<string[]> Stored(this IPage page, string store) => page.EvaluateAsync<string[]>(
        """
        store => new Promise(done => {
            const opening = indexedDB.open("headpin");
            opening.onsuccess = () => {
                const reading = opening.result.transaction(store).objectStore(store).getAll();
                reading.onsuccess = () => done(reading.result.map(value => typeof value == "string" ? value : JSON.stringify(value)));
                opening.result.close();
            };
        })
        """,
        store);
}
