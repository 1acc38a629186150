using System.Text.Json;
using Headpin.Records.Archive;
using Headpin.Records.Keeping;
using Headpin.Records.Leagues;
using Headpin.Rules;
using static Headpin.Records.Tests.Nights;

namespace Headpin.Records.Tests;

public class LeagueTests
{
    [Theory]
    [InlineData(2519, 15, 47)]
    [InlineData(2423, 18, 77)]
    [InlineData(2434, 12, 16)]
    public void The_fraction_is_dropped_from_the_average_and_then_from_the_handicap(int pins, int games, int handicap)
    {
        var standing = LeagueAverages.After(Tuesday, Season(pins, games)).Of("a");

        Assert.Equal((pins, games, handicap), (standing.Pins, standing.Games, Tuesday.HandicapFor(standing.Average)));
    }

    [Theory]
    [InlineData(70, null, 130, 63)]
    [InlineData(90, 60, 130, 60)]
    [InlineData(90, 60, 230, 0)]
    public void A_handicap_is_exact_capped_and_never_negative(int percent, int? cap, int average, int handicap) =>
        Assert.Equal(handicap, (Tuesday with { Percent = percent, Cap = cap }).HandicapFor(average));

    [Theory]
    [InlineData(false, 0, 180)]
    [InlineData(false, 6, 180)]
    [InlineData(false, 9, 150)]
    [InlineData(true, 0, 180)]
    [InlineData(true, 3, 172)]
    [InlineData(true, 9, 165)]
    public void An_entering_average_holds_for_its_games_or_counts_as_them(bool weighs, int bowled, int average)
    {
        var league = Tuesday with { Entering = [new("A", 180, 9)], WeighsEntering = weighs };

        Assert.Equal(average, LeagueAverages.After(league, Season(150 * bowled, bowled)).Of("A").Average);
    }

    [Fact]
    public void Only_the_leagues_own_earlier_finished_games_make_an_average()
    {
        var counted = Season(450, 3).ToList();
        var high = counted[0] with { Total = 300 };
        KeptGame[] others =
        [
            high with { Facts = new SeriesFacts("Friday") }, high with { IsDeleted = true },
            high with { Venue = Venue.Virtual },
            high with { Date = Kept.Day.AddDays(8) }, high with { Date = Kept.Day.AddDays(7), Started = 5 },
            high with { Game = Game.New(RuleSet.NoTap) }, high with { Total = null },
            high with { Side = TeamSide.Theirs, Match = new MatchTerms() },
        ];

        Assert.Equal(
            150, LeagueAverages.Before(Tuesday, [.. counted, .. others], Kept.Day.AddDays(7), 5).Of("A").Average);
    }

    [Fact]
    public void A_nights_handicap_and_blind_stay_when_the_rule_changes()
    {
        var keeper = Match([160, 150], [170, 170]).Start();
        var changed = LeagueAverages.After(Tuesday with { Percent = 50, BlindLess = 40 }, []);

        var amended = keeper.Amend(lineup => (lineup with { Averages = changed }).WithRole(1, SeatRole.Absent));

        Assert.Equal([(54, 0), (63, 140)], amended.Lines.Take(2).Select(line => (line.Handicap, line.TeamScore)));
    }

    [Fact]
    public void Next_weeks_line_up_has_new_handicaps_and_a_known_teams_bowlers()
    {
        var first = Match([160], [200]).WithOpponents("Owls").Renamed(1, "Z");
        var games = first.Start().Totals(130, 180).Series.Games;
        var remembered = JsonSerializer.Deserialize(
            JsonSerializer.Serialize(KeeperHabits.Default.With(first), KeeperJson.Default.KeeperHabits),
            KeeperJson.Default.KeeperHabits)!;

        var next =
            remembered.ToLineup().Under(LeagueAverages.After(Tuesday, games)).WithOpponents("Larks").Renamed(1, "Y");

        Assert.Equal([("A", 81), ("Y", 0)], next.Bowlers.Select(bowler => (bowler.Name, bowler.Handicap)));
        Assert.Equal([("A", 81), ("Z", 36)],
            next.WithOpponents("owls").Bowlers.Select(bowler => (bowler.Name, bowler.Handicap)));
    }

