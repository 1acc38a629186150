namespace Headpin.BrowserTests.Bowling;

[Collection(nameof(App))]
public class KeyTests(App app)
{
    [Fact]
    public async Task Rebound_keys_work_are_labelled_and_last_through_a_reload()
    {
        await using var desktop = await Device.Desktop(app);
        var page = await desktop.Open("match");
        await page.Reaches("Aiming");
        await page.Button("Controls").ClickAsync();
        await page.GetByText("Change keys").ClickAsync();

        await Rebind(page, "Throw Space", "Enter", "Enter is kept");
        await Rebind(page, "Throw Space", "o", "Throw is now O, and Oil is Space.");
        await Rebind(page, "Hook left Q", "j", "Hook left is now J.");
        await page.AssertAccessible();
        await page.WaitForFunctionAsync("() => !headpin.storage.hasUnsaved()");
        await page.Reload();
        await page.Reaches("Aiming");

        await Expect(page.Button("Hook left")).ToHaveTextAsync("J");
        await Expect(page.Locator("[data-throw] small")).ToHaveTextAsync("O");
        await page.Keyboard.PressAsync("Space");
        await Expect(page.Button("Show the oil")).ToHaveAttributeAsync("aria-pressed", "true");
        await page.Keyboard.PressAsync("q");
        await Expect(Stepper(page, "Hook")).ToHaveTextAsync("0");
        await page.Keyboard.PressAsync("j");
        await Expect(Stepper(page, "Hook")).ToContainTextAsync("L");
        await page.Keyboard.PressAsync("o", new() { Delay = 300 });
        await Expect(page.Locator(".hud")).Not.ToHaveAttributeAsync("data-phase", "Aiming");
    }

    [Fact]
    public async Task Going_back_while_a_key_is_asked_for_rebinds_nothing()
    {
        await using var desktop = await Device.Desktop(app);
        var page = await desktop.Open("match");
        await page.Reaches("Aiming");
        await page.Button("Controls").ClickAsync();
        await page.GetByText("Change keys").ClickAsync();
        await page.Button("Oil O").ClickAsync();

        await page.GoBack();
        await Expect(page.Modal()).ToHaveCountAsync(0);
        await page.Keyboard.PressAsync("q");

        await Expect(Stepper(page, "Hook")).ToContainTextAsync("L");
    }

    [Fact]
    public async Task A_pad_of_unknown_layout_aims_with_its_stick_and_not_with_a_resting_trigger()
    {
        await using var desktop = await Device.Desktop(app);
        var page = await desktop.Open("match");
        await page.Reaches("Aiming");
        var opening = (await Stepper(page, "Aim").TextContentAsync())!;
        await page.EvaluateAsync("""
            () => {
              const pad = { id: "pad", mapping: "", connected: true, axes: [0, 0, -1, 0, 0, -1], buttons: [] };
              let polled = () => {};
              navigator.getGamepads = () => (polled(), [pad]);
              window.push = async (axis, value) => {
                pad.axes[axis] = value;
                for (let poll = 0; poll < 3; poll++) await new Promise((resolve) => { polled = resolve; });
              };
              dispatchEvent(new Event("gamepadconnected"));
            }
            """);

        await page.EvaluateAsync("push(2, -1)");
        await Expect(Stepper(page, "Aim")).ToHaveTextAsync(opening);

        await page.EvaluateAsync("push(3, 0.8)");
        await Expect(Stepper(page, "Aim")).Not.ToHaveTextAsync(opening);
    }

    private static ILocator Stepper(IPage page, string name) =>
        page.GetByRole(AriaRole.Group, new() { Name = name }).Locator("b");

    private static async Task Rebind(IPage page, string button, string key, string outcome)
    {
        await page.Button(button).ClickAsync();
        await page.GetByText("Press the key for").WaitForAsync();
        await page.Keyboard.PressAsync(key);
        await Expect(page.Modal().GetByRole(AriaRole.Status)).ToContainTextAsync(outcome);
    }
}
