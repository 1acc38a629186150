using Headpin.Records.Archive;
using Headpin.Records.Keeping;
using Headpin.Rules;
using static Headpin.Records.Tests.Keepers;

namespace Headpin.Records.Tests;

public class ScorekeeperTests
{
    [Fact]
    public void Turns_pass_at_the_end_of_each_frame() =>
        Assert.Equal("X 81 | 7/ | 9-", Start(3).Press("X 7/ 9- 81").Card());

    [Fact]
    public void A_chosen_bowler_bowls_one_frame_out_of_turn() =>
        Assert.Equal("X |  | 7/", Start(3).Choose(3).Press("7/ X").Card());

    [Fact]
    public void Switching_bowler_stays_in_the_same_game()
    {
        var keeper = Start(2).EnterTotal(150).EnterTotal(160).NextGame().Choose(2).Press("X");

        Assert.Equal((2, " | X"), (keeper.Number, keeper.Card()));
        Assert.Equal("=150 | =160", keeper.Open(1).Card());
    }

    [Fact]
    public void A_bowler_with_only_a_total_takes_no_turns() =>
        Assert.Equal("=180 | X X", Start(2).EnterTotal(180).Press("X X").Card());

    [Fact]
    public void A_total_over_300_is_refused() => Assert.Equal("", Start().EnterTotal(301).Card());

    [Fact]
    public void Undo_takes_back_totals_corrections_and_balls_in_order()
    {
        var keeper = Start(2).Press("X 7/").Correct(2, 1, 1).Press("8").EnterTotal(200);

        Assert.Equal(
            ["X | 8/", "X | 7/", "X | 7", "X | ", " | "], Enumerable.Range(0, 5)
                .Select(_ => (keeper = keeper.Undo()).Card())
                .ToList());
        Assert.False(keeper.CanUndo);
    }

    [Fact]
    public void With_nothing_remembered_undo_takes_back_the_latest_ball()
    {
        var keeper = new Scorekeeper(Start(2).Press("X 7/ 9").Series);

        Assert.Equal(
            ["X | 7/", "X | 7", "X | ", " | "],
            Enumerable.Range(0, 4).Select(_ => (keeper = keeper.Undo()).Card()).ToList());
    }

    [Fact]
    public void With_nothing_remembered_undo_leaves_a_finished_game_alone() =>
        Assert.False(new Scorekeeper(Start().Press(NineFrames + "XXX").Series).CanUndo);

    [Fact]
    public void A_trail_undoes_a_correction_after_a_reload()
    {
        var corrected = Start().Press("72 X").Correct(1, 1, 2).Press("/");

        Assert.Equal(
            "72 X", UndoTrail.Resume(new Scorekeeper(corrected.Series), UndoTrail.Write(corrected)).Undo().Card());
    }

    [Fact]
    public void A_trail_is_dropped_once_the_series_has_gone_on_elsewhere()
    {
        var corrected = Start().Press("72 X").Correct(1, 1, 2).Press("/");

        Assert.Equal(
            "7/ X X",
            UndoTrail.Resume(new Scorekeeper(corrected.Press("X 9").Series), UndoTrail.Write(corrected)).Undo().Card());
    }

    [Fact]
    public void Undo_gives_the_ball_back_to_whoever_bowled_it() =>
        Assert.Equal(" | 9", Start(2).Choose(2).Press("X").Undo().Press("9").Card());

    [Fact]
    public void Undo_leaves_the_other_games_alone() => Assert.False(Start().EnterTotal(150).NextGame().CanUndo);

    [Fact]
    public void A_doubled_next_game_starts_one() =>
        Assert.Equal([1, 2], Start().EnterTotal(150).NextGame().NextGame().Series.Numbers);

    [Fact]
    public void A_new_game_never_takes_a_deleted_games_place() =>
        Assert.Equal(
            3, new Scorekeeper(
                Series.Of([Kept.Total(150), Kept.Total(99, number: 2) with { IsDeleted = true }])!).NextGame().Number);

    [Theory]
    [InlineData(true, "1 Lefty +12")]
    [InlineData(false, "1 A +0")]
    public void A_new_name_reaches_back_only_if_asked_and_a_late_bowler_joins_the_open_game(
        bool reachesBack, string first)
    {
        var keeper = Start().EnterTotal(150).NextGame();
        var lineup = keeper.Series.ToLineup(2)
            .With(0, new Bowler("Lefty", 12))
            .WithAnother() with
        { HasHandicap = true };

        Assert.Equal(
            [first, "2 Lefty +12", "2 Player 2 +0"],
            keeper.Amend(lineup, Kept.Day, reachesBack).Series.Games.Select(
                game => $"{game.Key.Number} {game.Bowler} +{game.Handicap}"));
    }

    [Fact]
    public void Amending_an_earlier_game_leaves_a_later_substitute_alone()
    {
        var keeper = Start(2).EnterTotal(150).EnterTotal(160).NextGame();
        keeper = keeper.Amend(
            keeper.Series.ToLineup(2).With(1, new Bowler("Sub")), Kept.Day, reachesBack: false).Open(1);

        var renamed =
            keeper.Amend(keeper.Series.ToLineup(1).With(0, new Bowler("Lefty")), Kept.Day, reachesBack: false);

        Assert.Equal(["Lefty", "B", "Lefty", "Sub"], renamed.Series.Games.Select(game => game.Bowler));
    }

    [Fact]
    public void A_change_made_on_going_on_starts_with_the_next_game()
    {
        var keeper = Start().EnterTotal(150);

        var next = keeper.Amend(
            keeper.Series.ToLineup(1).With(0, new Bowler("Sub")), Kept.Day, reachesBack: false, goesOn: true);

        Assert.Equal((2, "A Sub"), (next.Number, string.Join(' ', next.Series.Games.Select(game => game.Bowler))));
    }

    [Fact]
    public void A_handicap_comes_from_finished_real_games_under_the_same_rules()
    {
        KeptGame[] kept =
        [
            Kept.Total(170), Kept.Total(181), Kept.Of("X"), Kept.Total(300) with { Venue = Venue.Virtual },
            Kept.Total(300) with { IsDeleted = true }, Kept.Total(300) with { Game = Game.New(RuleSet.NoTap) },
        ];
        var lineup =
            new Lineup([new("A"), new("B", 7)], RuleSet.TenPin, true).WithHandicaps(new Handicap(90, 220), kept);

        Assert.Equal([40, 7], lineup.Bowlers.Select(bowler => bowler.Handicap));
    }

    [Fact]
    public void Two_bowlers_cannot_share_a_name() =>
        Assert.Equal("Player 2", new Lineup([new("Player 2 "), new("")], RuleSet.TenPin, false).SharedName);
}