    [Fact]
    public void What_was_typed_over_outlasts_a_new_name_and_a_new_date()
    {
        var typed = Match([160, 170], [150, 150]).WithHandicap(1, 5).Renamed(0, "Known").Renamed(1, "New");

        var later = typed.Under(LeagueAverages.After(Tuesday, Season(600, 3, "Known")));

        Assert.Equal([(160, 54), (170, 5)], later.Bowlers.Take(2).Select(bowler => (bowler.Average, bowler.Handicap)));
    }

    [Fact]
    public void A_night_moved_to_another_league_takes_its_rule_and_keeps_averages_that_it_does_not_know()
    {
        var friday =
            LeagueAverages.After(Tuesday with { Name = "Friday", Percent = 50, Entering = [new("A", 200, 3)] }, []);

        var moved = Match([160], [150]).Start().Series.ToLineup(1).MovedUnder(friday, "Tuesday");

        Assert.Equal([10, 35], moved.Bowlers.Select(bowler => bowler.Handicap));
    }

    [Fact]
    public void A_season_adds_up_points_and_lists_the_latest_night_first()
    {
        var league = Tuesday with { Games = 1 };
        var lineup = Match([150], [150], league);
        Scorekeeper[] nights =
            [lineup.Start("a").Totals(160, 150), lineup.Start("b", 1).Totals(140, 140), lineup.Start("unused", 2)];

        var season = new LeagueSeason(league, nights.SelectMany(night => night.Series.Games));

        Assert.Equal((3, 1), (season.Won, season.Lost));
        Assert.Equal(["Tied 1–1", "Won 2–0"], season.Nights.Select(night => MatchWords.Outcome(night.Match!)));
        Assert.Equal(new BowlerStanding("A", 2, 300, 160, 150, false), Assert.Single(season.Standings));
    }

    [Fact]
    public void A_league_known_only_from_its_games_is_listed_with_what_they_tell()
    {
        var night = Match([150], [150], Tuesday with { Team = "Owls", GamePoints = 2 }).Start().Totals(160, 150);

        var season = Assert.Single(LeagueSeason.AllOf(LeagueBook.Empty, [.. night.Series.Games, Kept.Total(99)]));

        Assert.Equal(("Tuesday", "Owls", 2), (season.League.Name, season.League.Team, season.League.GamePoints));
    }

    [Fact]
    public void The_stored_leagues_and_line_up_open()
    {
        var book =
            JsonSerializer.Deserialize(Kept.Fixture("leagues-v1.json"), LeagueJson.Default.LeagueBook)!.Checked();
        var lineup = JsonSerializer.Deserialize(
            Kept.Fixture("keeper-match-v1.json"), KeeperJson.Default.KeeperHabits)!.ToLineup();

        var league = book.Find(lineup.Facts.League)!;
        Assert.Equal(
            ("80% of 210, at most 70", 145, 2), (league.DescribeHandicap(), league.BlindFor(160), league.GamePoints));
        Assert.Equal(new EnteringAverage("Lefty", 160, 9), Assert.Single(league.Entering));
        Assert.Equal(["Lefty", "Vacancy", "Gutter Club"], lineup.Bowlers.Select((_, index) => lineup.NameOf(index)));
    }

    [Fact]
    public void A_restore_keeps_every_league_and_the_later_of_two_rules()
    {
        var here =
            LeagueBook.Empty.With(Tuesday with { Base = 200, Changed = 2 }).With(Tuesday with { Name = "Friday" });
        var incoming = LeagueBook.Empty.With(Tuesday with { Changed = 1 })
            .With(Tuesday with { Name = "friday", Base = 230, Changed = 3 })
            .With(Tuesday with { Name = "Sunday" });

        Assert.Equal([200, 230, 220], here.Merged(incoming).Leagues.Select(league => league.Base));
    }

    [Fact]
    public void A_rule_that_cannot_be_one_says_why()
    {
        Assert.Null((Tuesday with { Entering = [new(" ", 0, 3)] }).Cleaned().FindProblem());
        Assert.Equal(
            "The entering average of 150 needs a bowler's name.",
            (Tuesday with { Entering = [new(" ", 150, 3)] }).Cleaned().FindProblem());
        Assert.Equal(
            "The handicap's percentage must be from 0 to 100.", (Tuesday with { Percent = 120 }).FindProblem());
        Assert.Equal("A has two entering averages.",
            (Tuesday with { Entering = [new("A", 1, 1), new("a", 2, 2)] }).FindProblem());
    }
}
