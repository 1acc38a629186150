using Headpin.Physics;
using static Headpin.Online.Tests.Scripted;

namespace Headpin.Online.Tests;

public class FollowerTests
{
    private static readonly OnlineMatch Fresh = Playing("Ann", "Bo");

    [Theory]
    [InlineData(0, CueKind.Bowl)]
    [InlineData(1, CueKind.WaitForBowler)]
    [InlineData(null, CueKind.WaitForBowler)]
    public void The_start_cues_only_the_first_bowler_to_bowl(int? seat, CueKind kind)
    {
        var follower = Open(Lobby("Ann", "Bo"), seat);
        Assert.Equal(CueKind.Lobby, follower.Cue.Kind);

        Assert.Equal(kind, follower.HearingOf(Fresh).Cue.Kind);
    }

    [Fact]
    public void A_friends_ball_reaches_the_card_only_once_it_has_been_shown()
    {
        var server = Fresh.Leaving();

        var follower = Open(Fresh, seat: 1).HearingOf(server);
        Assert.Equal(new Cue(CueKind.Watch, 0, 0, Thrown), follower.Cue);
        Assert.Equal(0, follower.Shown.BallCount);
        Assert.True(follower.IsOwnTurn);

        follower = follower.Watching();
        Assert.Equal(CueKind.Bowl, follower.Cue.Kind);
        Assert.Equal(server.Match!.Oil, follower.Shown.Match!.Oil);
    }

    [Fact]
    public void An_own_ball_is_shown_at_once_and_the_next_waits_for_the_server()
    {
        var follower = Throwing(Open(Fresh, seat: 0), 10);
        Assert.Equal(1, follower.Shown.BallCount);
        Assert.Equal(CueKind.WaitForServer, follower.Cue.Kind);
        Assert.Equal(new PendingBall(0, Thrown), follower.Pending);

        follower = follower.HearingOf(Fresh.Leaving(10));
        Assert.Equal(new Cue(CueKind.Bowl, 1, 0), follower.Cue);
        Assert.Null(follower.Pending);
    }

    [Fact]
    public void An_own_ball_that_is_confirmed_while_it_rolls_is_not_shown_twice()
    {
        var aiming = Open(Fresh, seat: 0);

        var rolling = aiming.Releasing(aiming.Cue, Thrown).HearingOf(Fresh.Leaving());

        Assert.Equal(CueKind.WaitForBowler, rolling.Showing(aiming.Cue, Thrown, Fresh.ShotLeaving()).Cue.Kind);
    }

    [Fact]
    public void A_reload_does_not_take_back_a_ball_that_the_server_has_yet_to_get()
    {
        var follower = Follower.Open(Fresh.Log(), new Ticket("", 0, "", new PendingBall(0, Thrown)));

        Assert.Equal(new Cue(CueKind.Watch, 0, 0, Thrown), follower.Cue);
        Assert.NotNull(follower.Watching(10).Pending);
    }

    [Fact]
    public void A_reload_does_not_send_a_ball_that_the_server_already_has() =>
        Assert.Null(Follower.Open(Fresh.Leaving(10).Log(), new Ticket("", 0, "", new PendingBall(0, Thrown))).Pending);

    [Fact]
    public void Where_the_server_saw_it_differently_its_result_stands()
    {
        var server = Fresh.Leaving(7);

        var follower = Throwing(Open(Fresh, seat: 0), 10).HearingOf(server);
        Assert.True(follower.IsLost);
        Assert.Equal(CueKind.WaitForServer, follower.Cue.Kind);

        follower = follower.Reading(server.Log());
        Assert.Equal(CueKind.Bowl, follower.Cue.Kind);
        Assert.Equal(server.Match!.Pins, follower.Shown.Match!.Pins);
    }

