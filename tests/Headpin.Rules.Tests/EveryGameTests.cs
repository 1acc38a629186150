namespace Headpin.Rules.Tests;

/// <summary>
/// Counts every possible ten-pin game by dynamic programming, against the published counts (OEIS A060853).
/// </summary>
public class EveryGameTests
{
    private static readonly long[] GamesByScore = Count();

    [Fact]
    public void There_are_5_726_805_883_325_784_576_games() =>
        Assert.Equal(5_726_805_883_325_784_576, GamesByScore.Sum());

    [Fact]
    public void The_commonest_score_is_77() => Assert.Equal(77, Array.IndexOf(GamesByScore, GamesByScore.Max()));

    [Fact]
    public void Each_score_from_291_can_be_made_in_one_way() =>
        Assert.All(GamesByScore[291..], games => Assert.Equal(1, games));

    private static long[] Count()
    {
        var byScore = new long[301];
        (Game Game, long Ways)[] underway = [(Game.New(RuleSet.TenPin), 1)];
        while (underway.Length > 0)
        {
            var next = underway
                .SelectMany(state =>
                    Enumerable.Range(0, 11)
                        .Where(pins => state.Game.CanRoll(pins))
                        .Select(pins => (Game: state.Game.Roll(pins), state.Ways)))
                .ToLookup(state => state.Game.IsComplete);
            foreach (var (game, ways) in next[true])
                byScore[game.Score] += ways;
            underway =
                [.. next[false].GroupBy(state => FutureOf(state.Game))
                    .Select(same => (same.First().Game, same.Sum(state => state.Ways)))];
        }

        return byScore;
    }

    /// <summary>Games that agree on this go on alike. No bonus reaches back past the last two balls.</summary>
    private static (int, int, int, int, bool, bool, bool) FutureOf(Game game) =>
        (
            game.Score,
            game.CurrentFrame,
            game.CurrentBall,
            game.PinsUp,
            game.Balls[^1].IsStrike,
            game.Balls[^1].IsSpare,
            game.Balls is [.., { IsStrike: true }, _]);
}
