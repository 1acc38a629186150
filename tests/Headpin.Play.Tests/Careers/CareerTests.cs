using Headpin.Play.Careers;
using Headpin.Play.Matches;
using Headpin.Rules;

namespace Headpin.Play.Tests;

public class CareerTests
{
    private static readonly string Nines = Script.Times(10, "10 10");
    private static readonly string Spares = Script.Times(10, "10 X") + " 10";

    [Fact]
    public void The_rating_rises_with_a_good_game_and_falls_with_a_poor_one()
    {
        var ratings = Career.None.With(Game(Spares, seed: 1), 0).With(Game(Nines, seed: 2), 0).Ratings();

        Assert.True(ratings[1] > ratings[0] && ratings[2] < ratings[1]);
    }

    [Fact]
    public void The_rating_settles_near_ten_times_the_average() =>
        Assert.InRange(
            Enumerable.Range(0, 40)
                .Aggregate(Career.None, (career, seed) => career.With(Game(Spares, seed), 0))
                .Rating(), 1880, 1900);

    [Fact]
    public void The_same_score_is_worth_more_at_a_harder_level()
    {
        var ratings = Enum.GetValues<Level>()
            .Select(level => Career.None.With(Game(Spares, options: new(Level: level)), 0).Rating())
            .ToList();

        Assert.True(ratings[0] < ratings[1] && ratings[1] < ratings[2]);
    }

    [Fact]
    public void A_game_saved_twice_counts_once()
    {
        var once = Career.None.With(Game(Spares), 0);

        Assert.Same(once, once.With(Game(Spares), 0));
    }

    [Theory]
    [InlineData("10 X", "")]
    [InlineData("X X 10 X X", "strike")]
    [InlineData("X X X", "strike turkey")]
    [InlineData("3-10 X", "split")]
    [InlineData("3-10 10", "")]
    public void A_badge_is_earned_by_the_ball_that_does_the_feat(string leaves, string badges) =>
        Assert.Equal(badges, string.Join(' ', Career.None.With(Game(leaves), 0).Badges.Keys));

    [Fact]
    public void A_game_of_spares_is_clean() =>
        Assert.Equal([Badge.Clean, Badge.Club150], Badge.EarnedIn(Game(Spares), 0));

    [Fact]
    public void Bumpers_and_nine_pin_strikes_earn_no_badge()
    {
        Assert.Empty(Badge.EarnedIn(Game("X X X", options: new(Bumpers: true)), 0));
        Assert.Empty(Badge.EarnedIn(Game(Script.Times(12, "10"), rules: RuleSet.NoTap), 0));
    }

    [Fact]
    public void The_results_say_what_that_game_changed_even_after_later_ones()
    {
        var (first, second) = (Game(Nines, seed: 1), Game(Spares, seed: 2));
        var career = Career.None.With(first, 0).With(second, 0).With(Game(Script.Times(12, "X"), seed: 3), 0);

        var gains = Gains.Of(career, second.GameId(0))!;

        Assert.Equal(
            (90, career.Ratings()[2], career.Ratings()[2] - career.Ratings()[1]),
            (gains.Beaten, gains.Rating, gains.RatingChange));
        Assert.Equal([Badge.Clean, Badge.Club150], gains.Badges);
        Assert.Equal("marble", Assert.Single(gains.Finishes).Id);
        Assert.Null(Gains.Of(career, first.GameId(0))!.Beaten);
    }

    [Fact]
    public void Two_devices_careers_merge_without_loss_or_repeats()
    {
        var shared = Career.None.With(Game(Nines, seed: 1), 0);
        var (ours, theirs) =
            (shared.With(Game(Spares, seed: 2), 0), shared.With(Game(Script.Times(12, "X"), seed: 3), 0));

        var merged = ours.Merged(theirs with { TookLesson = true });

        Assert.Equal([90, 190, 300], merged.Results.Select(result => result.Score));
        Assert.True(merged.Has(Badge.Clean) && merged.Has(Badge.Perfect) && merged.TookLesson);
    }

    [Fact]
    public void A_struggling_newcomer_is_offered_the_lesson_then_spares_then_the_Tour()
    {
        var career = Career.None.With(Game(Nines), 0);
        var taught = career with { TookLesson = true };

        Assert.Equal(Activity.Lesson, NextStep.After(career, wantsSpares: true).Activity);
        Assert.Equal(Activity.Spares, NextStep.After(taught, wantsSpares: true).Activity);
        Assert.Equal("warm-up", NextStep.After(taught, wantsSpares: false).Event!.Id);
    }

    private static MatchInPlay Game(string leaves, int seed = 0, PlayerOptions? options = null, RuleSet? rules = null)
    {
        var setup = MatchSetup.First with { Rules = rules ?? RuleSet.TenPin };
        return Script.Steps(
            MatchInPlay.Start(setup, seed, DateTimeOffset.UnixEpoch.AddDays(seed)), leaves, options).Last();
    }
}
