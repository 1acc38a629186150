using Headpin.Rules;

namespace Headpin.BrowserTests.Bowling;

[Collection(nameof(App))]
public class MatchTests(App app)
{
    [Fact]
    public async Task A_whole_game_by_keyboard_is_scored_by_the_rules_and_kept()
    {
        await using var desktop = await Device.Desktop(app);
        var page = await desktop.Open();
        await Expect(page.Button("Play")).ToBeFocusedAsync();
        await page.Keyboard.PressAsync("Enter");
        await page.Reaches("Aiming");
        await page.AssertAccessible();

        var game = Game.New(RuleSet.TenPin);
        for (var ball = 0; !game.IsComplete; ball++)
        {
            await page.Bowl(heldSeconds: 0.5 + 0.07 * (ball % 5));
            await Expect(page.Announcement()).ToContainTextAsync($"Player 1, frame {game.CurrentFrame}:");
            game = game.Roll(Roll.Leaving(await LastLeave(page)));
        }

        await Expect(page.Modal($"You bowled {game.Score}")).ToBeVisibleAsync();
        await Expect(page.Scorecard().Locator(".running")).ToHaveTextAsync(
            game.Frames.Select(frame => $"{frame.Total}"));
        Assert.InRange(game.Score, 60, 299);
        await page.AssertAccessible();

        await page.Keyboard.PressAsync("Enter");
        await page.Reaches("Aiming");
        await Expect(page.Scorecard().Locator("td.score")).ToHaveTextAsync("0");

        await page.GoTo("history");
        await Expect(page.Locator(".game-row")).ToContainTextAsync($"{game.Score}");
    }

    [Fact]
    public async Task A_drag_moves_the_ball_and_a_swipe_throws_it_on_a_phone()
    {
        await using var phone = await Device.Phone(app);
        var page = await phone.Open();
        await page.Button("Play").TapAsync();
        await Expect(page.GetByText("Swipe up to throw")).ToBeVisibleAsync();

        await page.Swipe((220, 620), (210, 620), (200, 621), (190, 620));
        await Expect(page.GetByRole(AriaRole.Group, new() { Name = "Stand" })).Not.ToContainTextAsync("17.5");
        await page.Swipe((195, 620), (196, 540), (196, 460), (197, 380), (197, 300));

        await Expect(page.Announcement()).ToContainTextAsync(
            new System.Text.RegularExpressions.Regex(@"frame 1: (Strike|\d pins)"));
        await Expect(page.GetByLabel("Last ball", new() { Exact = true })).ToContainTextAsync("mph");
        await page.Reaches("Aiming");
        await Expect(page.GetByText("Swipe up to throw")).ToBeHiddenAsync();
        Assert.True(await page.EvaluateAsync<bool>("scrollY === 0 && visualViewport.scale === 1"));
    }

    [Fact]
    public async Task A_named_friend_and_a_computer_take_their_turns()
    {
        await using var desktop = await Device.Desktop(app);
        var page = await desktop.Open("setup");
        await page.GetByLabel("Name of bowler 1").FillAsync("<i>A</i>");
        await page.Button("Add a computer").ClickAsync();
        await page.Button("Add a friend").ClickAsync();
        await page.AssertAccessible();
        await page.Button("Start").ClickAsync();

        var up = page.Scorecard().Locator("tr[aria-current] th");
        await Expect(up).ToHaveTextAsync("<i>A</i>");
        while (await up.InnerTextAsync() == "<i>A</i>")
            await page.Bowl();

        await Expect(up).ToHaveTextAsync("Player 1");
        await Expect(page.Announcement()).ToContainTextAsync("Computer, frame 1:");
    }

    [Fact]
    public async Task A_reload_with_the_ball_on_its_way_does_not_take_the_throw_back()
    {
        await using var desktop = await Device.Desktop(app);
        var page = await desktop.Open("match");
        await page.Reaches("Aiming");
        await page.Press("ArrowRight", 12);
        await page.Throw();
        await page.Keyboard.PressAsync("Escape");
        var leave = await LastLeave(page);
        await page.EvaluateAsync("""
            async () => {
              const result = (request) => new Promise((resolve) => { request.onsuccess = () => resolve(request.result); });
              const database = await result(indexedDB.open("headpin"));
              while (!/"thrown"|"leaves":\[\["/.test(await result(database.transaction("values").objectStore("values").get("match"))));
            }
            """);

        await page.Reload();
        await page.SkipAhead();

        await Expect(
            page.GetByRole(
                AriaRole.Img,
                new() { Name = $"Pins standing: {string.Join(", ", leave.Pins)}", Exact = true })).ToBeVisibleAsync();
        await Expect(page.Scorecard().Locator("td.score")).ToHaveTextAsync($"{10 - leave.Count}");
    }

    /// <summary>What the physics said, read apart from the page's scoring.</summary>
    private static async Task<Rack> LastLeave(IPage page)
    {
        var result = await page.WaitForFunctionAsync("() => performance.getEntriesByName('result')[0]?.detail");
        return Play.Wire.ReadShot(await result.JsonValueAsync<string>()).Leave();
    }
}
