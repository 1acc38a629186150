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
        Assert.Contains(problem, Pair.Setup.With(1, Pair.Player with { Name = name }).Problem, StringComparison.Ordinal);
}
