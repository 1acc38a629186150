using static Headpin.BrowserTests.KeeperExtensions;

namespace Headpin.BrowserTests;

[Collection(nameof(App))]
public class KeepScoreTests(App app)
{
    [Fact]
    public async Task A_tenth_frame_spare_gets_a_fresh_rack_and_one_more_ball_ends_the_game_and_lists_it()
    {
        await using var phone = await Device.Phone(app);
        var page = await phone.StartKeeping();

        await page.Keyboard.TypeAsync(NineStrikes);
        await page.Tap("9");
        await Expect(page.Button("2")).ToBeDisabledAsync();
        await page.Tap("Spare");
        await Expect(page.Pad()).ToContainTextAsync("10 pins up");
        await Expect(page.Button("Strike")).ToBeEnabledAsync();
        await page.AssertAccessible();

        await page.Tap("Miss");
        await Expect(page.Pad()).ToContainTextAsync("Game over");
        await page.AssertAccessible();
        await page.Tap("History");
        await page.Lists("269");
    }

    [Fact]
    public async Task Changing_a_tenth_frame_strike_to_seven_leaves_three_pins_up()
    {
        await using var phone = await Device.Phone(app);
        var page = await phone.StartKeeping();
        await page.Keyboard.TypeAsync(NineStrikes + "xxx");
        await page.Shows("300");

        await page.Tap("Frame 10, ball 1: X", "7");

        await Expect(page.Pad()).ToContainTextAsync("Frame 10, ball 2 · 3 pins up");
        await Expect(page.Button("3")).ToBeEnabledAsync();
        await Expect(page.Button("4")).ToBeDisabledAsync();
        await page.Reload();
        await page.Tap("Undo");
        await page.Shows("300");
        await page.Tap("History");
        await page.Lists("300");
    }

    [Fact]
    public async Task A_frame_is_corrected_by_keyboard_alone()
    {
        await using var desktop = await Device.Desktop(app);
        var page = await desktop.StartKeeping();

        await page.Keyboard.TypeAsync("x9-c");
        await page.Press("ArrowLeft", 2);
        await page.Keyboard.TypeAsync("s8");
        await Expect(page.Pad()).ToContainTextAsync("After 8");
        await page.AssertAccessible();
        await page.Keyboard.TypeAsync("1");

        await page.Shows("18");
        await Expect(page.Scorecard().GetByTitle("Split")).ToHaveTextAsync("8");
    }

    [Fact]
    public async Task Switching_bowler_stays_in_the_same_game_of_the_series()
    {
        await using var phone = await Device.Phone(app);
        var page = await phone.StartKeeping("A", "B");
        foreach (var total in new[] { "150", "160" })
        {
            await page.Tap("Total only");
            await page.GetByLabel("Final score").FillAsync(total);
            await page.Tap("Save");
        }

        await page.Tap("Next game", "B Max possible 300", "Strike");

        await page.Shows("0", "10");
        await Expect(page.GetByRole(AriaRole.Heading, new() { Level = 1 })).ToHaveTextAsync("Game 2");
        await Expect(page.GetByRole(AriaRole.Table, new() { Name = "Series" }).Locator("tbody .sum"))
            .ToHaveTextAsync(["150", "170"]);

        await page.Tap("Bowlers and series");
        await page.AssertAccessible();
        await page.Tap("New series");
        await Expect(page.Button("Start")).ToBeVisibleAsync();
        await Expect(page.GetByLabel("Bowler 2", new() { Exact = true })).ToHaveValueAsync("B");
        await page.AssertAccessible();
        await page.Tap("Remove bowler 2", "Start");
        await page.Shows("0");
    }

    [Fact]
    public async Task A_leave_tapped_on_the_pins_can_be_practised()
    {
        await using var phone = await Device.Phone(app);
        var page = await phone.StartKeeping();
        await page.Tap("Pins", "Pin 7", "Pin 10", "Enter 8");
        await Expect(page.Button("Pin 5")).ToBeDisabledAsync();
        await page.AssertAccessible();
        await page.Tap("Pin 7", "Enter 1");
        await page.Keyboard.TypeAsync(NineStrikes + "xx");
        await page.Tap("History");

        await page.GetByRole(AriaRole.Radio, new() { Name = "Statistics" }).CheckAsync();
        await Expect(page.GetByRole(AriaRole.Region, new() { Name = "Commonest leaves" })).ToContainTextAsync("0 of 1");
        await page.AssertAccessible();
        await page.Tap("Practise this leave");

        Assert.EndsWith("#free=7-10", await page.EvaluateAsync<string>("location.href"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_screen_is_kept_awake_and_the_browser_is_asked_to_keep_the_games()
    {
        await using var phone = await Device.Phone(app);
        await phone.Context.AddInitScriptAsync(
            """
            window.asked = [];
            if (isSecureContext) navigator.wakeLock.request = async () => (asked.push("awake"), { release: () => asked.push("released") });
            if (isSecureContext) navigator.storage.persist = async () => asked.push("persist") > 0;
            """);
        var page = await phone.StartKeeping();
        await page.GoTo("history");
        await page.GetByText("No games yet").WaitForAsync();

        Assert.Equal(["persist", "awake", "released"], await page.EvaluateAsync<string[]>("asked"));
    }
}
