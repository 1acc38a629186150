using Headpin.Rules;

namespace Headpin.Logs.Tests;

public class TableTests
{
    [Theory]
    [InlineData("Name,Score\nA,143\nB,72", "A 143, B 72")]
    [InlineData("Player,Game,Final Score (pins)\nA,1,143", "A 143")]
    [InlineData("Spieler;Datum;Punkte\nA;23.11.2024;143", "A 143")]
    [InlineData("First name,Last name,Total\nBig,Hook,143.0", "Big Hook 143")]
    [InlineData("Name,Hdcp,Total,Scratch,Opponent Score\nA,40,183,143,201", "A 143")]
    [InlineData("Name,Game 1,Game 2,Game 3,Total\nA,143,98,,241\nB,,-,201,201", "A 143, A 98, B 201")]
    [InlineData("Date,G1,G2,Series,Avg\n2024-11-23,143,160,303,151.5", "143, 160")]
    [InlineData("| Name | Score |\n|---|--:|\n| A | 143 |", "A 143")]
    [InlineData("Name,Game\nA,143", "A 143")]
    [InlineData("Name,1,2,3,Total\nA,80,90,100,270\nName,1,2,3,Total\nB,70,,,70", "A 80, A 90, A 100, B 70")]
    [InlineData("Date,1,2,3\n2025-03-14,80,90,100\nDate,1,2,3\n2025-03-21,70,,", "80, 90, 100, 70")]
    [InlineData("Bowler,1st,2nd,Total\nA,80,90,170\nScratch,80,90,170", "A 80, A 90")]
    public void A_row_may_hold_only_totals(string log, string games) => Assert.Equal(games, Summary(log));

    [Theory]
    [InlineData("Name,Score\nA,0", "game of 0")]
    [InlineData("Name,Score\nA,100\n,110\n,210", "sum of those above")]
    public void A_total_that_may_be_no_game_counts_with_a_warning(string log, string words) =>
        Assert.Contains(words, Assert.Single(((LoggedGame)Read(log)[^1]).Warnings).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("lost the sheet")]
    [InlineData("2-Jul")]
    [InlineData("#NAME?")]
    public void Words_in_place_of_marks_are_a_warning_beside_a_total(string cell)
    {
        var game = OnlyGame($"Name,Marks,Total\nA,{cell},143");

        Assert.Equal((143, 2), (game.Score, Assert.Single(game.Warnings).Place.Column));
    }

    [Fact]
    public void Words_in_place_of_marks_are_an_error_with_no_total() =>
        Assert.Equal("!2:2", Summary("Name,Marks,Total\nA,lost,"));

    [Theory]
    [InlineData("Name,Marks,Total\nA,,143")]
    [InlineData("Name,Marks,Total\nA,7,143")]
    [InlineData("Name,Game,Total\nA,Practice,143")]
    public void A_total_needs_no_marks(string log) => Assert.Empty(OnlyGame(log).Warnings);

    [Theory]
    [InlineData($"Name,Game\nA,{Marks}")]
    [InlineData($"Name,Score\nA,{Marks}")]
    [InlineData($"Name,Game,Marks,Score\nA,2,{Marks},153")]
    [InlineData($"Name,Game,Frames\nA,Practice,{Marks}")]
    [InlineData($"Rolls,Name\n\"[{Counts}]\",A")]
    [InlineData($"Name,Rolls\nA,{Counts}")]
    [InlineData($"Name\tRolls\nA\t10\t6\t4\t8\t0\t10\t0\t7\t9\t1\t5\t2\t10\t10\t7\t3\t4")]
    [InlineData($"Name,Game 1,Game 2\nA,{Marks},")]
    [InlineData($"Who is it,What happened\nA,{Marks}")]
    public void One_column_may_hold_a_whole_game(string log) =>
        Assert.Equal(("A", Marks), (OnlyGame(log).Bowler, OnlyGame(log).Game?.ToString()));

    [Theory]
    [InlineData("Average,,151.5")]
    [InlineData("TOTAL,,286")]
    [InlineData("A total,,286")]
    [InlineData(",Average,151")]
    [InlineData(",,151.5")]
    [InlineData(",,612")]
    [InlineData("B,2024-11-23,")]
    [InlineData("Thanks for bowling")]
    public void A_summary_or_a_row_with_no_score_is_skipped(string row) =>
        Assert.IsType<SkippedLine>(Read($"Name,Date,Score\nA,2024-11-23,143\n{row}")[1]);

