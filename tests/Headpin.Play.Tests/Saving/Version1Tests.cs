using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Headpin.Physics;
using Headpin.Play.Challenge;
using Headpin.Play.Opponents;
using Headpin.Play.Saving;
using Headpin.Rules;

namespace Headpin.Play.Tests;

/// <summary>What the first release stored. Every later one must open these files as they are.</summary>
public class Version1Tests
{
    [Fact]
    public void A_match_opens_with_its_ball_on_the_way()
    {
        var play = Read("match", SavedJson.Default.SavedMatch).Open();

        Assert.Equal(["7[1-2-8]/", "7[1-2-4]"], play.Match.Sheet.Games.Select(Notation.PrintWithLeaves));
        Assert.Equal(
            (Skill.League, RuleSet.NoTap, "sport"),
            (play.Match.Player.Computer, play.Match.Setup.Rules, play.Match.Setup.Oil.Id));
        Assert.Equal((new Aim(7, 0, 0), 24), (play.Lines[0], Math.Round(play.Thrown!.Delivery.Board.Number)));
    }

    [Fact]
    public void The_options_open() => Assert.Equal(
        new Settings(1, 15, 60, Hand.Left, Assist.ToArrows, true, Quality.Medium, true, true, new("pearl", 12), true),
        Read("settings", SavedJson.Default.Settings).Checked());

    [Fact]
    public void The_Challenge_opens_at_its_fourth_pattern()
    {
        var saved = Read("challenge", SavedJson.Default.SavedChallenge);
        var (run, thrown) = saved.Open();

        Assert.Equal(
            (4, 5, 2, 3, 17), (run.Number, run.Throws, run.Streak, saved.BestOn(1), thrown!.Delivery.SpeedMph));
    }

    [Fact]
    public void Skittles_opens_with_its_bomb_on_the_way()
    {
        var saved = Read("skittles", SavedJson.Default.SavedSkittles);
        var (game, thrown) = saved.Game!.Open();

        Assert.Equal((14, 3, 2, true), (saved.BestOn(20261220), game.Score, game.BallsLeft, thrown!.Explodes));
    }

    [Fact]
    public void A_pattern_opens_as_a_draft_and_as_a_file()
    {
        PatternPin[] pins = [new(PatternPinKind.Green, 17.5, 20), new(PatternPinKind.Mover, 20, 40, 8, 4)];

        Assert.Equal(pins, Read("patterns", SavedJson.Default.PatternFile).Patterns[0].Pins);
        Assert.Equal(pins, PatternFile.Read(Bytes("patterns"))[0].Pins);
    }

    private static byte[] Bytes(string name) =>
        File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Fixtures", $"{name}-v1.json"));

    private static T Read<T>(string name, JsonTypeInfo<T> shape) => JsonSerializer.Deserialize(Bytes(name), shape)!;
}
