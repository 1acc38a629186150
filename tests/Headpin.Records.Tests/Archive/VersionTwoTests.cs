using System.Text;
using System.Text.Json;
using Headpin.Records.Archive;
using Headpin.Records.Backups;
using Headpin.Records.History;
using Headpin.Records.Sharing;
using Headpin.Records.Transfer;

namespace Headpin.Records.Tests;

/// <summary>
/// The formats that carry leagues, matches and levels. Later versions must pass these with the fixtures unchanged.
/// </summary>
public class VersionTwoTests
{
    private static List<KeptGame> Stored
    {
        get
        {
            var reader = new GameRecordReader();
            var records = JsonElement.Parse(Kept.Fixture("database-v2.json")).GetProperty("games").EnumerateObject();
            return GameHistory.Of([.. records.Select(record => reader.Read(record.Name, record.Value.GetString())!)])
                .All;
        }
    }

    [Fact]
    public void The_databases_games_open()
    {
        var night = Stored[..5];

        Assert.Equal(
            [
                "1 Lefty Ours Bowler 160 148+54", "2 Bé Ours Absent 144 134+68", "3 Vacancy Ours Vacancy 120 120+90",
                "4 Cal Ours Absent 167 157+47", "10 Gutter Club Theirs WholeTeam  602+310",
            ],
            night.Select(game =>
                $"{game.Key.Seat} {game.Bowler} {game.Side} {game.Role} "
                + $"{game.Average} {game.TeamScore}+{game.Handicap}"));
        Assert.Equal(
            new SeriesFacts("Tuesday Trios", "Élan Lanes", "11-12", "=Blue, \"old\"", "House", "Dry outside"),
            Assert.Single(night.Select(game => game.Facts).Distinct()));
        Assert.Equal(
            new MatchTerms("Pin Pals", "Gutter Club", 3, 2, 1, OpponentsByTotal: true),
            Assert.Single(night.Select(game => game.Match).Distinct()));
        Assert.Equal(("expert", SeriesFacts.None, null), (Stored[5].Level, Stored[5].Facts, Stored[5].Match));
    }

    [Fact]
    public void The_backup_holds_the_same_games() => Assert.Equal(
        Stored.Select(Detailed.Describe),
        Backup.Read(Encoding.UTF8.GetBytes(Kept.Fixture("backup-v2.json")))
            .Games.Select(game => Detailed.Describe(game.Game)));

    [Fact]
    public void The_link_holds_the_same_card() =>
        Assert.Equal(Stored[..5].Select(OnCard), SharedCard.Read(Kept.Fixture("card-v2.txt").Trim())!.Select(OnCard));

    [Fact]
    public void The_export_holds_the_same_games() => Assert.Equal(
        Kept.Fixture("export-v2.csv").ReplaceLineEndings("\r\n"),
        Encoding.UTF8.GetString(CsvExport.Write(GameHistory.Of(Stored))).TrimStart('\uFEFF'));

    [Fact]
    public void Every_format_keeps_every_detail() => Detailed.Any.ForAll(
        kept =>
        {
            var backedUp = Assert.Single(Backup.Read(BackupWriter.Write([kept], [], [])).Games).Game;
            Assert.Equal(Detailed.Describe(kept), Detailed.Describe(backedUp));
            Assert.Equal(
                Detailed.Describe(kept), Detailed.Describe(GameRecord.Read($"{kept.Key}", GameRecord.Write(kept))!));
            Assert.Equal(OnCard(kept), OnCard(Assert.Single(SharedCard.Read(SharedCard.Write([kept]))!)));
        });

    [Fact]
    public void A_record_or_a_link_cut_anywhere_is_damaged()
    {
        var record = GameRecord.Write(Stored[0]);
        var link = SharedCard.Write(Stored[..5]);
        for (var length = 0; length < record.Length; length++)
            Assert.Throws<FormatException>(() => GameRecord.Read("s/01/1", record.AsSpan(0, length)));
        for (var length = 0; length < link.Length; length++)
            Assert.Throws<FormatException>(() => SharedCard.Read(link[..length]));
    }

    [Theory]
    [InlineData("\"expert\"", "\"godlike\"", "level")]
    [InlineData("\"vacancy\"", "\"ghost\"", "role")]
    [InlineData("\"theirs\"", "2", "'side'")]
    [InlineData("602", "1501", "'givenScore'")]
    [InlineData("\"handicap\": 68", "\"handicap\": 301", "'handicap'")]
    public void A_damaged_detail_is_named_and_the_other_games_are_read(string good, string bad, string cause)
    {
        var text = Kept.Fixture("backup-v2.json").Replace(good, bad, StringComparison.Ordinal);
        var backup = Backup.Read(Encoding.UTF8.GetBytes(text));

        Assert.Contains(cause, Assert.Single(backup.Problems).Message, StringComparison.Ordinal);
        Assert.Equal(5, backup.Games.Count);
    }

    [Fact]
    public void A_plain_game_is_still_written_as_the_first_release_reads_it()
    {
        var plain = Kept.Of("X 7/");

        Assert.StartsWith("1\t", GameRecord.Write(plain), StringComparison.Ordinal);
        Assert.StartsWith("MQl", SharedCard.Write([plain]), StringComparison.Ordinal);
        Assert.Equal([1, 2], new[] { plain, Stored[0] }.Select(game =>
            JsonElement.Parse(BackupWriter.Write([game], [], [])).GetProperty("version").GetInt32()));
    }

    [Fact]
    public void A_later_copy_from_the_first_release_brings_its_balls_and_erases_no_facts()
    {
        var here = Kept.Of("X") with { Facts = new SeriesFacts("Tuesday"), Changed = 1 };
        var old = Backup.Read(BackupWriter.Write([Kept.Of("X X") with { Changed = 2 }], [], []));

        var restored = Assert.Single(ImportPlan.Of(old, [here]).Games);

        Assert.Equal((30, "Tuesday"), (restored.Score, restored.Facts.League));
    }

    [Fact]
    public void A_value_whose_version_was_raised_is_restored_at_either()
    {
        var file = """
            {"format":"headpin-backup","version":1,"values":{"a":{"version":2},"b":{"version":1},"c":{"version":3}}}
            """u8;

        Assert.Equal(
            ["a", "b"], Backup.Read(file, new Dictionary<string, int> { ["a"] = 2, ["b"] = 2, ["c"] = 2 }).Values.Keys);
    }

    private static string OnCard(KeptGame line) => Detailed.Timeless(line with { Key = default });
}
