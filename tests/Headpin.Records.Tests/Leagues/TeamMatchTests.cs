using Headpin.Records.Archive;
using Headpin.Records.History;
using Headpin.Records.Keeping;
using Headpin.Records.Leagues;
using static Headpin.Records.Tests.Nights;

namespace Headpin.Records.Tests;

public class TeamMatchTests
{
    private const string NineOpenFrames = "9- 9- 9- 9- 9- 9- 9- 9- 9-";

    [Fact]
    public void A_real_sheet_comes_to_four_points_to_none()
    {
        var match = Match([160, 144, 167, 159], [195, 186, 187, 204]).Start()
            .Totals(177, 186, 156, 160, 192, 195, 151, 190).NextGame()
            .Totals(130, 123, 162, 153, 160, 160, 151, 203).NextGame()
            .Totals(164, 158, 163, 194, 172, 190, 190, 198).ToMatch();

        Assert.Equal(
            [(902, 823), (791, 769), (902, 845)], match.Games.Select(game => (game.Ours.Total, game.Theirs.Total)));
        Assert.Equal("Our team 4, Opponents 0", MatchWords.Result(match));
    }

    [Theory]
    [InlineData(1, 1, "1½–2½")]
    [InlineData(2, 1, "3–4")]
    [InlineData(1, 2, "1½–3½")]
    public void A_tie_splits_its_points_and_the_total_has_its_own(int gamePoints, int totalPoints, string tally)
    {
        var league = Tuesday with { GamePoints = gamePoints, TotalPoints = totalPoints };
        var keeper = Match([150], [150], league).Start().Totals(150, 150).NextGame().Totals(151, 150).NextGame();
        var unfinished = keeper.ToMatch();

        var match = keeper.Totals(100, 150).ToMatch();

        Assert.Equal((false, gamePoints * 1.5), (unfinished.IsOver, unfinished.PointsOf(TeamSide.Ours)));
        Assert.Equal(tally, MatchWords.Tally(match));
    }

    [Fact]
    public void A_blind_and_a_vacancy_count_for_the_team_and_in_nobodys_average()
    {
        var keeper =
            Match([160, 144, 1], [200, 200, 200]).WithRole(1, SeatRole.Absent).WithRole(2, SeatRole.Vacancy).Start()
            .Totals(170, 200, 200, 200);

        Assert.Equal(new TeamPins(170 + 134 + 120, 54 + 68 + 90), keeper.ToMatch().Games[0].Ours);
        Assert.Equal([170],
            GameHistory.Of([.. keeper.Series.Games]).Games.Where(new GameFilter().Allows).Select(game => game.Score));
        Assert.Equal(
            [("A", 1, 170), ("B", 0, 144)],
            LeagueAverages.After(Tuesday, keeper.Series.Games)
                .Standings.Select(each => (each.Bowler, each.Games, each.Average)));
    }

    [Fact]
    public void A_substitute_bowls_on_their_own_average_and_keeps_their_own_games()
    {
        var averages = LeagueAverages.After(Tuesday, Season(600, 3, "Sub"));

        var keeper = Match([160], [160]).Start().Totals(150, 150).NextGame()
            .Amend(lineup => (lineup with { Averages = averages }).Renamed(0, "Sub"))
            .Totals(210, 150);

        Assert.Equal(
            ["A Avg 160 +54: 150,", "Sub Avg 200 +18: ,210"],
            new Recap(keeper.Series)
                .Teams[0].Bowlers.Select(row => $"{row.Name} {row.Note}: {string.Join(',', row.Games)}"));
    }

    [Fact]
    public void A_bowler_who_leaves_a_match_gets_a_tenth_of_the_blind_a_frame_and_is_then_a_blind()
    {
        var keeper = Match([160, 160], [160, 160]).With(OpponentDetail.BowlerTotals).Start().Press("9- X 9- X 9- X")
            .Amend(lineup => lineup.WithRole(0, SeatRole.Absent))
            .Totals(200, 150, 150).NextGame().Totals(200, 150, 150);

        var recap = new Recap(keeper.Series);

        Assert.Equal(["p132", "b150"], recap.Teams[0].Bowlers[0].Games);
        Assert.Equal("b: blind, p: left part-way", recap.Key);
        Assert.Equal(0, LeagueAverages.After(Tuesday, keeper.Series.Games).Of("A").Games);
    }

