namespace Headpin.Rules.Tests;

public class StatisticsTests
{
    [Fact]
    public void The_average_drops_its_fraction() =>
        Assert.Equal((150, 151), (OfTotals(150, 151, 151).Average, OfTotals(150, 151, 151).HighGame));

    [Fact]
    public void An_unfinished_game_stays_out_of_the_figures()
    {
        var statistics = Statistics.Of(Tenth("72"), Bowl("X X X"));

        Assert.Equal(
            (1, 1, 9, 0), (statistics.Games, statistics.UnfinishedGames, statistics.Average, statistics.Strikes));
    }

    [Theory]
    [InlineData("X7/", 1, 1, 9)]
    [InlineData("XXX", 3, 0, 9)]
    [InlineData("7/X", 1, 1, 9)]
    [InlineData("X72", 1, 0, 9)]
    [InlineData("72", 0, 0, 10)]
    public void Strikes_and_spares_in_the_tenth_count(string tenth, int strikes, int spares, int opens)
    {
        var statistics = Statistics.Of(Tenth(tenth));

        Assert.Equal((strikes, spares, opens), (statistics.Strikes, statistics.Spares, statistics.Opens));
    }

    [Fact]
    public void Each_rate_is_a_share_of_its_chances()
    {
        var statistics = Statistics.Of(Bowl("X X X X X X 8/ 8/ F/ 4F"));

        Assert.Equal((0.6, 0.75, 0.1), (statistics.StrikeRate, statistics.SpareRate, statistics.OpenRate));
        Assert.Equal((8.0, 2), (statistics.FirstBallAverage, statistics.Fouls));
    }

    [Fact]
    public void A_clean_game_has_no_open_frame() =>
        Assert.Equal(1, Statistics.Of(Bowl("X 9/ X X X X X X X X72"), Bowl("X 9- X X X X X X X XXX")).CleanGames);

    [Fact]
    public void Ten_in_three_balls_is_an_open_frame() =>
        Assert.Equal(1, Statistics.Of(Bowl("532 X X X X X X X X XXX", "duckpin")).Opens);

    [Fact]
    public void Leaves_are_tallied_where_the_pins_are_known_and_a_ball_was_bowled_at_them()
    {
        var statistics = Statistics.Of(Bowl("9[10]/ 9[10]- 8[3-10]/ (8)1 9/ -/ X X X XX9[10]"));

        Assert.Equal(
            [("10", 2, 0.5), ("3-10", 1, 1.0)],
            statistics.Leaves.Select(tally => (tally.Leave.ToString(), tally.Attempts, tally.Rate)));
        Assert.Equal((2, 1), (statistics.Splits, statistics.SplitsConverted));
    }

    [Fact]
    public void A_series_is_games_1_to_3_or_4_to_6() =>
        Assert.Equal(510, OfTotals(100, 200, 200, 210, 200, 100, 300).HighSeries);

    [Fact]
    public void A_series_does_not_span_two_sessions()
    {
        var statistics = OfTotals(200, 200);
        statistics.StartSession();
        statistics.AddTotal(200);

        Assert.Null(statistics.HighSeries);
    }

    [Fact]
    public void A_figure_with_nothing_to_go_on_is_null() =>
        Assert.Equal((null, null), (OfTotals().Average, OfTotals(150).StrikeRate));

    [Theory]
    [InlineData("90%of230", 171, 53)]
    [InlineData("80% of 200", 199, 0)]
    [InlineData("100 OF 210", 150, 60)]
    [InlineData("90%of200", 215, 0)]
    public void A_handicap_drops_its_fraction_and_is_never_negative(string rule, int average, int pins)
    {
        Assert.True(Handicap.TryParse(rule, out var handicap));
        Assert.Equal(pins, handicap.For(average));
    }

    [Theory]
    [InlineData("90")]
    [InlineData("101%of200")]
    [InlineData("90%of301")]
    [InlineData("-5%of200")]
    public void Other_text_is_no_handicap(string rule) => Assert.False(Handicap.TryParse(rule, out _));

    private static Statistics OfTotals(params int[] totals)
    {
        var statistics = new Statistics();
        Array.ForEach(totals, statistics.AddTotal);
        return statistics;
    }
}
