using System.Globalization;
using Headpin.Rules;

namespace Headpin.Logs.Tests;

public class BallColumnTests
{
    [Theory]
    [InlineData("f{0}_t{1}")]
    [InlineData("Frame{0}Ball{1}")]
    [InlineData("FRAME_{0}_ROLL_{1}")]
    [InlineData("Frame {0} - Throw {1}")]
    [InlineData("F{0}R{1}")]
    [InlineData("fr{0:00}s{1}")]
    [InlineData("Ball {1} Frame {0}")]
    [InlineData("b{1}f{0}")]
    [InlineData("{0}-{1}")]
    [InlineData("{0}.{1}")]
    [InlineData("F{0}_{1}")]
    [InlineData("{0}{2}")]
    [InlineData("Frame {0}{2}")]
    [InlineData("frame{0}_{3}")]
    [InlineData("Frame {0} ({3} ball)")]
    [InlineData("Frame {0} ball {1} pins")]
    [InlineData("pins_{0}_{1}")]
    [InlineData("F{0} B{1} Score")]
    [InlineData("Frame {0} Wurf {1}")]
    [InlineData("Frame {0}")]
    [InlineData("{0}")]
    public void A_ball_column_is_known_by_what_its_header_means(string pattern)
    {
        string[] ordinals = ["first", "2nd", "third"];
        var header = EachBall((frame, ball) =>
            string.Format(
                CultureInfo.InvariantCulture, pattern, frame, ball, (char)('a' + ball - 1), ordinals[ball - 1]));

        Assert.Equal(Marks, OnlyGame($"Name,{header}\nA,{Boxes}").Game?.ToString());
    }

    [Theory]
    [InlineData("X,,6,/,8,-,X,,-,7,9,/,5,2,X,,X,,7,/,4")]
    [InlineData(",X,6,/,8,-,,x,-,7,9,/,5,2,,X,,X,7,/,4")]
    [InlineData("10,0,6,4,8,0,10,0,0,7,9,1,5,2,10,0,10,0,7,3,4")]
    [InlineData("10,-,6,4,8,0,10,NA,0,7,9,1,5,2,10,-1,10,null,7,3,4")]
    [InlineData("10.0,,6.0,4.0,8.0,0.0,10.0,NaN,0.0,7.0,9.0,1.0,5.0,2.0,10.0,,10.0,,7.0,3.0,4.0")]
    public void A_ball_is_a_count_or_a_mark_and_an_unused_box_may_be_filled(string row) =>
        Assert.Equal(Marks, OnlyGame($"{BallHeader}\n{row}").Game?.ToString());

    [Theory]
    [InlineData("")]
    [InlineData("\n,B1,B2,B1,B2,B1,B2,B1,B2,B1,B2,B1,B2,B1,B2,B1,B2,B1,B2,B1,B2,B3")]
    [InlineData("\n,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,3,")]
    public void A_merged_header_spans_its_frames_balls(string secondRow) =>
        Assert.Equal(
            "A 153",
            Summary($"Name,{EachBall((frame, ball) => ball == 1 ? $"Frame {frame}" : "")},Total{secondRow}\nA,{Boxes},153"));

    [Fact]
    public void A_second_header_row_tells_balls_from_running_totals()
    {
        var top = EachFrame(frame => frame == 10 ? "10,,," : $"{frame},,");
        var under = EachFrame(frame => frame == 10 ? "1st,2nd,3rd,Score" : "1st,2nd,Score");
        var game = OnlyGame(
            $",{top}\nBowler,{under}\nA,X,,20,6,/,38,8,-,46,X,,63,-,7,70,9,/,85,5,2,92,X,,119,X,,139,7,/,4,153");

        Assert.Equal(("A", Marks, Score), (game.Bowler, game.Game?.ToString(), game.Recorded));
    }

