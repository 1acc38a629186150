using System.Runtime.InteropServices.JavaScript;
using Headpin.Physics;
using Headpin.Play;
using Headpin.Play.Coaching;
using Headpin.Play.Opponents;
using Headpin.Rules;
using Headpin.Web.Shell;

namespace Headpin.Web.Bowling;

/// <summary>The one 3D room and its physics worker, which outlive every screen. Neither loads until a screen asks to see the room.</summary>
public sealed class Alley
{
    private readonly Preferences preferences;
    private Task? opening;
    private Mood mood = Mood.Evening;
    private bool isCovered;

    public Alley(Preferences preferences)
    {
        this.preferences = preferences;
        preferences.Changed += Dress;
    }

    /// <summary>An action from Input/actions.ts, and its numbers.</summary>
    public event Action<string, string>? Acted;

    /// <summary>The kind of a shot's event as playback reaches it, and its prop.</summary>
    public event Action<ShotEventKind, int>? Happened;

    /// <summary>Why nothing can be bowled, or null.</summary>
    public string? Failure { get; private set; }

    /// <summary>Resolves when a ball can be bowled, or there is a <see cref="Failure"/>.</summary>
    public Task Open(Mood newMood)
    {
        mood = newMood;
        Dress();
        return opening ??= Build();
    }

    /// <summary>Nothing moves or is drawn while a menu or an opaque screen covers the room.</summary>
    public void Cover(bool covered) => Stage.SetPaused(isCovered = covered);

    /// <summary>Plays a throw and gives its result. Like the next two, it gives null when there is a <see cref="Failure"/>.</summary>
    public async Task<Shot?> Bowl(Throw thrown) => await FromWorker(Stage.Bowl(Wire.Write(thrown))) is { } shot ? Wire.ReadShot(shot) : null;

    public async Task<Advice?> Advise(LaneThrow intended) => await FromWorker(Stage.Work("Advise", Wire.Write(intended))) is { } advice ? Wire.ReadAdvice(advice) : null;

    public async Task<PlannedThrow?> Plan(ComputerUp up) => await FromWorker(Stage.Work("Plan", Wire.Write(up))) is { } turn ? Wire.ReadPlannedThrow(turn) : null;

    private async Task<string?> FromWorker(Task<string> job)
    {
        try
        {
            return await job;
        }
        catch (JSException problem)
        {
            Failure = $"The physics engine is not running ({problem.Message.Split('\n')[0]}). Reload the page to try again: your game is saved.";
            return null;
        }
    }

    private async Task Build()
    {
        // Let the screen that asked be painted first.
        await Task.Delay(1);
        Stage.Listen((action, values) => Acted?.Invoke(action, values));
        var warming = WarmUp();
        try
        {
            await Stage.Build(SceneJson.Blueprint(), Look(), (kind, prop) => Happened?.Invoke(Enum.Parse<ShotEventKind>(kind), prop));
        }
        catch (JSException problem)
        {
            Failure = $"The 3D game needs WebGL 2, and could not start ({problem.Message.Split('\n')[0]}). "
                + "PlannedThrow on hardware acceleration, or try another browser. Keeping score works without it.";
            return;
        }

        Dress();
        Stage.SetPaused(isCovered);
        await warming;
    }

    /// <summary>A runtime's first shot takes several times as long as the rest, so one is bowled unseen.</summary>
    private async Task WarmUp()
    {
        var layout = new Layout(PinSetter.Spot(Rack.Full, seed: 0), OilPatterns.House.Lay(), Balls.Reactive);
        var thrown = layout.ThrowOf(new Release(Aim.Opening(Hand.Right), PowerBar.Mark), clockSeconds: 0);
        if (await FromWorker(Stage.Work("Bowl", Wire.Write(thrown))) is { } shot)
            Wire.ReadShot(shot);
    }

    private string Look() => SceneJson.Look(mood, preferences.Settings.Quality, preferences.ReducesMotion);

    private void Dress()
    {
        Stage.SetLook(Look());
        Stage.SetVolumes(preferences.Settings.Music / 100.0, preferences.Settings.Effects / 100.0);
    }
}
