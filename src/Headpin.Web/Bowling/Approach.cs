using Headpin.Physics;
using Headpin.Play;
using Headpin.Play.Saving;
using Headpin.Web.Shell;

namespace Headpin.Web.Bowling;

/// <summary>
/// The cycle that every mode shares: set out, aim, roll, call. A mode says what stands and what a shot means.
/// Once its screen has gone, whatever the mode is awaiting here is cancelled.
/// </summary>
public sealed class Approach : IDisposable
{
    private static readonly TimeSpan CelebrationTime = TimeSpan.FromSeconds(1);

    private readonly Alley alley;
    private readonly Preferences preferences;
    private readonly Func<Layout> layout;
    private readonly Func<Throw, Task> onThrow;
    private readonly CancellationTokenSource leaving = new();
    private TaskCompletionSource? lingering;
    private bool hurries;
    private bool wantsReplay;
    private Throw? watched;
    private string? drawn;

    /// <param name="layout">What the mode has standing now.</param>
    /// <param name="onThrow">Given each throw that the player makes, except those into the room.</param>
    public Approach(Alley alley, Preferences preferences, Func<Layout> layout, Func<Throw, Task> onThrow)
    {
        (this.alley, this.preferences, this.layout, this.onThrow) = (alley, preferences, layout, onThrow);
        preferences.Changed += Refresh;
    }

    public event Action? Changed;

    public Phase Phase { get; private set; }

    public Aimer Aimer { get; private set; } = new(Aim.Opening(Hand.Right), Ground.Lane, Sway.Usual);

    /// <summary>What is set out, with the player's options. Null until the first time.</summary>
    public Layout? Layout { get; private set; }

    /// <summary>The last ball on a lane, and what came of it.</summary>
    public (LaneThrow Throw, Shot Shot)? Last { get; private set; }

    public Call? Call { get; private set; }

    /// <summary>Counts the calls, so that the same words twice are announced twice.</summary>
    public int Calls { get; private set; }

    /// <summary>Whether the call's words are still to be shown.</summary>
    public bool IsCalling { get; private set; }

    public bool HasFootage { get; private set; }

    public bool CanReplay => HasFootage && Phase is not (Phase.Rolling or Phase.Replaying);

    /// <summary>A line to follow, until the next ball.</summary>
    public Suggestion? Suggestion { get; private set; }

    /// <summary>Challenge steadies the hand, and draws the whole line and has no bumpers whatever the options say.</summary>
    public bool IsPuzzle { get; init; }

    public async Task Open(Mood mood)
    {
        await alley.Open(mood);
        StopIfFailed();
    }

    /// <summary>Waits for the worker. If it has failed, the player is told and the mode goes no further.</summary>
    public async Task<T> Answer<T>(Task<T?> question)
        where T : class
    {
        var answer = await question;
        StopIfFailed();
        return answer!;
    }

    /// <param name="toWatch">The next throw, when it is not the player's to make.</param>
    public async Task SetOut(Aim aim, bool sweep, Throw? toWatch = null)
    {
        leaving.Token.ThrowIfCancellationRequested();
        watched = toWatch;
        Layout = Current();
        Aimer = new Aimer(aim, Layout.Ground, IsPuzzle ? Sway.Steady : Sway.Usual);
        (Suggestion, drawn) = (null, SceneJson.Layout(Layout, preferences.Settings.ShowsOil));
        Enter(Phase.Resetting);
        var settingOut = Stage.SetOut(drawn, sweep && !hurries);
        Draw();
        await settingOut;
        await ReplayIfWanted();
        hurries = false;
        Enter(toWatch is null ? Phase.Aiming : Phase.Watching);
        Refresh();
    }

    /// <summary>Shows a change to what the mode has standing, or to the options, while the player aims.</summary>
    public void Refresh()
    {
        if (Phase == Phase.Aiming)
        {
            Layout = Current();
            if (SceneJson.Layout(Layout, preferences.Settings.ShowsOil) is var fresh && fresh != drawn)
            {
                Suggestion = null;
                _ = Stage.SetOut(drawn = fresh, sweep: false);
            }
            Draw();
        }
        Changed?.Invoke();
    }

