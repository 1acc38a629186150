using Headpin.Records.Archive;
using Headpin.Records.Backups;
using Headpin.Records.Transfer;
using Headpin.Rules;

namespace Headpin.Cli.Tests.Scoring;

/// <summary>The command reads what the scorekeeper writes.</summary>
public class ExportTests
{
    private static readonly KeptGame[] Games =
    [
        new(new GameKey("a", 1, 1), "=1+1", Notation.Parse("-8 X X X X X X X 8[7-10]/ X7/", RuleSet.TenPin)),
        new(new GameKey("a", 2, 1), "=1+1", Notation.Parse("7/", RuleSet.TenPin)),
        new(new GameKey("b", 1, 1), "=1+1", Game.New(RuleSet.TenPin)) { Total = 290, Venue = Venue.Virtual },
    ];

    public static TheoryData<byte[]> Exports => [BackupWriter.Write(Games, [], []), CsvExport.Write(Games)];

    [Theory]
    [MemberData(nameof(Exports))]
    public void Score_reads_every_game(byte[] export) => Assert.Equal(
        ["=1+1 246 True", "=1+1 10 False", "=1+1 290 True"],
        Run("score", export).JsonLines.Select(
            game => $"{game.GetProperty("bowler")} {game.GetProperty("score")} {game.GetProperty("complete")}"));

    [Theory]
    [MemberData(nameof(Exports))]
    public void Stats_keeps_3D_games_apart(byte[] export) => Assert.Equal(
        [(246, false), (290, true)],
        Run("stats", export).JsonLines.Select(
            bowler => (bowler.GetProperty("average").GetInt32(), bowler.TryGetProperty("venue", out _))));

    private static Outcome Run(string command, byte[] export)
    {
        var outcome = Outcome.Of(export, typed: false, command, "--file", "-", "--json");
        Assert.Equal((0, ""), (outcome.Status, outcome.Error));
        return outcome;
    }
}
