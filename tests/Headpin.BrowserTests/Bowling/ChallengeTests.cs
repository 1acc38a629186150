namespace Headpin.BrowserTests.Bowling;

[Collection(nameof(App))]
public class ChallengeTests(App app)
{
    [Fact]
    public async Task The_Challenge_leads_to_its_picker_and_its_editor_and_Back_returns_from_a_try()
    {
        await using var desktop = await Device.Desktop(app);
        var page = await desktop.Open("challenge=5");
        await page.Reaches("Aiming");
        await Expect(page.GetByText("Pattern 1 of 10")).ToBeVisibleAsync();

        await page.Button("Patterns").ClickAsync();
        await Expect(page.Locator(".pattern-tiles button:enabled")).ToHaveCountAsync(1);
        await page.AssertAccessible();
        await page.Button("Close").ClickAsync();

        await page.Button("Editor").ClickAsync();
        await page.Button("Add a pin").ClickAsync();
        await page.Button("Try it").ClickAsync();
        await page.Reaches("Aiming");
        await page.GoBack();

        await Expect(page.Locator(".plan-pin")).ToHaveCountAsync(1);
        await Expect(page.Button("Undo")).ToBeEnabledAsync();
    }
}
