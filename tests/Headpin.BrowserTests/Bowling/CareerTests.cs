namespace Headpin.BrowserTests.Bowling;

[Collection(nameof(App))]
public class CareerTests(App app)
{
    [Fact]
    public async Task A_Tour_event_goes_on_through_a_reload_and_its_result_reaches_History()
    {
        await using var desktop = await Device.Desktop(app);
        var page = await desktop.Open("tour");
        await page.Button("House Match", exact: false).ClickAsync();
        await page.AssertAccessible();
        await page.Button("Start").ClickAsync();
        await page.Bowl();
        var score = await page.Scorecard().Locator("td.score").First.InnerTextAsync();

        await page.Reload();
        await Expect(page.Scorecard().Locator("td.score").First).ToHaveTextAsync(score);
        await page.SkipAhead();
        while (await page.Locator(".hud").GetAttributeAsync("data-phase") != "Waiting")
            await page.Bowl();

        var rating = await page.GetByLabel("What changed").Locator("b").First.InnerTextAsync();
        await page.AssertAccessible();
        await page.GoTo("history");
        await Expect(page.GetByRole(AriaRole.Heading, new() { Name = rating })).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Each_player_has_their_own_level_and_hand_and_is_remembered()
    {
        await using var desktop = await Device.Desktop(app);
        var page = await desktop.Open("setup");
        await page.Button("Add a friend").ClickAsync();
        await page.GetByLabel("Name of bowler 2").FillAsync("Lefty");
        await page.Button("options of bowler 2", exact: false).ClickAsync();
        await page.GetByLabel("Expert").CheckAsync();
        await page.GetByLabel("Left", new() { Exact = true }).CheckAsync();
        await page.Button("Done").ClickAsync();
        await page.Button("Start").ClickAsync();

        await Expect(page.Button("Coach")).ToBeVisibleAsync();
        while (await page.Scorecard().Locator("tr[aria-current] th").InnerTextAsync() != "Lefty")
            await page.Bowl();
        await Expect(page.Button("Coach")).ToBeHiddenAsync();

        await page.GoTo("setup");
        await page.Button("Remove bowler 2").ClickAsync();
        await page.Button("Lefty").ClickAsync();
        await Expect(page.Button("options of bowler 2", exact: false)).ToHaveTextAsync("Expert, left");
    }

    [Fact]
    public async Task A_ball_is_explained_and_Free_Play_keeps_its_lane_through_a_reload()
    {
        await using var desktop = await Device.Desktop(app);
        var page = await desktop.Open("free");
        await page.Reaches("Aiming");
        await page.Button("Lane").ClickAsync();
        await page.GetByLabel("Sport").CheckAsync();
        await page.Button("Bowl").ClickAsync();

        await page.Bowl(heldSeconds: 1);

        await Expect(page.Locator(".review")).ToHaveTextAsync("Over the mark, so it went right. Let go a touch sooner");
        await Expect(page.GetByRole(AriaRole.Img, new() { Name = "The last ball's path" })).ToBeVisibleAsync();
        await page.Reload();
        await Expect(page.Locator(".mode-card")).ToContainTextAsync("Sport oil");
        await Expect(page.Locator(".mode-card")).ToContainTextAsync("0/1");
    }
}