    [Theory]
    [InlineData("Roll {0}", Counts)]
    [InlineData("ball_{0}", Boxes)]
    [InlineData("{0}", $"{Counts},0,0,0,0")]
    [InlineData("T{0}", "10,0,6,4,8,0,10,0,0,7,9,1,5,2,10,0,10,0,7,3,4")]
    public void Numbered_rolls_may_close_up_or_keep_a_box_for_each_ball(string pattern, string row)
    {
        var header = string.Join(
            ',', Enumerable.Range(1, 21).Select(roll => string.Format(CultureInfo.InvariantCulture, pattern, roll)));

        Assert.Equal(Marks, OnlyGame($"Name,Total,{header}\nA,153,{row}").Game?.ToString());
    }

    [Fact]
    public void Numbered_rolls_that_read_two_ways_are_not_guessed_at()
    {
        var header = string.Join(',', Enumerable.Range(1, 21).Select(roll => $"Roll {roll}"));

        Assert.Equal("!2:1", Summary($"{header}\n10,0,3,4,3,4,3,4,3,4,3,4,3,4,3,4,3,4,3,0,0"));
    }

    [Theory]
    [InlineData("7,4,10,", 2, "more pins")]
    [InlineData("10,3,10,", 2, "over")]
    [InlineData("7,,10,", 2, "missing")]
    [InlineData("10,,,,5,4", 3, "missing")]
    [InlineData("10,,12,", 3, "out of range")]
    [InlineData("10,,7.5,", 3, "not one ball")]
    public void A_bad_ball_is_placed_and_never_shifts_the_others(string row, int column, string cause)
    {
        var problem = OnlyProblem($"{BallHeader}\n{row}");

        Assert.Equal(new Place(2, column), problem.Place);
        Assert.Contains(cause, problem.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("10,,8,1", "X81")]
    [InlineData("10,0,8,1", "X81")]
    [InlineData("7,3,8,", "7/8")]
    public void Fill_balls_may_be_an_eleventh_frame(string cells, string tenth)
    {
        var header = string.Join(',', Enumerable.Range(1, 11).Select(frame => $"F{frame}B1,F{frame}B2"));

        Assert.Equal(
            tenth, OnlyGame($"{header}\n{string.Concat(Enumerable.Repeat("10,,", 9))}{cells}").Game?.Frames[9].Marks);
    }

    [Fact]
    public void Three_ball_games_have_three_columns_a_frame() =>
        Assert.Equal(
            "100",
            Summary(
                Read(
                    $"{EachFrame(box => $"Box {box}a,Box {box}b,Box {box}c")}\n{EachFrame(_ => "5,3,2")}",
                    RuleSet.Candlepin)));

    [Fact]
    public void Look_alike_columns_give_the_bowler_the_total_splits_and_leaves()
    {
        string Family(string about) => EachBall((frame, ball) => $"F{frame}B{ball} {about}");
        var game = OnlyGame(
            $"{Family("bowler")},{Family("split")},{Family("speed")},{BallHeader},{Family("pins")},{EachFrame(frame => $"F{frame} total")},Opponent score\n"
            + $"{EachBall((_, _) => "A")},{EachBall((frame, ball) => (frame, ball) == (2, 1) ? "TRUE" : "FALSE")},{EachBall((_, _) => "9")},{Boxes},"
            + $"{EachBall((frame, ball) => (frame, ball) == (3, 1) ? "6-10" : "")},20,38,46,63,70,85,92,119,139,153,201");

        Assert.Equal(("A", Score), (game.Bowler, game.Recorded));
        Assert.StartsWith("X (6)/ 8[6-10]- X", Notation.PrintWithLeaves(game.Game!), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("10-Jun", "date")]
    [InlineData("4-6-7", "could leave")]
    public void A_leave_that_cannot_be_is_left_out_with_a_warning(string leave, string cause)
    {
        var game = OnlyGame($"{BallHeader},{EachFrame(frame => $"Leave {frame}")}\n{Boxes},,,{leave}");

        Assert.Equal((Score, new Place(2, 24)), (game.Score, Assert.Single(game.Warnings).Place));
        Assert.Contains(cause, game.Warnings[0].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Pins_columns_that_repeat_the_counts_are_no_leaves()
    {
        var game = OnlyGame($"{BallHeader},{EachBall((frame, ball) => $"f{frame}b{ball}pins")}\n{Boxes},{Boxes}");

        Assert.Equal((Marks, 0), (Notation.PrintWithLeaves(game.Game!), game.Warnings.Count));
    }
}
