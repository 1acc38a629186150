using Headpin.Physics;

namespace Headpin.Play;

/// <summary>
/// The cycle that every mode shares: set out, aim, roll, call. Each method is something that has happened, and gives
/// the next state. One that does not belong to the phase changes nothing, because input and the network come at any
/// time.
/// </summary>
public sealed record ThrowCycle
{
    private const double CelebrationSeconds = 1;
    private const double PerfectGameSeconds = 3;
    private const double ReadingSeconds = 0.5;
    private const double LiningUpSeconds = 0.6;

    public Phase Phase { get; private init; }

    /// <summary>The ball that is set out or on its way. Null until the first.</summary>
    public NextBall? Ball { get; private init; }

    /// <summary>Whether setting out goes by way of the sweep and the ball return, or is done at once.</summary>
    public bool Sweeps { get; private init; }

    /// <summary>The last ball on a lane, and what came of it.</summary>
    public (LaneThrow Throw, Shot Shot)? Last { get; private init; }

    /// <summary>What the last ball left, for as long as the camera holds on it.</summary>
    public Rules.Rack? LeftStanding => Phase is Phase.Calling or Phase.Waiting ? Last?.Shot.Leave() : null;

    public Call? Call { get; private init; }

    /// <summary>Counts the calls, so that the same words twice are announced twice.</summary>
    public int Calls { get; private init; }

    /// <summary>Whether the call's words are still to be shown.</summary>
    public bool ShowsCall { get; private init; }

    /// <summary>
    /// Whether the player has skipped a watched ball, so that the rest of it, and of that turn, is not to be shown.
    /// </summary>
    public bool Hurries { get; private init; }

    public bool HasFootage { get; private init; }

    public bool CanReplay =>
        HasFootage && Phase is not (Phase.Rolling or Phase.Replaying or Phase.Failed or Phase.Left);

    /// <summary>
    /// Whether the phase ends by itself. The others wait for the player, the mode or a distant throw.
    /// </summary>
    public bool IsBusy =>
        Phase is Phase.Deciding or Phase.SettingOut or Phase.Rolling or Phase.Calling or Phase.Replaying
        || (Phase == Phase.Watching && Ball?.Throw is not null);

    /// <summary>
    /// How long <see cref="Phase.Calling"/> or <see cref="Phase.Watching"/> lasts, unless it is skipped.
    /// </summary>
    public double PauseSeconds => Call?.Celebration switch
    {
        _ when Hurries => 0,
        _ when Phase == Phase.Watching => LiningUpSeconds,
        Celebration.PerfectGame => PerfectGameSeconds,
        null => ResultsFollow ? ReadingSeconds : 0,
        _ => CelebrationSeconds,
    };

    private bool ResultsFollow { get; init; }

    private bool WantsReplay { get; init; }

    private Phase AfterReplay { get; init; }

    private bool HasEnded => Phase is Phase.Failed or Phase.Left;

    /// <summary>
    /// The mode is ready, or has been started afresh. Only its first ball is set out without a sweep.
    /// </summary>
    public ThrowCycle Begin() => Phase is Phase.Loading or Phase.Waiting or Phase.Aiming or Phase.Watching && !IsBusy
        ? Enter(Phase.Deciding) with { Sweeps = Phase != Phase.Loading, Hurries = false }
        : this;

    /// <summary>
    /// The mode has ended with no ball to call: it was opened on a finished game, or ended elsewhere.
    /// </summary>
    public ThrowCycle ShowResults() => HasEnded || IsBusy ? this : Enter(Phase.Waiting);

    public ThrowCycle Decided(NextBall next) =>
        Phase == Phase.Deciding ? (this with { Ball = next, Hurries = false }).Enter(Phase.SettingOut) : this;

    /// <summary>This hand has let go.</summary>
    public ThrowCycle Release(Throw thrown) => Phase == Phase.Aiming ? Roll(thrown) : this;

    /// <summary>The shot has been seen, and the mode has scored it.</summary>
    public ThrowCycle Scored(Shot shot, Call call, bool resultsFollow) => Phase != Phase.Rolling ? this : this with
    {
        Phase = Phase.Calling,
        Last = Ball!.Throw is LaneThrow lane ? (lane, shot) : null,
        HasFootage = true,
        Call = call,
        Calls = Calls + 1,
        ShowsCall = true,
        Sweeps = !Hurries,
        ResultsFollow = resultsFollow,
    };

    /// <summary>The rest of a skipped turn is bowled unseen. Its calls are spoken, and not shown.</summary>
    public ThrowCycle ScoredUnseen(Call call) =>
        Phase == Phase.Deciding ? this with { Call = call, Calls = Calls + 1, ShowsCall = false } : this;

    /// <summary>
    /// A ball thrown into the room has stopped. It counts for nothing, so the mode never hears of it.
    /// </summary>
    public ThrowCycle Returned(Aim aim) => Phase != Phase.Rolling ? this : this with
    {
        Phase = Phase.SettingOut,
        Ball = NextBall.ByHand(aim),
        Last = null,
        HasFootage = false,
        Sweeps = false,
    };

    /// <summary>The phase's pause or motion has ended, or has been cut short.</summary>
    public ThrowCycle Finished() => Phase switch
    {
        Phase.SettingOut => Enter(Ball!.IsWatched ? Phase.Watching : Phase.Aiming),
        Phase.Watching when Ball!.Throw is { } thrown => WantsReplay ? Enter(Phase.Watching) : Roll(thrown),
        Phase.Calling => Enter(ResultsFollow ? Phase.Waiting : Phase.Deciding),
        Phase.Replaying => Enter(AfterReplay),
        _ => this,
    };

    /// <summary>
    /// The screen cuts short whatever it is showing. A player who skips the call does not want the sweep either.
    /// </summary>
    public ThrowCycle Skip() => DropSweep() with
    {
        Hurries = Hurries
            || (Ball is { IsWatched: true } && IsBusy && Phase is not (Phase.SettingOut or Phase.Replaying)),
    };

    /// <summary>If the cycle is busy, the screen cuts that short and the replay follows it.</summary>
    public ThrowCycle Replay()
    {
        if (!CanReplay)
            return this;

        var wanting = DropSweep() with { WantsReplay = true };
        return IsBusy ? wanting : wanting.Enter(Phase);
    }

    public ThrowCycle Fail() => HasEnded ? this : this with { Phase = Phase.Failed, ShowsCall = false };

    public ThrowCycle Leave() => this with { Phase = Phase.Left, ShowsCall = false };

    private ThrowCycle DropSweep() => Phase is Phase.Calling or Phase.Deciding ? this with { Sweeps = false } : this;

    private ThrowCycle Roll(Throw thrown) =>
        this with { Phase = Phase.Rolling, Ball = Ball! with { Throw = thrown }, Call = null, ShowsCall = false };

    private ThrowCycle Enter(Phase phase) => WantsReplay
        ? this with { Phase = Phase.Replaying, AfterReplay = phase, WantsReplay = false, ShowsCall = false }
        : this with { Phase = phase, ShowsCall = ShowsCall && phase is Phase.Deciding or Phase.SettingOut };
}
