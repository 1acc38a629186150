using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Headpin.Physics;
using Headpin.Play.Challenge;
using Headpin.Play.Matches;
using Headpin.Play.Saving;
using Headpin.Play.Skittles;

namespace Headpin.Play.Tests;

public class ResumeTests
{
    [Fact]
    public void A_match_stored_mid_throw_bowls_the_same_ball_at_the_same_pins_on_the_same_oil()
    {
        var play = MatchInPlay.Start(MatchSetup.First.Adding(computer: null), 3, DateTimeOffset.UnixEpoch);
        play = play.After(Script.Clearing(play.Match.Layout)).Next;
        play = play.After(Script.Leaving(play.Match.Layout, pins: 3)).Next;
        play = play.Releasing(Script.Straight(play.Match.Layout with { Bumpers = true }, 4.321), new Aim(4, 0, 0));

        var opened = Stored(SavedMatch.Of(play), SavedJson.Default.SavedMatch).Open();

        Assert.Equal((1, 7, play.Match.Oil), (opened.Match.Up, opened.Match.Game.Score, opened.Match.Oil));
        Assert.Equal(Simulator.Bowl(play.Thrown!).Hash, Simulator.Bowl(opened.Thrown!).Hash);
    }

    [Fact]
    public void A_match_whose_pins_do_not_follow_from_its_balls_is_damaged()
    {
        var saved = SavedMatch.Of(MatchInPlay.Start(MatchSetup.First, 3, DateTimeOffset.UnixEpoch));

        Assert.Throws<FormatException>(() => (saved with { Leaves = [["7-10"]] }).Open());
    }

    [Fact]
    public void Skittles_stored_mid_throw_fires_the_same_ball()
    {
        var game = SkittlesGame.Start(9) with { Inventory = [PropKind.Bomb], Armed = PropKind.Bomb };
        var thrown = game.Layout.Firing(7.5, 12);

        var opened = Stored(SavedSkittles.None.With(game, thrown), SavedJson.Default.SavedSkittles).Game!.Open();

        Assert.Equal(Simulator.Bowl(thrown).Hash, Simulator.Bowl(opened.Thrown!).Hash);
    }

    [Fact]
    public void Restoring_keeps_the_better_of_each_best_and_the_further_run()
    {
        var ours =
            SavedChallenge.None with { Bests = new Dictionary<string, int> { ["1"] = 2, ["2"] = 9 }, Passed = [2] };
        var theirs =
            SavedChallenge.None with { Bests = new Dictionary<string, int> { ["1"] = 5, ["2"] = 3 }, Passed = [5, 3] };

        var merged = ours.Merged(theirs);

        Assert.Equal((2, 3, 2), (merged.BestOn(1), merged.BestOn(2), merged.Passed.Count));
    }

    private static T Stored<T>(T value, JsonTypeInfo<T> shape) =>
        JsonSerializer.Deserialize(JsonSerializer.Serialize(value, shape), shape)!;
}
