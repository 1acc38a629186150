using Headpin.Physics;
using Headpin.Rules;

namespace Headpin.Play.Tests;

public class ThrowCycleTests
{
    private static readonly Aim Line = Aim.Opening(Hand.Right);
    private static readonly LaneThrow Thrown =
        Script.Gutter(new Layout(PinSetter.Spot(Rack.Full, seed: 0), OilPatterns.House.Lay(), Balls.Reactive));

    private static readonly Shot Shot = Simulator.Bowl(Thrown);
    private static readonly Call Miss = new("Gutter", "Gutter.");
    private static readonly Call Strike = new("Strike!", "Strike.", Celebration.Strike);

    public static TheoryData<Phase> Phases => [.. Enum.GetValues<Phase>()];

    /// <summary>A distant throw has arrived, so the mode has begun that ball again.</summary>
    private static ThrowCycle LinedUp => At(Phase.Watching).Begin().Decided(NextBall.Watched(Line, Thrown)).Finished();

    private static ThrowCycle FirstAim => new ThrowCycle().Begin().Decided(NextBall.ByHand(Line)).Finished();

    [Fact]
    public void A_ball_is_set_out_aimed_rolled_and_called_and_then_the_mode_is_asked_for_another()
    {
        List<ThrowCycle> steps = [new ThrowCycle().Begin()];
        steps.Add(steps[^1].Decided(NextBall.ByHand(Line)));
        steps.Add(steps[^1].Finished());
        steps.Add(steps[^1].Release(Thrown));
        steps.Add(steps[^1].Scored(Shot, Miss, resultsFollow: false));
        steps.Add(steps[^1].Finished());

        Assert.Equal(
            [Phase.Deciding, Phase.SettingOut, Phase.Aiming, Phase.Rolling, Phase.Calling, Phase.Deciding],
            steps.Select(step => step.Phase));
        Assert.Equal((false, true), (steps[1].Sweeps, steps[^1].Sweeps));
    }

    [Fact]
    public void What_a_ball_left_is_shown_from_its_call_until_the_next_is_set_out()
    {
        var rolling = FirstAim.Release(Thrown);
        var called = rolling.Scored(Shot with { Standing = Shot.Standing[^1..] }, Miss, resultsFollow: false);

        Assert.Null(rolling.LeftStanding);
        Assert.Equal(Rack.Of([10]), called.LeftStanding);
        Assert.Null(called.Finished().LeftStanding);
    }

    [Fact]
    public void A_ball_that_was_bowled_unseen_is_spoken_and_not_shown()
    {
        var deciding = FirstAim.Release(Thrown).Scored(Shot, Miss, resultsFollow: false).Finished();

        var told = deciding.ScoredUnseen(Strike);

        Assert.Equal((Strike, deciding.Calls + 1, false), (told.Call, told.Calls, told.ShowsCall));
    }

    [Fact]
    public void A_throw_rolls_alike_from_this_hand_a_computer_or_a_distant_friend()
    {
        var deciding = At(Phase.Deciding);

        ThrowCycle[] rolling =
        [
            deciding.Decided(NextBall.ByHand(Line)).Finished().Release(Thrown),
            deciding.Decided(NextBall.Watched(Line, Thrown)).Finished().Finished(),
            LinedUp.Finished(),
        ];

        Assert.All(rolling, cycle => Assert.Equal((Phase.Rolling, Thrown), (cycle.Phase, cycle.Ball!.Throw)));
    }

    [Theory]
    [MemberData(nameof(Phases))]
    public void This_hand_can_throw_only_while_aiming(Phase phase) =>
        Assert.Equal(phase == Phase.Aiming ? Phase.Rolling : phase, At(phase).Release(Thrown).Phase);

    [Theory]
    [MemberData(nameof(Phases))]
    public void Skipping_loses_no_step_and_drops_only_a_sweep_that_has_not_begun(Phase phase)
    {
        var skipped = At(phase).Skip();

        Assert.Equal((phase, At(phase).Finished().Phase), (skipped.Phase, skipped.Finished().Phase));
        Assert.Equal(At(phase).Sweeps && phase is not (Phase.Calling or Phase.Deciding), skipped.Sweeps);
    }

    [Fact]
    public void Skipping_a_watched_ball_hurries_all_of_it_and_no_later_one()
    {
        var skipped = LinedUp.Skip();
        var calling = skipped.Finished().Scored(Shot, Strike, resultsFollow: false);

        Assert.Equal((0, 0, false), (skipped.PauseSeconds, calling.PauseSeconds, calling.Sweeps));
        Assert.True(calling.Finished().Hurries);
        Assert.False(calling.Finished().Decided(NextBall.Watched(Line, Thrown)).Hurries);
    }

    [Theory]
    [MemberData(nameof(Phases))]
    public void Skipping_hurries_neither_this_hands_ball_nor_one_that_has_yet_to_arrive(Phase phase) =>
        Assert.False(At(phase).Skip().Hurries);

