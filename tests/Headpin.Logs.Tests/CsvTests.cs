using System.Text;
using CsCheck;
using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Logs.Tests;

public class CsvTests
{
    private static readonly LogImport Import = new("i", 0, "Me");

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("+A, \"B\"", "\"'+A, \"\"B\"\"\"")]
    public void A_name_that_a_spreadsheet_would_run_stays_text(string name, string cell) =>
        Assert.StartsWith(
            $"2025-03-14,{cell},alley,tenpin,1,,150,0,", RowOf(Kept.Total(150, name)), StringComparison.Ordinal);

    [Theory]
    [InlineData("7/ 3", "7/ | 3 | | | | | | | |")]
    [InlineData("-7", "'-7 | | | | | | | | |")]
    public void No_marks_look_like_a_date_a_number_or_a_formula(string marks, string cell) =>
        Assert.Equal(cell, RowOf(Kept.Of(marks)).Split(',')[5]);

    [Fact]
    public void An_export_imports_as_the_games_it_was() => Kept.Any.Where(kept => !kept.IsBlank).ForAll(
        kept =>
        {
            var plan = Import.Of(Read(CsvExport.Write([kept])), []);
            Assert.Empty(plan.Problems.Concat(plan.Remarks));
            Assert.Equal(Exported(kept), Exported(Assert.Single(plan.Games)));
        });

    [Fact]
    public void An_export_rebuilds_a_team_match_with_its_blinds_and_facts()
    {
        var export = File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Fixtures", "export-v2.csv"));

        var plan = Import.Of(Read(export), []);

        Assert.Empty(plan.Problems.Concat(plan.Remarks));
        Assert.Equal(Encoding.UTF8.GetString(export), Encoding.UTF8.GetString(CsvExport.Write(plan.Games)));
        Assert.Empty(Import.Of(Read(export), plan.Games).Games);
    }

    [Fact]
    public void The_first_releases_export_still_imports()
    {
        const string Export = $"""
            Date,Bowler,Venue,Rules,Game,Marks,Total,Handicap
            2025-03-14,Vacant,alley,tenpin,1,{Marks},153,20
            2025-03-14,Vacant,alley,tenpin,2,,160,20
            2025-03-14,Vacant,alley,tenpin,1,,170,0
            ,Low,3d,no-tap,1,,0,0
            """;

        var plan = Import.Of(Read(Export), []);

        Assert.Empty(plan.Problems.Concat(plan.Remarks));
        Assert.Equal(
            ["i-0/01/1 153 20 Alley", "i-0/02/1 160 20 Alley", "i-2/01/1 170 0 Alley", "i-3/01/1 0 0 Virtual"],
            plan.Games.Select(game => $"{game.Key} {game.Score} {game.Handicap} {game.Venue}"));
        Assert.Null(plan.Games[^1].Date);
    }

    [Fact]
    public void A_logs_facts_reach_its_games()
    {
        const string Log = "Date,League name,Alley,Lanes,Bowling ball,Oil pattern,Notes,Score\n"
            + "2025-03-14,Trios,Eastside,11-12,Blue Comet,House,Dry outside,150\n,,,,,,,160";

        var facts = new SeriesFacts("Trios", "Eastside", "11-12", "Blue Comet", "House", "Dry outside");
        Assert.Equal([facts, facts with { Note = "" }], Import.Of(Read(Log), []).Games.Select(game => game.Facts));
    }

    [Fact]
    public void Each_game_already_here_excuses_one_in_the_file()
    {
        var plan = Import.Of(
            Read("Date,Bowler,Score\n2025-03-14,a,150\n2025-03-14,a,150\n2025-03-14,B,150"), [Kept.Total(150)]);

        Assert.Equal(["A", "B"], plan.Games.Select(game => game.Bowler));
        Assert.Equal(1, plan.AlreadyHere);
    }

    [Fact]
    public void A_sheet_of_totals_matches_a_game_kept_ball_by_ball() =>
        Assert.Equal(1, Import.Of(Read($"Date,Bowler,Score\n2025-03-14,A,{Score}"), [Kept.Of(Marks)]).AlreadyHere);

    [Fact]
    public void A_bowlers_games_of_one_day_make_a_series()
    {
        var plan = Import.Of(
            Read("Date,Bowler,Score\n2025-03-14,A,150\n2025-03-14,B,160\n2025-03-14,A,170\n2025-03-21,A,180"), []);

        Assert.Equal(["i-0/01/1", "i-1/01/1", "i-0/02/1", "i-3/01/1"], plan.Games.Select(game => game.Key.ToString()));
    }

    [Fact]
    public void A_bad_line_is_reported_and_the_rest_go_to_the_given_bowler()
    {
        var plan = Import.Of(Read($"{Marks}\nX 78 X"), []);

        Assert.Equal(("Me", Score), (Assert.Single(plan.Games).Bowler, plan.Games[0].Score));
        Assert.Equal(2, Assert.Single(plan.Problems).Place.Line);
    }

    private static string RowOf(KeptGame game) => Encoding.UTF8.GetString(CsvExport.Write([game])).Split("\r\n")[1];

    private static string Exported(KeptGame kept) =>
        Kept.Facts(kept with
        {
            Key = default,
            Started = 0,
            Changed = 0,
            Game = kept.Total is null ? kept.Game : Game.New(kept.Game.Rules)
        });
}
