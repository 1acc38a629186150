using Headpin.Physics;
using Headpin.Play.Challenge;

namespace Headpin.Play.Tests;

public class ChallengeRunTests
{
    private static readonly Pattern Open = new("Open", [new(PatternPinKind.Green, 20, 30)]);
    private static readonly ChallengeRun Five = new([Open, Open, Open, Open, Open], []);
    private static readonly LaneThrow Striking =
        Script.Find(Five.Layout(Balls.Plastic), shot => shot.Standing.Length == 0);

    [Fact]
    public void A_strike_that_misses_a_green_earns_two_stars_and_another_try()
    {
        var (next, attempt) = Bowl(
            new ChallengeRun([Open with { Pins = [.. Open.Pins, new(PatternPinKind.Green, 35, 30)] }], []));

        Assert.Equal(new Attempt(1, 2, HitRed: false, 10), attempt);
        Assert.Equal((2, 1, 1, false), (attempt.Stars, next.Number, next.Throws, next.IsOver));
    }

    [Fact]
    public void Hitting_a_red_fails() =>
        Assert.Equal(
            (true, false), Bowl(
                new ChallengeRun([Open with { Pins = [new(PatternPinKind.Red, 20, 30)] }], [])) is var (next, attempt)
                ? (attempt.HitRed, next.IsOver)
                : default);

    [Fact]
    public void Three_passes_in_a_row_light_one_ball()
    {
        var (run, fire) = (Five, new List<bool>());
        while (!run.IsOver)
        {
            fire.Add(run.Layout(Balls.Plastic).Explodes);
            run = Bowl(run).Next;
        }

        Assert.Equal([false, false, false, true, false], fire);
        Assert.Equal(5, run.Throws);
    }

    [Fact]
    public void A_miss_breaks_the_streak()
    {
        var run = Bowl(Bowl(Five).Next).Next;

        run = Bowl(run.After(Simulator.Bowl(Script.Gutter(run.Layout(Balls.Plastic)))).Next).Next;

        Assert.False(run.IsOnFire);
        Assert.Equal([1, 1, 2], run.Passed);
    }

    [Fact]
    public void Bests_only_improve()
    {
        var saved =
            SavedChallenge.None.With(Five with { Passed = [4, 1, 1, 1, 1] }).With(Five with { Passed = [2, 9] });

        Assert.Equal((2, 1, 8), (saved.BestOn(1), saved.BestOn(2), saved.BestTotal()));
    }

    [Fact]
    public void A_pattern_stays_reached_after_starting_over()
    {
        var run = new ChallengeRun(PatternFile.BuiltIn, []);

        var saved = SavedChallenge.None.With(run with { Passed = [4, 1, 2] }).With(run);

        Assert.Equal([1, 2, 3, 4], Enumerable.Range(-1, 14).Where(saved.HasReached));
        Assert.Equal(1, saved.NextNumber());
    }

    [Fact]
    public void A_pattern_passed_by_itself_betters_its_best_and_leaves_the_run_alone()
    {
        var saved = SavedChallenge.None.With(new ChallengeRun(PatternFile.BuiltIn, [4, 1], Misses: 3));

        saved = saved.WithPass(number: 1, throws: 2).WithPass(number: 2, throws: 5);

        Assert.Equal((2, 1), (saved.BestOn(1), saved.BestOn(2)));
        Assert.Equal((3, 8), (saved.Open().Run.Number, saved.Open().Run.Throws));
    }

    [Fact]
    public void The_editor_keeps_a_solution_until_a_pin_moves()
    {
        var solved = new Draft(Open, Selected: 0).SolvedBy(Striking);

        Assert.True(solved.Pattern.Judge(Simulator.Bowl(solved.Pattern.SolvingThrow()!)).Passes);
        Assert.Null(solved.Changing(solved.Pin! with { Feet = 31 }).Pattern.Solution);
    }

    [Fact]
    public void The_editor_keeps_a_pin_and_its_slide_on_the_lane() =>
        Assert.Null(Draft.Blank.Adding(PatternPinKind.Mover, 37.3, 99).Pattern.Problem());

    private static (ChallengeRun Next, Attempt Attempt) Bowl(ChallengeRun run) =>
        run.After(Simulator.Bowl(run.Layout(Balls.Plastic).Bowling(Striking.Delivery)));
}