    [Fact]
    public void Outside_a_match_a_bowler_who_leaves_takes_no_turns_and_keeps_a_finished_game()
    {
        var keeper = Keepers.Start(3).EnterTotal(150).Press("7/ 9-")
            .Amend(lineup => lineup.WithRole(0, SeatRole.Absent).WithRole(1, SeatRole.Absent))
            .Press("X X");

        Assert.Equal("=150 | 7/ | 9- X X", keeper.Card());
        Assert.Equal(["C"], keeper.EnterTotal(99).NextGame().Lines.Select(line => line.Bowler));
        Assert.Equal(1, Report.Of([.. keeper.Series.Games]).Statistics.Games);
    }

    [Fact]
    public void An_unused_game_has_no_column_and_wins_no_point_even_with_a_blind()
    {
        var keeper = Match([160, 160], [160, 160], Tuesday with { Games = 1 }).WithRole(1, SeatRole.Absent).Start()
            .Totals(100, 200, 200).NextGame();

        Assert.Equal([1], new Recap(keeper.Series).Numbers);
        Assert.Equal("Lost 0–2", MatchWords.Outcome(keeper.ToMatch()));
        Assert.Equal(4, GameHistory.Of([.. keeper.Series.Games]).WithGivenLines().Count);
    }

    [Fact]
    public void The_teams_take_turns_place_by_place() =>
        Assert.Equal("1- | 3- | 2- | 4-", Match([1, 1], [1, 1]).Start().Press("1- 2- 3- 4-").Card());

    [Fact]
    public void A_whole_teams_total_is_entered_undone_and_not_carried_into_the_next_game()
    {
        var keeper = Match([220, 220], [1, 1]).With(OpponentDetail.TeamTotals).Start().Totals(200, 200);
        Assert.Equal((false, null), (keeper.IsOver, keeper.Facing));

        var entered = keeper.EnterTotal(401);

        Assert.Equal("Opponents won game 1 by 1", MatchWords.Lead(entered.ToMatch(), 1));
        Assert.True(entered.Undo().ToMatch().LacksTotals(1));
        Assert.True(entered.NextGame().ToMatch().LacksTotals(2));
    }

    [Theory]
    [InlineData(60, "A has enough for the game.")]
    [InlineData(91, "A needs 101 (20 more) to win the game.")]
    [InlineData(102, "A needs 111 to tie the game.")]
    [InlineData(103, "A cannot reach the 113 needed for the game.")]
    public void The_last_bowler_is_told_the_score_that_wins_with_handicap(int theirs, string said)
    {
        var keeper = Match([210], [200]).Start().EnterTotal(2, theirs).Press(NineOpenFrames);

        Assert.Equal(said, MatchWords.Of(Assert.Single(keeper.ToMatch().Needs(1))));
    }

    [Fact]
    public void In_the_last_game_the_total_is_at_stake_too_and_a_rival_may_still_answer()
    {
        var keeper = Match([220], [220], Tuesday with { Games = 2 }).Start().Totals(100, 120).NextGame()
            .Press(NineOpenFrames + NineOpenFrames).Press("X");

        Assert.Equal(
            "A leads for the game but can be caught, and needs 102 (11 more) to lead for the total.",
            MatchWords.Of(keeper.ToMatch().Needs(2)[0]));
    }

    [Fact]
    public void Nobody_is_last_while_a_team_has_two_to_finish() =>
        Assert.Empty(Match([150, 150], [150, 150]).Start().Totals(150, 150).ToMatch().Needs(1));

    [Fact]
    public void A_late_bowler_joins_their_own_side_of_the_card()
    {
        var keeper = Match([150], [150]).Start().Amend(lineup => lineup.WithAnother().Renamed(1, "Late"));

        Assert.Equal(["A", "Late", "Opponent 1"], keeper.Lines.Select(line => line.Bowler));
    }
}
