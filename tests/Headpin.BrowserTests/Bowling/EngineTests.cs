using System.Text.Json;
using Headpin.Physics;
using Headpin.Play;
using Headpin.Play.Challenge;
using Headpin.Play.Skittles;

namespace Headpin.BrowserTests.Bowling;

[Collection(nameof(App))]
public class EngineTests(App app)
{
    [Fact]
    public async Task The_same_throw_gives_the_same_bits_in_the_browser_as_natively()
    {
        Throw[] throws =
        [
            .. Enumerable.Range(0, 6).Select(
                seed => new Layout(PinSetter.Spot(Rules.Rack.Full, seed), OilPatterns.House.Lay(), Balls.All[seed])
                .Intending(new Aim(2 - seed, 0.3 * seed, -0.1 * seed))),
            PatternFile.BuiltIn[^1].SolvingThrow()! with { Explodes = true },
            SkittlesGame.Start(1).Layout.Firing(9, 15),
        ];
        await using var desktop = await Device.Desktop(app);
        var page = await OpenWithoutTheRoom(desktop);

        foreach (var thrown in throws)
        {
            var inBrowser =
                await page.EvaluateAsync<string>("thrown => headpin.alley.work('Bowl', thrown)", Wire.Write(thrown));
            Assert.Equal(Wire.Write(Simulator.Bowl(thrown)), inBrowser);
        }
    }

    [Fact]
    public async Task No_sound_is_silent_or_clipped_and_a_strike_is_louder_than_one_pin()
    {
        await using var desktop = await Device.Desktop(app);
        var page = await OpenWithoutTheRoom(desktop);

        var sounds = await page.EvaluateAsync<JsonElement>("() => headpin.alley.soundCheck()");

        double Rms(string name) => sounds.GetProperty(name).GetProperty("rms").GetDouble();
        var each = sounds.EnumerateObject().Where(sound => sound.Value.ValueKind == JsonValueKind.Object).ToList();
        Assert.True(each.Count >= 12);
        Assert.All(each, sound => Assert.InRange(sound.Value.GetProperty("peak").GetDouble(), 0.02, 0.999));
        Assert.True(Rms("strike") > 1.5 * Rms("one pin"));
    }

    [Fact]
    public async Task Without_WebGL_the_player_is_told()
    {
        await using var desktop = await Device.Desktop(app);
        await desktop.Context.AddInitScriptAsync("""
            const real = HTMLCanvasElement.prototype.getContext;
            HTMLCanvasElement.prototype.getContext = function (kind, ...rest) { return kind.includes("webgl") ? null : real.call(this, kind, ...rest); };
            """);

        await Expect((await desktop.Open("match")).Modal()).ToContainTextAsync("needs WebGL 2");
        desktop.Errors.Clear();
    }

    [Fact]
    public async Task If_the_worker_fails_the_player_is_told()
    {
        await using var desktop = await Device.Desktop(app);
        await desktop.Context.RouteAsync(
            "**/worker.js",
            route => route.FulfillAsync(new() { ContentType = "text/javascript", Body = "throw new Error('broken')" }));

        await Expect((await desktop.Open("match")).Modal()).ToContainTextAsync("physics engine is not running");
        desktop.Errors.Clear();
    }

    [Fact]
    public async Task Drawing_goes_on_after_a_lost_context()
    {
        await using var desktop = await Device.Desktop(app);
        var page = await desktop.Open("free");
        await page.Reaches("Aiming");

        await page.EvaluateAsync("""
            async () => {
              const canvas = document.querySelector("#stage canvas");
              const context = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
              const next = (name) => new Promise((resolve) => canvas.addEventListener(name, () => setTimeout(resolve), { once: true }));
              await Promise.all([next("webglcontextlost"), context.loseContext()]);
              await Promise.all([next("webglcontextrestored"), context.restoreContext()]);
            }
            """);
        var frames = await page.Meter("frames");
        await page.Bowl();

        await page.WaitForFunctionAsync("frames => headpin.alley.meters().frames > frames", frames);
        Assert.True(await page.Meter("drawCalls") > 5);
    }

    private static async Task<IPage> OpenWithoutTheRoom(Device device)
    {
        var page = await device.Open("keep");
        await page.Button("Start").WaitForAsync();
        return page;
    }
}
