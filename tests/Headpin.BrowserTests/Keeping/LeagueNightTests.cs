using System.Text;
using static Headpin.BrowserTests.KeeperExtensions;

namespace Headpin.BrowserTests;

[Collection(nameof(App))]
public class LeagueNightTests(App app)
{
    [Fact]
    public async Task A_league_night_goes_from_the_rule_to_the_points_and_sets_next_weeks_handicap()
    {
        await using var phone = await Device.Phone(app);
        var page = await phone.Open("keep");
        await page.Tap("Leagues", "New league", "Add a bowler", "Add a bowler");
        await page.Fill(
            ("League name", "Tuesday/2"), ("Your team, if you bowl matches", "Owls"), ("Bowler 1", "A"),
            ("Bowler 2", "B"),
            ("Entering average of bowler 1", "160"), ("Entering average of bowler 2", "144"),
            ("Games for bowler 1", "1"));
        await page.GetByLabel("Games in a match").SelectOptionAsync(new SelectOptionValue { Label = "1 game" });
        await page.AssertAccessible();
        await page.Tap("Save", "New night", "Options for bowler 2");
        await page.GetByRole(AriaRole.Radio, new() { Name = "Blind" }).CheckAsync();
        await page.GetByRole(AriaRole.Radio, new() { Name = "Team total" }).CheckAsync();
        await page.Fill(("Opponents' team name", "Larks"), ("Handicap of the opponents' team", "50"));
        await page.AssertAccessible();
        await page.Tap("Start", "Their totals");
        await page.Fill(("Total of Larks", "400"));
        await page.Tap("Save");

        var board = page.GetByRole(AriaRole.Region, new() { Name = "Team match" });
        await Expect(board).ToContainTextAsync("A needs 195 to win the game.");
        await page.AssertAccessible();
        await page.Tap("Total only");
        await page.GetByLabel("Final score").FillAsync("200");
        await page.Tap("Save");
        await Expect(board).ToContainTextAsync("Owls won game 1 by 6 with handicap");

        await page.Tap("Recap");
        await Expect(page.GetByRole(AriaRole.Heading, new() { Level = 2 })).ToHaveTextAsync("Owls 2, Larks 0");
        await page.AssertAccessible();
        Assert.Contains("/Count 1\n", Encoding.Latin1.GetString(await page.PdfAsync()), StringComparison.Ordinal);
        await page.Tap("Share");
        Assert.Equal("PNG"u8.ToArray(), (await File.ReadAllBytesAsync(await page.FileFrom("Save image")))[1..4]);
        await page.Tap("Close", "League page");
        await Expect(page.GetByRole(AriaRole.Table, new() { Name = "Averages" }).Locator(".sum"))
            .ToHaveTextAsync(["200", "18", "144*", "68"]);
        await page.AssertAccessible();

        await page.GoTo("keep");
        await page.Tap("Start");
        await Expect(page.Button("A Max 300 · +18 = 18")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task History_filters_by_a_fact_or_a_level_and_Back_closes_a_dialog_before_it_leaves()
    {
        await using var desktop = await Device.Desktop(app);
        var page = await desktop.OpenWithDatabase(Fixture("database-v2.json"), "keep", version: 2);
        await page.Button("Start").WaitForAsync();
        await page.GoTo("history");
        await page.GetByLabel("Games from").SelectOptionAsync(new SelectOptionValue { Label = "Real and 3D" });
        await page.Tap("More filters");
        await page.GetByLabel("Level", new() { Exact = true })
            .SelectOptionAsync(new SelectOptionValue { Label = "Expert" });
        await page.Lists("300");
        await page.GetByLabel("Level", new() { Exact = true })
            .SelectOptionAsync(new SelectOptionValue { Label = "All levels" });
        await page.GetByLabel("Lane", new() { Exact = true })
            .SelectOptionAsync(new SelectOptionValue { Label = "11-12" });
        await page.Lists("48 unfinished", "148 +54 = 202");
        await page.AssertAccessible();

        await page.Locator(".game-row").Last.ClickAsync();
        await Expect(page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("Dry outside");
        await page.GoBack();
        await Expect(page.GetByRole(AriaRole.Dialog)).ToHaveCountAsync(0);
        await page.Locator(".game-row").Last.ClickAsync();
        await page.Tap("Correct", "Bowlers and series");
        await page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Next game" }).ClickAsync();
        await page.WaitForFunctionAsync("() => location.hash.endsWith('/2')");
        await page.GoBack();
        await page.Lists("48 unfinished", "148 +54 = 202");
        await page.GoBack();
        await Expect(page.Button("Start")).ToBeVisibleAsync();
    }
}
