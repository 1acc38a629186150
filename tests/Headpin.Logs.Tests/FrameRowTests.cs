using Headpin.Rules;

namespace Headpin.Logs.Tests;

/// <summary>Tables with a row for each frame or ball.</summary>
public class FrameRowTests
{
    private const string Header = "Bowler,Frame,Ball 1,Ball 2,Ball 3,Score\n";

    private static readonly Game Game = Notation.Parse(Marks, RuleSet.TenPin);

    [Fact]
    public void Rows_of_frames_make_one_game()
    {
        var game = OnlyGame(Header + Rows(frame => Row("A", frame)));

        Assert.Equal((Marks, Score, 2), (game.Game?.ToString(), game.Recorded, game.Place.Line));
    }

    [Fact]
    public void Bowlers_may_alternate() =>
        Assert.Equal("A 153, B 153", Summary(Header + Rows(frame => Row("A", frame) + Row("B", frame))));

    [Fact]
    public void A_first_frame_starts_another_game() =>
        Assert.Equal("A 153, A 153", Summary(Header + Rows(frame => Row("A", frame)) + Rows(frame => Row("", frame))));

    [Fact]
    public void A_frame_may_be_one_cell_of_marks() =>
        Assert.Equal("153", Summary("Frame,Marks\n" + Rows(frame => $"{frame.Number},{frame.Marks}\n")));

    [Fact]
    public void Rows_of_balls_make_one_game() =>
        Assert.Equal(
            "153",
            Summary(
                "game_id,frame,roll,pins\n"
                    + string.Concat(Game.Balls.Select(ball => $"7,{ball.Frame},{ball.Number},{ball.Pins}\n"))));

    [Fact]
    public void A_missing_frame_is_one_problem_and_the_next_game_is_read() =>
        Assert.Equal(
            "!4:2, A 153",
            Summary(Header + Rows(frame => frame.Number == 3 ? "" : Row("A", frame)) + Rows(frame => Row("A", frame))));

    [Fact]
    public void A_column_for_each_bowler_is_explained() =>
        Assert.Contains(
            "swap the rows and columns",
            OnlyProblem("Frame,Lefty,Big Hook\n1,7,2\n2,X,9/").Message,
            StringComparison.Ordinal);

    private static string Rows(Func<Frame, string> row) => string.Concat(Game.Frames.Select(row));

    private static string Row(string bowler, Frame frame) =>
        $"{bowler},{frame.Number},{string.Join(',', frame.Balls.Select(ball => ball.Pins))}{new string(',', 4 - frame.Balls.Count)}{frame.Total}\n";
}
