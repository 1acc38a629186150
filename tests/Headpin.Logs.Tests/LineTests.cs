using Headpin.Rules;

namespace Headpin.Logs.Tests;

/// <summary>Logs with no header.</summary>
public class LineTests
{
    [Theory]
    [InlineData(Marks, null)]
    [InlineData("X6/8-X-79/52XX7/4", null)]
    [InlineData(Counts, null)]
    [InlineData($"[{Counts}]", null)]
    [InlineData($"A: {Marks}", "A")]
    [InlineData($"X: {Marks}", "X")]
    [InlineData($"Lefty {Marks}", "Lefty")]
    [InlineData($"Big Hook\t{Marks}", "Big Hook")]
    [InlineData($"Hook, Big: {Marks}", "Hook, Big")]
    [InlineData($"\"Hook, Big\",{Counts},,,", "Hook, Big")]
    [InlineData($"Lefty G,{Counts}", "Lefty G")]
    [InlineData($"Player 1 {Marks}", "Player 1")]
    [InlineData($"Player 2:{Counts}", "Player 2")]
    [InlineData($"Player 10,{Frames}", "Player 10")]
    [InlineData($"Game 1: {Marks}", null)]
    [InlineData($"Lefty, game 2: {Marks}", "Lefty")]
    [InlineData($"Lefty,Eastside,{Frames}", "Lefty")]
    [InlineData($"1. {Marks}", null)]
    [InlineData($"2) Lefty {Marks}", "Lefty")]
    [InlineData($"3: {Marks}", null)]
    [InlineData($"Lefty - {Marks}", "Lefty")]
    [InlineData($"May {Counts}", "May")]
    [InlineData($"A: {Marks} # a good night", "A")]
    [InlineData($"'=1+1: {Marks}", "=1+1")]
    [InlineData("\"A\",\"10\",\"6\",\"4\",8.0,0.0,10,0,7,9,1,5,2,10,10,7,3,4", "A")]
    public void A_line_is_a_game_after_any_name(string line, string? bowler)
    {
        var game = OnlyGame(line);

        Assert.Equal((bowler, Marks), (game.Bowler, game.Game?.ToString()));
    }

    [Theory]
    [InlineData($"2024-11-23 A {Marks}")]
    [InlineData($"2024-11-23 19:30 A: {Marks}")]
    [InlineData($"A,23.11.2024,{Counts}")]
    [InlineData($"A (11/23/24): {Marks}")]
    [InlineData($"23 Nov 2024, A, {Marks}")]
    [InlineData($"A: 2024-11-23 {Marks}")]
    [InlineData($"Saturday 23 November 2024\nA: {Marks}")]
    [InlineData($"Date: November 23, 2024\nBowler: A\n{Marks}")]
    public void A_date_is_kept_from_the_line_or_from_one_above(string log)
    {
        var game = OnlyGame(log);

        Assert.Equal(("A", new DateOnly(2024, 11, 23), Score), (game.Bowler, game.Date, game.Score));
    }

    [Theory]
    [InlineData("Date: 2025-03-14")]
    [InlineData("Date: 3/4/25")]
    [InlineData("Played: 2025-03-14")]
    public void A_date_that_also_reads_as_frames_is_a_date(string line) =>
        Assert.Equal(line.Split(' ')[1], OnlyGame($"{line}\nA: {Marks}").DateText);

    [Theory]
    [InlineData($"{Marks} 153", 153)]
    [InlineData($"{Marks} = 153", 153)]
    [InlineData($"{Marks} (160)", 160)]
    [InlineData($"{Counts},153", 153)]
    [InlineData("81 81 81 81 81 81 81 81 81 81 90", 90)]
    public void A_total_may_follow_the_game(string line, int recorded) =>
        Assert.Equal(recorded, OnlyGame(line).Recorded);

    [Theory]
    [InlineData($"{Counts},4")]
    [InlineData($"{Marks} 72")]
    public void A_ball_or_frame_too_many_is_no_total(string line) =>
        Assert.Equal("The game is over.", OnlyProblem(line).Message);

    [Theory]
    [InlineData("A: 143\nB,98", "A 143, B 98")]
    [InlineData("A 143 98 201", "A 143, A 98, A 201")]
    [InlineData("Score\n72\n143", "72, 143")]
    [InlineData("A 90 81 110\nB 72 81 90", "A 90, A 81, A 110, B 72, B 81, B 90")]
    [InlineData("A 143 98 201\nName,Score\nB,72", "A 143, A 98, A 201, B 72")]
    [InlineData("A 150/162/171", "A 150, A 162, A 171")]
    [InlineData("A: 180-200-90", "A 180, A 200, A 90")]
    public void A_line_may_hold_only_totals(string log, string games) => Assert.Equal(games, Summary(log));