    [Fact]
    public void A_row_of_column_averages_is_skipped() =>
        Assert.Equal("A 153", Summary($"Name,{BallHeader}\nA,{Boxes}\nAverage,{EachBall((_, _) => "7.5")}"));

    [Fact]
    public void A_table_that_sums_up_bowlers_is_skipped() =>
        Assert.Equal("A 143", Summary("Name,Score\nA,143\n\nName,Games,Total\nA,1,143"));

    [Fact]
    public void A_bare_total_that_could_be_a_summary_gets_a_warning() =>
        Assert.Single(OnlyGame($"Name,{FrameHeader},Total\n,,,,,,,,,,,153").Warnings);

    [Fact]
    public void The_date_is_the_games_and_not_the_bowlers() =>
        Assert.Equal("2024-11-23", OnlyGame("Date of birth,Date of game,Score\n1990-01-01,2024-11-23,143").DateText);

    [Fact]
    public void Max_is_a_bowler() => Assert.Equal("Max 143", Summary("Name,Score\nMax,143"));

    [Theory]
    [InlineData("B,301", 2)]
    [InlineData("B,14.5", 2)]
    [InlineData("B,-5", 2)]
    [InlineData("B,late", 2)]
    [InlineData("Hook, Big,150", 3)]
    [InlineData("\"B,150", 1)]
    [InlineData($"B: {Marks}", 1)]
    public void A_bad_row_is_placed_and_the_others_are_read(string row, int column) =>
        Assert.Equal($"A 143, !3:{column}, C 160", Summary($"Name,Score\nA,143\n{row}\n\"C\",160"));

    [Fact]
    public void A_recorded_total_that_differs_is_a_warning()
    {
        var game = OnlyGame($"{FrameHeader},Total\n{Frames},160");

        Assert.Equal((Score, 160, new Place(2, 11)), (game.Score, game.Recorded, Assert.Single(game.Warnings).Place));
    }

    [Fact]
    public void A_row_with_no_balls_gives_its_total() =>
        Assert.Null(OnlyGame($"{FrameHeader},Total\n,,,,,,,,,,160").Game);

    [Fact]
    public void A_quoted_cell_may_hold_delimiters_quotes_and_line_ends()
    {
        var games = Read("Name,Notes,Score\n\"Hook, \"\"Big\"\"\",\"dry,\r\nthen oily\",143\nB,,150");

        Assert.Equal(("Hook, \"Big\" 143, B 150", 4), (Summary(games), games[1].Place.Line));
    }

    [Fact]
    public void A_header_may_repeat_or_change() =>
        Assert.Equal("A 143, B 150, C 153", Summary($"Name,Score\nA,143\nName,Score\nB,150\n\nName;Game\nC;{Marks}"));

    [Theory]
    [InlineData("Room 101")]
    [InlineData("Sponsor: Big Hook")]
    [InlineData("sep=,")]
    [InlineData("Game, set, match")]
    public void Whatever_stands_above_the_header_is_a_title(string title) =>
        Assert.Equal("A 143", Summary($"{title}\nName,Score\nA,143"));

    [Fact]
    public void A_row_may_name_its_own_rule_set()
    {
        var entries = Read("Rule set,Marks,Name\nCurrent Frame,X 7/,\nno-tap,9 9,\n,X 7/,\nfive-pin,X,");

        Assert.Equal("47, 30, 30, !5:1", Summary(entries));
        Assert.Equal([RuleSet.CurrentFrame, RuleSet.NoTap, RuleSet.TenPin],
            entries.OfType<LoggedGame>().Select(game => game.Rules));
    }

    [Theory]
    [InlineData("'=1+1", "=1+1")]
    [InlineData("'@home", "@home")]
    [InlineData("''-x", "'-x")]
    [InlineData("'Lefty'", "'Lefty'")]
    public void The_apostrophe_that_guards_a_formula_is_undone(string cell, string name) =>
        Assert.Equal(name, OnlyGame($"Name,Score\n{cell},143").Bowler);
}
