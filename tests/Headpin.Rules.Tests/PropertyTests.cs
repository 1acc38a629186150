using CsCheck;

namespace Headpin.Rules.Tests;

public class PropertyTests
{
    private static readonly Gen<Roll> AnyRoll = Gen.Frequency(
        (6, Gen.Int[0, 10].Select(Roll.Count)),
        (2, Gen.Const(Roll.Count(10))),
        (1, Gen.Const(Roll.Count(0))),
        (3, Gen.Select(Gen.Int[0, 1023], Gen.Int[0, 1023], (a, b) => Roll.Leaving(Rack.FromMask(a & b)))),
        (1, Gen.Int[1, 8].Select(Roll.Split)),
        (1, Gen.Const(Roll.Foul)));

    private static readonly Gen<Game> AnyGame =
        Gen.Select(Gen.OneOf(RuleSet.All.ToArray()), AnyRoll.Array[0, 80], (rules, rolls) =>
        rolls.Aggregate(Game.New(rules), (game, roll) => game.CanRoll(roll) ? game.Roll(roll) : game));

    [Fact]
    public void A_printed_game_parses_to_the_same_marks_splits_and_totals() => ForAll(AnyGame, game =>
    {
        var read = Notation.Parse(Notation.Print(game), game.Rules);
        Assert.Equal(
            game.Balls.Select(ball => (ball.Frame, ball.Mark, ball.IsSplit)),
            read.Balls.Select(ball => (ball.Frame, ball.Mark, ball.IsSplit)));
        Assert.Equal(Totals(game), Totals(read));
    });

    [Fact]
    public void A_game_printed_with_leaves_parses_to_the_same_pins() => ForAll(AnyGame, game =>
    {
        var read = Notation.Parse(Notation.PrintWithLeaves(game), game.Rules);
        Assert.Equal((game.ToString(), game.Standing), (read.ToString(), read.Standing));
        Assert.Equal(
            game.Balls.Where(ball => !ball.IsStrike).Select(ball => ball.Leave),
            read.Balls.Where(ball => !ball.IsStrike).Select(ball => ball.Leave));
    });

    [Fact]
    public void The_score_never_falls() => ForAll(AnyGame, game => Assert.True(game.Score >= game.Undo().Score));

    [Fact]
    public void The_best_finish_never_rises_nor_drops_below_the_score() =>
        ForAll(AnyGame, game => Assert.InRange(game.BestFinish, game.Score, game.Undo().BestFinish));

    [Fact]
    public void The_tenth_frames_total_is_the_final_score() =>
        ForAll(AnyGame, game => Assert.Equal(game.FinalScore, game.Frames[9].Total));

    [Fact]
    public void A_game_is_rebuilt_from_its_rolls() =>
        ForAll(AnyGame, game => Assert.Equal(game.Balls, Game.Of(game.Rules, [.. game.Rolls]).Balls));

    [Fact]
    public void A_correction_touches_no_other_frame() =>
        ForAll(Gen.Select(AnyGame.Where(game => game.Balls.Count > 0), Gen.Int[0, 29], AnyRoll), test =>
    {
        var (game, index, roll) = test;
        var target = game.Balls[index % game.Balls.Count];
        if (game.TryCorrect(target.Frame, target.Number, roll, out var corrected, out var refusal))
            Assert.Equal(
                game.Balls.Where(ball => ball.Frame != target.Frame),
                corrected.Balls.Where(ball => ball.Frame != target.Frame));
        else
            Assert.Equal(target.Frame, refusal.Frame);
    });

    [Fact]
    public void Any_text_is_a_game_or_an_error_within_the_text() =>
        ForAll(
            Gen.Select(
                Gen.OneOf(Gen.String, Gen.String[Gen.Char["X/-F01 1097,|()[]S⑧"], 0, 12]),
                Gen.OneOf(RuleSet.All.ToArray())),
            test =>
        {
            if (!Notation.TryParse(test.Item1, test.Item2, out _, out var error))
                Assert.InRange(error.Index, 0, test.Item1.Length - 1);
        });

    // Sample's own seed fixes only its first case, so the cases are drawn here from one seeded generator.
    private static void ForAll<T>(Gen<T> cases, Action<T> check)
    {
        var random = new PCG(1, 300);
        for (var i = 0; i < 5000; i++)
            check(cases.Generate(random, null, out _));
    }
}