    [Theory]
    [InlineData("A 180 190 200 570", "A 180, A 190, A 200")]
    [InlineData("A: 110, 120 = 230", "A 110, A 120")]
    [InlineData("A: 145, 160 (305)", "A 145, A 160")]
    [InlineData("A 81 63 54 = 198", "A 81, A 63, A 54")]
    [InlineData("A 110 120 230", "A 110, A 120, A 230")]
    [InlineData("A 180 190 370\nTotals 180 190 370", "A 180, A 190")]
    public void The_sum_of_a_series_is_no_game(string log, string games) => Assert.Equal(games, Summary(log));

    [Fact]
    public void A_sum_that_could_be_a_game_is_left_out_with_a_warning()
    {
        var games = Read("A 98 87 102 287");

        Assert.Equal("A 98, A 87, A 102", Summary(games));
        Assert.StartsWith(
            "287 is the sum", Assert.Single(((LoggedGame)games[^1]).Warnings).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("A 180 190 200 571", "add up to 570, not 571")]
    [InlineData("A 150 162 171 hdcp 30", "'hdcp' is not a total")]
    [InlineData("A: 7-2 8-1", "write 81")]
    [InlineData($"A: {Marks}\nLefty the lucky one", "put Bowler: before a name")]
    public void A_refusal_speaks_of_what_the_line_was_meant_as(string log, string words) =>
        Assert.Contains(words, OnlyProblem(log).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("72 81 90", 27)]
    [InlineData("171/62", 32)]
    public void Frames_that_are_all_digits_are_no_totals(string line, int score) =>
        Assert.Equal((score, false), (OnlyGame(line).Score, OnlyGame(line).IsComplete));

    [Fact]
    public void A_number_that_could_be_a_total_or_a_frame_is_not_guessed_at() => Assert.Equal("!1:4", Summary("A: 72"));

    [Theory]
    [InlineData("143")]
    [InlineData("110 120 105")]
    public void Three_digits_could_be_a_frame_where_frames_have_three_balls(string line) =>
        Assert.Equal("!1:1", Summary(Read(line, RuleSet.Duckpin)));

    [Fact]
    public void F_is_a_name_below_other_names_and_a_foul_otherwise()
    {
        Assert.Equal("E 153, F 153", Summary($"E,{Counts}\nF,{Counts}"));
        Assert.Equal("F/", OnlyGame("F,10").Game?.ToString());
    }

    [Theory]
    [InlineData("Thursday mixed doubles")]
    [InlineData("Autumn league, week 3")]
    [InlineData("Week 3")]
    [InlineData("Winter 2024/25")]
    [InlineData("League: Thursday doubles")]
    [InlineData("Exported 2024-11-23 10:15")]
    [InlineData("My games\n--------")]
    [InlineData("==========")]
    [InlineData("# X X X")]
    [InlineData("```text")]
    [InlineData("Name   1  2  3  4  5  6  7  8  9  10  Total")]
    public void A_title_is_no_game_and_no_problem(string title) =>
        Assert.Equal("A 153", Summary($"{title}\nA: {Marks}"));

    [Theory]
    [InlineData("Total: 450")]
    [InlineData("Average 176.5")]
    [InlineData("Series,290")]
    [InlineData("High game 201")]
    [InlineData("Week 4")]
    public void A_summary_or_heading_between_games_is_skipped(string line) =>
        Assert.IsType<SkippedLine>(Read($"A: {Marks}\n{line}\nA: {Marks}")[1]);

    [Theory]
    [InlineData("B: X 74 9-", 7)]
    [InlineData("B: X 7Q 9-", 7)]
    [InlineData("B: late", 4)]
    [InlineData("B,NaN,1,1,1,1,1,1,1,1", 3)]
    [InlineData("B\t10\t7\t4", 4)]
    [InlineData("what a night", 1)]
    public void A_bad_line_is_placed_and_the_others_are_read(string line, int column) =>
        Assert.Equal($"A 153, !2:{column}, C 153", Summary($"A: {Marks}\n{line}\nC: {Marks}"));

    [Theory]
    [InlineData("5X")]
    [InlineData("A: X 7Q 9- X X 81")]
    [InlineData("X6/8-XQ79/52XX7/4")]
    [InlineData("A: late")]
    public void A_bad_first_game_is_not_taken_for_a_title(string line) =>
        Assert.IsType<LogProblem>(Read($"{line}\nC: {Marks}")[0]);

    [Fact]
    public void An_unfinished_game_is_scored_so_far() =>
        Assert.Equal((30, false), (OnlyGame("A: X 7/").Score, OnlyGame("A: X 7/").IsComplete));

    [Theory]
    [InlineData("")]
    [InlineData("Dear diary,\nnothing today.")]
    [InlineData("Name,Score\n")]
    public void A_log_with_no_games_says_so(string log) =>
        Assert.StartsWith("No games", OnlyProblem(log).Message, StringComparison.Ordinal);
}
