using System.Globalization;
using Headpin.Rules;

namespace Headpin.Logs.Tests;

public class FrameColumnTests
{
    [Theory]
    [InlineData("Frame {0}")]
    [InlineData("frame_{0:00}")]
    [InlineData("F{0}")]
    [InlineData("Fr. {0}")]
    [InlineData("{0}")]
    [InlineData("#{0}")]
    [InlineData("{0}th frame")]
    [InlineData("Frame {0} result")]
    [InlineData("Round {0}")]
    public void A_frame_column_is_known_by_what_its_header_means(string pattern) =>
        Assert.Equal(
            "A 153", Summary(
                $"Name,{EachFrame(frame => string.Format(CultureInfo.InvariantCulture, pattern, frame))}\nA,{Frames}"));

    [Theory]
    [InlineData("X;6 /;8 -;X;- 7;9 /;5 2;X;X;7 / 4")]
    [InlineData("X;64;80;X;07;91;52;X;X;734")]
    [InlineData("X-;6/;8–;X;'-7;9/;52;x;X;7/4")]
    [InlineData("10;6 / 4;8 / 0;10;0 / 7;9 / 1;5 / 2;10;10;7 / 3 / 4")]
    [InlineData("10/0;6/4;8/0;10/;0/7;9/1;5/2;X;10/-;7/3/4")]
    [InlineData("10;6,4;8,0;10;0,7;9,1;5,2;10;10;7,3,4")]
    [InlineData("X;6,/;8,-;X;-,7;9,/;5,2;X;X;7,/,4")]
    [InlineData("10;6 4;8 0;10;0 7;9 1;5 2;10;10;7 3 4")]
    [InlineData("10;6-4;8-0;10;0-7;9-1;5-2;10;10;7-3-4")]
    [InlineData("X;=\"6/\";8-;X;=\"-7\";9/;52;X;X;=\"7/4\"")]
    public void A_frame_is_marks_or_separated_counts(string row) =>
        Assert.Equal(Marks, OnlyGame(Log(row)).Game?.ToString());

    [Theory]
    [InlineData("72;X;X;X;X;X;X;X;X;4/5", "4/5")]
    [InlineData("7/2;X;X;X;X;X;X;X;X;4/5", "45")]
    [InlineData("7/2;X;X;X;X;X;X;X;X;4/6", "4/")]
    [InlineData("X;X;X;X;X;X;X;X;X;4/5", "4/5")]
    [InlineData("10;10;10;10;10;10;10;10;10;4 / 5", "45")]
    [InlineData("10;10;10;10;10;10;10;10;10;10 10 10", "XXX")]
    public void The_other_frames_show_what_a_slash_means_in_the_tenth(string row, string tenth) =>
        Assert.Equal(tenth, OnlyGame(Log(row)).Game?.Frames[9].Marks);

    [Fact]
    public void A_row_of_strikes_takes_the_habits_of_the_rows_above() =>
        Assert.Equal("90, 262", Summary(Log("8/1;8/1;8/1;8/1;8/1;8/1;8/1;8/1;8/1;8/1\nX;X;X;X;X;X;X;X;X;4/5")));

    [Fact]
    public void Among_marks_10_is_one_and_a_miss_where_misses_are_zeros() =>
        Assert.Equal("X 1- 9-", OnlyGame(Log("X;10;90")).Game?.ToString());

    [Theory]
    [InlineData("X;10;9-", 2, "ambiguous")]
    [InlineData("7/2;8/;X;X;X;X;X;X;X;4/5", 10, "ambiguous")]
    [InlineData("X;02-Jul;X", 2, "is a date")]
    [InlineData("X;X;7/2/2024", 3, "is a date")]
    [InlineData("X;2024-07-02 00:00:00", 2, "is a date")]
    [InlineData("X;45475", 2, "is a date")]
    [InlineData("X;7;X", 2, "missing")]
    [InlineData("X;;X", 2, "missing")]
    [InlineData("XX;X", 1, "over")]
    [InlineData("X;74", 2, "more pins")]
    public void A_cell_that_is_wrong_or_in_doubt_is_placed(string row, int column, string cause)
    {
        var problem = OnlyProblem(Log(row));

        Assert.Equal(new Place(2, column), problem.Place);
        Assert.Contains(cause, problem.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Bonus", "X,81")]
    [InlineData("Frame 11,Frame 12", "X,8,1")]
    [InlineData("Fill 1,Fill 2", "X,8,1")]
    public void Fill_balls_may_have_columns_of_their_own(string header, string cells) =>
        Assert.Equal("287", Summary($"{FrameHeader},{header}\nX,X,X,X,X,X,X,X,X,{cells}"));

    [Fact]
    public void Frames_that_hold_running_totals_give_the_total_alone()
    {
        var game = OnlyGame(Log("20;38;46;63;70;85;92;119;139;153"));

        Assert.Equal((null, Score), (game.Game, game.Score));
    }

    [Fact]
    public void A_row_of_running_totals_under_a_game_is_not_another_game() =>
        Assert.Equal(
            "A 153, B 153", Summary($"Name,{FrameHeader}\nA,{Frames}\n,20,38,46,63,70,85,92,119,139,153\nB,{Frames}"));

    [Fact]
    public void A_dash_in_a_three_ball_frame_is_a_miss() =>
        Assert.Equal("7-2 X 532", ((LoggedGame)Read(Log("7-2;X;532"), RuleSet.Duckpin)[0]).Game?.ToString());

    private static string Log(string rows) => $"{FrameHeader.Replace(',', ';')}\n{rows}";
}