    [Fact]
    public void Oil_that_differs_from_the_servers_is_noticed()
    {
        var follower = Open(Fresh, seat: 1).HearingOf(Fresh.Leaving());

        var shot = Fresh.ShotLeaving() with { Oil = OilPatterns.House.Lay() };

        Assert.True(follower.Showing(follower.Cue, Thrown, shot).IsLost);
    }

    [Fact]
    public void A_ball_that_another_tab_got_in_first_replaces_this_one()
    {
        var other = Thrown with { Speed = 12 };

        var follower = Throwing(Open(Fresh, seat: 0), 10).HearingOf(Fresh.After(other, Fresh.ShotLeaving(7)).Next);

        Assert.Equal(new Cue(CueKind.Watch, 0, 0, other), follower.Cue);
        Assert.Null(follower.Pending);
    }

    [Fact]
    public void A_ball_thrown_after_the_match_went_on_without_its_bowler_is_dropped()
    {
        var follower = Throwing(Open(Fresh, seat: 0), 10).HearingOf(Fresh.After(new Departed(0)));

        Assert.Equal(new Cue(CueKind.WaitForBowler, 0, 1), follower.Cue);
        Assert.Null(follower.Pending);
    }

    [Fact]
    public void A_bowler_who_comes_back_is_shown_the_balls_that_they_missed()
    {
        var left = Fresh.Leaving();
        var ticket = Open(left, seat: 0).Marking(new Ticket("", 0, ""));

        var follower = Follower.Open(left.Leaving(10).Leaving().Log(), ticket);

        Assert.Equal(2, follower.BallsBehind);
        Assert.Equal(new Cue(CueKind.Bowl, 3, 0), follower.Watching(10).Watching().Cue);
    }

    [Fact]
    public void A_damaged_bookmark_costs_only_the_balls_that_were_missed()
    {
        var ticket = new Ticket("", 1, "", Seen: new Bookmark(Fresh.Events.Count, new LaneState([], Oil: [1, 2])));

        Assert.Equal(new Cue(CueKind.Bowl, 1, 1), Follower.Open(Fresh.Leaving().Log(), ticket).Cue);
    }

    [Fact]
    public void Balls_bowled_by_other_physics_are_scored_and_not_shown()
    {
        var ticket = Open(Lobby("Ann", "Bo"), seat: 1).Marking(new Ticket("", 1, ""));
        var log = Fresh.Leaving().Log();
        var older = (BallBowled)log.Events[^1] with { Physics = Simulator.Edition - 1 };

        var follower = Follower.Open(log with { Events = [.. Fresh.Events, older] }, ticket);

        Assert.Equal(new Cue(CueKind.Bowl, 1, 1), follower.Cue);
        Assert.True(follower.Shown.Bowlers[0].Game.Balls[0].IsStrike);
    }

    [Theory]
    [InlineData(Follower.MostBehind, 0)]
    [InlineData(Follower.MostBehind + 1, Follower.MostBehind + 1)]
    public void A_watcher_who_wakes_far_behind_goes_to_the_present(int balls, int shown) =>
        Assert.Equal(shown, Open(Fresh, seat: null).Reading(Fresh.Striking(balls).Log()).Shown.BallCount);

    [Fact]
    public void An_event_heard_twice_counts_once()
    {
        var server = Fresh.Leaving();

        Assert.Equal(1, Open(Fresh, seat: 1).HearingOf(server).HearingOf(server).Latest.BallCount);
    }

    [Fact]
    public void A_server_restored_from_a_backup_takes_the_screen_back_with_it() =>
        Assert.Equal(new Cue(CueKind.Bowl, 0, 0), Open(Fresh.Striking(3), seat: 0).Reading(Fresh.Log()).Cue);

    private static Follower Open(OnlineMatch match, int? seat) =>
        Follower.Open(match.Log(), seat is null ? null : new Ticket("", seat.Value, ""));

    private static Follower Throwing(Follower follower, params int[] leave) =>
        follower.Releasing(follower.Cue, Thrown).Watching(leave);
}
