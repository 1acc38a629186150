using Headpin.Play.Challenge;

namespace Headpin.BrowserTests.Bowling;

[Collection(nameof(App))]
public class ModeTests(App app)
{
    [Fact]
    public async Task The_first_pattern_is_passed_from_its_hint_and_stays_passed()
    {
        await using var desktop = await Device.Desktop(app);
        var page = await desktop.Open("challenge");
        await page.Reaches("Aiming");
        await page.AssertAccessible();

        await page.Keyboard.PressAsync("t");
        await page.Press("a", 5);
        await page.Bowl();
        await Expect(page.GetByText("Now playing")).ToBeVisibleAsync();
        await Expect(page.Locator(".figures div:last-child")).ToHaveTextAsync("throws0");
        await page.Keyboard.PressAsync("t");

        await page.Button("Coach").ClickAsync();
        await page.Button("Line up").ClickAsync();
        await BowlUntilPassed(page);
        await Expect(page.GetByRole(AriaRole.Img, new() { Name = "Star", Exact = true })).ToHaveCountAsync(3);
        await page.AssertAccessible();

        await page.Reload();
        await Expect(page.GetByText("Pattern 2 of 10")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_pattern_made_in_the_editor_is_shared_with_the_throw_that_passed_it()
    {
        await using var desktop = await Device.Desktop(app);
        var page = await desktop.Open("editor");
        await page.Button("Add a pin").ClickAsync();
        await page.GetByLabel("Name").FillAsync("<b>Mine</b>");
        await page.AssertAccessible();
        await page.Button("Try it").ClickAsync();
        await BowlUntilPassed(page);
        await page.Button("Back to the editor").ClickAsync();
        await page.Button("Share").ClickAsync();
        var route = (await page.GetByLabel("Link").InputValueAsync()).Split('#')[1];

        var pattern = Assert.Single(PatternFile.ReadLink(route["pattern=".Length..]));
        Assert.True(pattern.Judge(Physics.Simulator.Bowl(pattern.SolvingThrow()!)).Passes);
        await page.GoTo(route);
        await Expect(page.Locator(".mode-name")).ToHaveTextAsync("<b>Mine</b>");
        await page.GoTo(route[..^20]);
        await Expect(page.GetByRole(AriaRole.Alert).First).ToContainTextAsync("cut short");
    }

    [Fact]
    public async Task Free_Play_sets_up_a_spare_and_the_coach_finds_its_line()
    {
        await using var desktop = await Device.Desktop(app);
        var page = await desktop.Open("free=7");
        await page.Reaches("Aiming");
        foreach (var panel in new[] { "Choose a ball", "Controls", "Lane" })
        {
            await page.Button(panel).ClickAsync();
            await page.AssertAccessible();
            await page.Button("Close").ClickAsync();
        }

        await page.Bowl();
        await Expect(page.Announcement()).ToHaveTextAsync("Miss.");
        await page.Keyboard.PressAsync("c");
        await page.Button("Line up").ClickAsync();
        await page.Bowl();

        await Expect(page.Announcement()).ToHaveTextAsync("Spare.");
        await page.Keyboard.PressAsync("r");
        await page.SkipAhead();
        await Expect(
            page.GetByRole(AriaRole.Img, new() { Name = "Pins standing: 7", Exact = true })).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Skittles_from_a_link_ends_with_a_link_for_the_same_layout()
    {
        await using var phone = await Device.Phone(app);
        var page = await phone.Open("skittles=5.20");
        await page.Reaches("Aiming");
        await page.AssertAccessible();

        while (!await page.Modal().IsVisibleAsync())
        {
            await page.Press("d", 4);
            await page.Bowl();
        }

        var score = (await page.Locator(".figures div:last-child dd").TextContentAsync())!.Split('/')[0];
        Assert.NotEqual("0", score);
        await Expect(page.GetByLabel("Link")).ToHaveValueAsync($"{app.Url}#skittles=5.{score}");
        await page.AssertAccessible();
    }

    /// <summary>
    /// A good line does not strike every time, so this tries as a player would, a little differently each time.
    /// </summary>
    private static async Task BowlUntilPassed(IPage page)
    {
        for (var attempt = 0; attempt < 20; attempt++)
        {
            await page.Bowl(LaneExtensions.SecondsToMark + 0.004 * attempt);
            if (await page.Modal("Passed!").IsVisibleAsync())
                return;
            await page.Button("Try again").ClickAsync();
            await page.SkipAhead();
        }
        Assert.Fail("Twenty throws down a good line did not pass.");
    }
}
