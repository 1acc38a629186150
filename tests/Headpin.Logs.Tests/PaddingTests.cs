namespace Headpin.Logs.Tests;

/// <summary>What programs add to a game's balls: flags, frames 11 and 12, and leading zeros.</summary>
public class PaddingTests
{
    [Theory]
    [InlineData("9,0", "0,0", "0,0", "9-")]
    [InlineData("9,1", "10,0", "0,0", "9/X")]
    [InlineData("9,1", "0,0", "0,0", "9/-")]
    [InlineData("10,0", "10,0", "10,0", "XXX")]
    [InlineData("10,0", "10,0", "0,0", "XX-")]
    [InlineData("10,", "7,3", ",", "X7/")]
    [InlineData("10,0", "0,5", "0,0", "X-5")]
    [InlineData("10,0", "7,0", "2,0", null)]
    [InlineData("9,0", "5,0", "0,0", null)]
    public void Fill_balls_may_be_padded_frames(string tenth, string eleventh, string twelfth, string? marks)
    {
        string[] frames = [.. Enumerable.Repeat("9,0", 9), tenth, eleventh, twelfth];
        var rows =
            "frame,first_ball,second_ball\n" + string.Join('\n', frames.Select((frame, at) => $"{at + 1},{frame}"));
        var balls = "frame,roll,pins\n" + string.Concat(
            frames.SelectMany((frame, at) => frame.Split(',').Select((pins, ball) => $"{at + 1},{ball + 1},{pins}\n")));
        var columns =
            $"{string.Join(',', Enumerable.Range(1, 12).Select(frame => $"f{frame}b1,f{frame}b2"))}\n{string.Join(',', frames)}";

        Assert.All([rows, balls, columns], log =>
            Assert.Equal(marks, (Assert.Single(Read(log)) as LoggedGame)?.Game?.Frames[9].Marks));
    }

    [Theory]
    [InlineData("first_ball,second_ball,first_ball_attempt", "9,0,1")]
    [InlineData("ball_1_attempt,ball_1,ball_2", "1,9,0")]
    [InlineData("ball1,ball2,ball3", "9,0,false")]
    public void A_flag_is_not_taken_for_a_ball(string header, string cells) =>
        Assert.Equal("18", Summary($"frame,{header}\n1,{cells}\n2,{cells}"));

    [Fact]
    public void Counts_may_have_leading_zeros() =>
        Assert.Equal(
            "A 153", Summary($"A,{string.Join(',', Counts.Split(',').Select(count => count.PadLeft(2, '0')))}"));

    [Theory]
    [InlineData("10,7,3,19,10,0,8", "'19' is out of range")]
    [InlineData("10,7,3,9,O,10,0,8", "'O' is not a pin count")]
    [InlineData("10,7,3,9,0,06,10,10,8,1", "'06' could be one ball or two")]
    public void The_bad_count_is_blamed_and_not_a_good_ten(string counts, string blame) =>
        Assert.StartsWith(blame, OnlyProblem($"A,{counts}").Message, StringComparison.Ordinal);
}
