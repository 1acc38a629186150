using Headpin.Physics;
using Headpin.Play.Matches;
using Headpin.Rules;

namespace Headpin.Play.Tests;

public class MatchTests
{
    private static readonly Match Solo = Match.Start(MatchSetup.First, seed: 1);
    private static readonly Match Pair = Match.Start(MatchSetup.First.Adding(computer: null), seed: 1);

    [Fact]
    public void A_second_ball_faces_the_pins_where_the_first_left_them()
    {
        var shot = Script.Leaving(Solo.Layout, pins: 3);

        var (next, call) = Solo.After(shot);

        Assert.Equal(shot.Standing, next.Pins);
        Assert.StartsWith("Player 1, frame 1: 7 pins, leaving the ", call.Sentence, StringComparison.Ordinal);
    }

    [Fact]
    public void A_strike_passes_the_turn_and_sets_a_full_rack()
    {
        var (next, call) = Pair.After(Script.Clearing(Pair.Layout));

        Assert.Equal((1, Rack.Full), (next.Up, next.Layout.Rack));
        Assert.EndsWith("Player 2 is up.", call.Sentence, StringComparison.Ordinal);
    }

    [Fact]
    public void Ten_after_a_gutter_ball_is_a_spare()
    {
        var (second, gutter) = Solo.After(Simulator.Bowl(Script.Gutter(Solo.Layout)));
        var (third, spare) = second.After(Script.Clearing(second.Layout));

        Assert.Equal(("Gutter", Celebration.Spare, "-/"), (gutter.Headline, spare.Celebration, $"{third.Game}"));
    }

    [Fact]
    public void Twelve_strikes_are_called_up_to_a_perfect_game_and_wear_the_oil()
    {
        var (match, calls) = (Solo, new List<Celebration?>());
        while (!match.IsOver)
        {
            (match, var call) = match.After(Script.Clearing(match.Layout));
            calls.Add(call.Celebration);
        }

        Assert.Equal([Celebration.Strike, Celebration.Double, Celebration.Turkey], calls[..3]);
        Assert.Equal((12, Celebration.PerfectGame, 300), (calls.Count, calls[^1], match.Game.Score));
        Assert.NotEqual(Solo.Oil, match.Oil);
    }

    [Fact]
    public void Five_frames_end_with_fill_balls_and_score_150_at_most()
    {
        var play =
            MatchInPlay.Start(MatchSetup.First with { Frames = MatchSetup.ShortFrames }, 1, DateTimeOffset.UnixEpoch);

        var steps = Script.Steps(play, Script.Times(7, "X")).ToList();

        Assert.Equal((1, false, true), (play.Match.Frame, play.Match.HasBegun, steps[1].Match.HasBegun));
        Assert.Equal((false, true), (steps[^2].Match.IsOver, steps[^1].Match.IsOver));
        Assert.Equal((150, 0), (steps[^1].Match.Game.Score, steps[^1].Match.OpenFrames(0)));
    }

    [Theory]
    [InlineData(1, 7)]
    [InlineData(2, 7)]
    [InlineData(3, 7)]
    [InlineData(6, 7)]
    public void A_round_of_strike_balls_wears_the_lane_as_a_team_would(int players, int balls)
    {
        var setup = Enumerable.Range(1, players - 1).Aggregate(MatchSetup.First, (so, _) => so.Adding(computer: null));

        var round = Script.Steps(MatchInPlay.Start(setup, 1, DateTimeOffset.UnixEpoch), Script.Times(players, "X"));

        Assert.Equal(balls, round.Where(play => play.Thrown is not null).Sum(play => 1 + play.Thrown!.Teammates));
    }

    [Fact]
    public void Teammates_take_more_oil_from_the_line()
    {
        var thrown = Script.Straight(Solo.Layout, stand: 0);

        double Left(int teammates) => Simulator.Bowl(thrown with { Teammates = teammates }).Oil!.UnitsAt(0, -5);

        Assert.True(Left(4) < 0.9 * Left(0));
    }

    [Fact]
    public void A_game_counts_as_bowled_at_the_easiest_options_used_in_it()
    {
        var play = MatchInPlay.Start(MatchSetup.First, 1, DateTimeOffset.UnixEpoch);
        play = Script.Steps(play, "X", new(Level: Level.Relaxed)).Last();
        play = Script.Steps(play, "X", new(Level: Level.Expert, Bumpers: true)).Last();
        play = Script.Steps(play, "X", new(Level: Level.Expert)).Last();

        Assert.Equal(new(Level: Level.Relaxed, Bumpers: true), play.OptionsUsed[0]);
    }

    [Fact]
    public void A_guest_is_remembered_by_name()
    {
        var lefty = new Player("Lefty", Balls.Urethane, Options: new(Hand.Left, Level.Relaxed, Bumpers: true));
        var known = KnownPlayers.None.With(MatchSetup.First.Seating(lefty)).With(MatchSetup.First);

        Assert.Equal([lefty], known.Absent(MatchSetup.First));
        Assert.Equal(lefty with { Name = "lefty" }, known.Renaming(Pair.Setup, 1, "lefty").Players[1]);
    }

    [Fact]
    public void The_first_person_owns_the_device_and_friends_are_guests() =>
        Assert.Equal((0, null), (Pair.Setup.Owner, Pair.Setup.Without(0).Owner));

    [Fact]
    public void In_no_tap_nine_pins_earn_a_fresh_rack()
    {
        var match = Match.Start(MatchSetup.First with { Rules = RuleSet.NoTap }, seed: 1);

        var (next, call) = match.After(Script.Leaving(match.Layout, pins: 1));

        Assert.Equal((Celebration.Strike, Rack.Full), (call.Celebration, next.Layout.Rack));
    }

    [Fact]
    public void Equal_scores_are_a_tie()
    {
        var match = Pair;
        while (!match.IsOver)
            match = match.After(Simulator.Bowl(Script.Gutter(match.Layout))).Next;

        Assert.Equal("A tie", Commentary.Verdict(match));
    }

    [Fact]
    public void Shooting_a_spare_does_not_lose_the_strike_line()
    {
        var (strikeLine, spareLine) = (new Aim(10, 8, 0), new Aim(-5, 0, 0));
        var play = MatchInPlay.Start(MatchSetup.First, 1, DateTimeOffset.UnixEpoch);
        foreach (var aim in new[] { strikeLine, spareLine })
        {
            var thrown = play.Match.Layout.Bowling(aim.Deliver(Hand.Right, 17));
            play = play.Releasing(thrown, aim).After(Simulator.Bowl(thrown)).Next;
        }

        Assert.Equal(strikeLine, play.Line(Hand.Right));
    }

    [Theory]
    [InlineData(" ", "needs a name")]
    [InlineData("player 1", "Two players are called")]
    public void A_set_up_says_what_is_wrong_with_a_name(string name, string problem) =>
        Assert.Contains(
            problem, Pair.Setup.With(1, Pair.Player with { Name = name }).Problem, StringComparison.Ordinal);
}