    public void Draw()
    {
        var assist = watched is not null ? Assist.None : IsPuzzle ? Assist.WholeLine : preferences.Settings.Assist;
        AimLine.Draw(Layout!, Aimer.Preview, assist, Suggestion);
    }

    public void Suggest(Suggestion? suggestion)
    {
        Suggestion = suggestion;
        Draw();
        Changed?.Invoke();
    }

    public async Task Throw(Release release)
    {
        var thrown = Layout!.ThrowOf(release, Stage.Clock());
        if (thrown is RoomThrow)
        {
            await Roll(thrown);
            await SetOut(Aimer.Aim, sweep: false);
        }
        else
        {
            await onThrow(thrown);
        }
    }

    /// <param name="meanwhile">Runs once the ball is on its way: the place to store that it was thrown.</param>
    public async Task<Shot> Roll(Throw thrown, Func<Task>? meanwhile = null)
    {
        leaving.Token.ThrowIfCancellationRequested();
        var rolling = alley.Bowl(thrown);
        (Call, Suggestion, hurries) = (null, null, false);
        Enter(Phase.Rolling);
        if (meanwhile is not null)
        {
            await Task.Delay(1);
            await meanwhile();
        }

        var shot = await Answer(rolling);
        (Last, HasFootage) = (thrown is LaneThrow lane ? (lane, shot) : null, thrown is not RoomThrow);
        return shot;
    }

    /// <summary>Announces a ball, and holds on the pins for a moment if it earned a celebration.</summary>
    public async Task Announce(Call call)
    {
        (Call, Calls, IsCalling) = (call, Calls + 1, true);
        Enter(Phase.Resetting);
        if (call.Celebration is not { } celebration)
            return;

        Stage.Celebrate($"{celebration}");
        await Linger(celebration == Celebration.PerfectGame ? 3 * CelebrationTime : CelebrationTime);
    }

    /// <summary>A pause that any tap or key ends.</summary>
    public async Task Linger(TimeSpan time)
    {
        lingering = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await Task.WhenAny(Task.Delay(time), lingering.Task);
        await ReplayIfWanted();
    }

    /// <summary>Gives the call time to be read, then hands the floor to the mode.</summary>
    public async Task Conclude()
    {
        if (Call?.Celebration is null)
            await Linger(CelebrationTime / 2);
        hurries = false;
        Enter(Phase.Waiting);
    }

    public void Skip()
    {
        hurries = Phase == Phase.Resetting;
        lingering?.TrySetResult();
        Stage.Skip();
    }

    /// <summary>If the mode is part-way through a step, that is cut short and the replay follows it.</summary>
    public async Task Replay()
    {
        wantsReplay = true;
        if (Phase is Phase.Aiming or Phase.Waiting)
            await ReplayIfWanted();
        else
            Skip();
    }

    public void Dispose()
    {
        preferences.Changed -= Refresh;
        leaving.Cancel();
        Stage.Skip();
    }

    private async Task ReplayIfWanted()
    {
        leaving.Token.ThrowIfCancellationRequested();
        if (!wantsReplay)
            return;

        (var before, wantsReplay) = (Phase, false);
        Aimer.Cancel();
        Enter(Phase.Replaying);
        await Stage.Replay();
        Enter(before);
        Refresh();
    }

    private Layout Current()
    {
        var (standing, options) = (layout(), preferences.Settings);
        var bumpers = watched is LaneThrow lane ? lane.Bumpers : options.Bumpers && !IsPuzzle && standing.Ground == Ground.Lane;
        return standing with { Hand = options.Hand, Bumpers = bumpers };
    }

    private void StopIfFailed()
    {
        if (alley.Failure is not null)
        {
            Enter(Phase.Failed);
            leaving.Cancel();
        }
        leaving.Token.ThrowIfCancellationRequested();
    }

    private void Enter(Phase phase)
    {
        leaving.Token.ThrowIfCancellationRequested();
        Phase = phase;
        IsCalling &= phase == Phase.Resetting;
        Changed?.Invoke();
    }
}
