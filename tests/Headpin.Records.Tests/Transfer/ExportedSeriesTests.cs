using System.Text;
using Headpin.Records.Archive;
using Headpin.Records.Transfer;
using Headpin.Rules;
using Microsoft.VisualBasic.FileIO;

namespace Headpin.Records.Tests;

public class ExportedSeriesTests
{
    private static readonly KeptGame[] Night =
    [
        Kept.Total(150), Kept.Total(160, "B", seat: 2), Kept.Total(170, number: 2),
        Kept.Total(180, "B", number: 2, seat: 2),
    ];

    [Fact]
    public void A_row_keeps_every_detail() => Detailed.Any.ForAll(
        kept => Assert.Equal(
            Detailed.Timeless(kept.Total is null ? kept : kept with { Game = Game.New(kept.Game.Rules) }),
            Detailed.Timeless(Assert.Single(Rows(kept)))));

    [Fact]
    public void Two_series_of_one_day_come_back_apart_and_in_order()
    {
        KeptGame[] games = [.. Night, Kept.Total(99, series: "later")];

        var rebuilt = ExportedSeries.Rebuild(Rows(games), [], "new", 1000);

        Assert.Equal(games.Select(Detailed.Timeless), rebuilt.Select(Detailed.Timeless));
        Assert.True(rebuilt[^1].Started > Assert.Single(rebuilt[..4].Select(game => game.Started).Distinct()));
    }

    [Fact]
    public void A_missing_game_rejoins_its_series() =>
        Assert.Equal(Night[3].Key, Assert.Single(ExportedSeries.Rebuild(Rows(Night[3]), Night[..3], "new", 1000)).Key);

    [Fact]
    public void Nothing_here_is_replaced_and_a_copied_row_is_not_lost()
    {
        var rebuilt =
            ExportedSeries.Rebuild(Rows([.. Night, Night[0]]), [Night[0] with { IsDeleted = true }], "new", 1000);

        Assert.Equal(5, rebuilt.Select(game => game.Key).Except([Night[0].Key]).Count());
    }

    [Fact]
    public void A_blind_is_not_added_without_a_game_to_go_with() =>
        Assert.Empty(ExportedSeries.Rebuild([Kept.Of("") with { Role = SeatRole.Absent }], [], "new", 1000));

    private static IEnumerable<KeptGame> Rows(params KeptGame[] games)
    {
        using var csv =
            new TextFieldParser(new MemoryStream(CsvExport.Write(games)), Encoding.UTF8) { Delimiters = [","] };
        var headers = csv.ReadFields()!;
        while (csv.ReadFields() is { } cells)
            yield return new ExportedRow(header => cells.ElementAtOrDefault(Array.IndexOf(headers, header)))
                .ToGame(IsoDate.Read(cells[0]));
    }
}
