using System.Text;
using System.Text.Json;
using Headpin.Records.Archive;
using Headpin.Records.Backups;
using Headpin.Records.Keeping;
using Headpin.Records.Sharing;

namespace Headpin.Records.Tests;

/// <summary>
/// What version 1 wrote is on people's devices. Every later version must pass these with the fixtures unchanged.
/// </summary>
public class VersionOneTests
{
    private static readonly string[] Games =
    [
        "3d-1742065200000-0/01/1 Player 1 Virtual no-tap 2025-03-15 1742065200000 1742065260000 +0 X[10] X X X X X X X X XXX = 300",
        "5f0c2a9be1d34c77/01/1 Lefty Alley tenpin 2025-03-14 1741978800000 1741978860000 +18 X 8[7-10]1[10] 9[10]/ (8)/ F/ -7 X X 72 X9/ = 148",
        "5f0c2a9be1d34c77/01/2 Bé Alley tenpin 2025-03-14 1741978800000 1741978860000 +0  = 187",
        "5f0c2a9be1d34c77/02/1 Lefty Alley tenpin 2025-03-14 1741978800000 1741978860000 +18 X 7/ 9 = 48",
        "5f0c2a9be1d34c77/02/2 Bé Alley tenpin 2025-03-14 1741978800000 1741978860000 +0  = 0",
        "7d41-0/01/1 =1+1 Alley duckpin  1741978798000 1741978858000 +0 433 --10 X 7/ 111 22- X X 9-- 811 = 125",
    ];

    [Fact]
    public void The_backup_opens()
    {
        var backup = Backup.Read(Encoding.UTF8.GetBytes(Kept.Fixture("backup-v1.json")));

        Assert.Empty(backup.Problems);
        Assert.Equal(Games, backup.Games.Select(game => Kept.Facts(game.Game)).Order(StringComparer.Ordinal));
        Assert.Equal(["settings", "challenge", "skittles", "keeper"], backup.Values.Keys);
    }

    [Fact]
    public void The_databases_games_open()
    {
        var games = Store("games")
            .EnumerateObject()
            .Select(record => GameRecord.Read(record.Name, record.Value.GetString())!)
            .ToLookup(game => game.IsDeleted);

        Assert.Equal(Games, games[false].Select(Kept.Facts));
        Assert.Equal(99, Assert.Single(games[true]).Score);
    }

    [Fact]
    public void The_last_line_up_opens() => Assert.Equal(
        [new Bowler("Lefty", 18), new Bowler("Bé")],
        JsonSerializer.Deserialize(
            Store("values").GetProperty("keeper").GetString()!, KeeperJson.Default.KeeperHabits)!.ToLineup().Bowlers);

    [Fact]
    public void A_link_opens() => Assert.Equal(
        "shared/01/1 Lefty Alley tenpin 2025-03-14 0 0 +18 X 7/ (8)1 = 47",
        Kept.Facts(Assert.Single(SharedCard.Read("MQlhbGxleQl0ZW5waW4JMjAyNS0wMy0xNAkxCUxlZnR5CTE4CQlUNzNTODEJ")!)));

    private static JsonElement Store(string name) =>
        JsonElement.Parse(Kept.Fixture("database-v1.json")).GetProperty(name);
}