    [Fact]
    public void Skipping_one_call_does_not_skip_the_next_sweep()
    {
        var aiming = At(Phase.Calling).Skip().Finished().Decided(NextBall.ByHand(Line)).Finished();

        Assert.True(aiming.Release(Thrown).Scored(Shot, Miss, resultsFollow: false).Sweeps);
    }

    [Theory]
    [InlineData(Phase.Aiming)]
    [InlineData(Phase.Watching)]
    [InlineData(Phase.Waiting)]
    public void A_replay_from_rest_starts_at_once_and_comes_back(Phase phase)
    {
        var replaying = At(phase).Replay();

        Assert.Equal((Phase.Replaying, phase), (replaying.Phase, replaying.Finished().Phase));
    }

    [Theory]
    [InlineData(Phase.Calling, Phase.Deciding)]
    [InlineData(Phase.Deciding, Phase.SettingOut)]
    [InlineData(Phase.SettingOut, Phase.Aiming)]
    public void A_replay_asked_for_in_a_busy_phase_follows_it_and_then_play_goes_on(Phase phase, Phase next)
    {
        var asked = At(phase).Replay();
        var replaying = phase == Phase.Deciding ? asked.Decided(NextBall.ByHand(Line)) : asked.Finished();

        Assert.Equal((phase, Phase.Replaying, next), (asked.Phase, replaying.Phase, replaying.Finished().Phase));
    }

    [Theory]
    [InlineData(Phase.Loading)]
    [InlineData(Phase.Rolling)]
    [InlineData(Phase.Replaying)]
    [InlineData(Phase.Failed)]
    [InlineData(Phase.Left)]
    public void Other_phases_have_no_replay(Phase phase) => Assert.Equal(At(phase), At(phase).Replay());

    [Fact]
    public void A_replay_comes_before_a_watched_ball_that_is_lined_up()
    {
        var replaying = LinedUp.Replay().Finished();

        Assert.Equal((Phase.Replaying, Phase.Rolling), (replaying.Phase, replaying.Finished().Finished().Phase));
    }

    [Theory]
    [MemberData(nameof(Phases))]
    public void Nothing_happens_after_leaving(Phase phase)
    {
        var left = At(phase).Leave();

        ThrowCycle[] after =
        [
            left.Begin(), left.ShowResults(), left.Decided(NextBall.ByHand(Line)), left.Release(Thrown),
            left.Scored(Shot, Strike, resultsFollow: true), left.Returned(Line), left.Finished(), left.Skip(),
            left.Replay(), left.Fail(),
        ];

        Assert.False(left.IsBusy);
        Assert.All(after, cycle => Assert.Equal(left, cycle));
    }

    [Fact]
    public void A_ball_into_the_room_comes_back_with_no_call_and_no_replay()
    {
        var back = At(Phase.Aiming).Release(new RoomThrow(0, 125, 10, Balls.Reactive)).Returned(Line).Finished();

        Assert.Equal((Phase.Aiming, 1, false), (back.Phase, back.Calls, back.CanReplay));
    }

    [Fact]
    public void A_plain_call_holds_play_up_only_before_results()
    {
        var rolling = FirstAim.Release(Thrown);

        Assert.Equal(0, rolling.Scored(Shot, Miss, resultsFollow: false).PauseSeconds);
        Assert.Equal(0.5, rolling.Scored(Shot, Miss, resultsFollow: true).PauseSeconds);
        Assert.Equal(1, rolling.Scored(Shot, Strike, resultsFollow: false).PauseSeconds);
    }

    [Fact]
    public void A_call_is_shown_until_the_next_ball_is_ready() =>
        Assert.Equal(
            [Phase.Deciding, Phase.SettingOut, Phase.Calling],
            Enum.GetValues<Phase>().Where(phase => At(phase).ShowsCall));

    /// <summary>Each phase but the first, with one ball already bowled.</summary>
    private static ThrowCycle At(Phase phase) => phase switch
    {
        Phase.Loading => new(),
        Phase.Calling => FirstAim.Release(Thrown).Scored(Shot, Strike, resultsFollow: false),
        Phase.Deciding => At(Phase.Calling).Finished(),
        Phase.SettingOut => At(Phase.Deciding).Decided(NextBall.ByHand(Line)),
        Phase.Aiming => At(Phase.SettingOut).Finished(),
        Phase.Watching => At(Phase.Deciding).Decided(NextBall.Watched(Line, null)).Finished(),
        Phase.Rolling => At(Phase.Aiming).Release(Thrown),
        Phase.Replaying => At(Phase.Aiming).Replay(),
        Phase.Waiting => At(Phase.Rolling).Scored(Shot, Miss, resultsFollow: true).Finished(),
        Phase.Failed => At(Phase.Rolling).Fail(),
        _ => At(Phase.Aiming).Leave(),
    };
}
