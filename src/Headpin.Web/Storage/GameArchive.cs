using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Web.Storage;

/// <summary>Every game kept on this device, from real alleys and from the 3D game.</summary>
public sealed class GameArchive
{
    private const int GamesBetweenPaints = 2500;

    private readonly StorageHealth health;
    private Task<bool>? isPersistent;

    public GameArchive(StorageHealth health)
    {
        this.health = health;
        health.ChangedElsewhere += store =>
        {
            if (store == Store.Games.ToString())
                ChangedElsewhere?.Invoke();
        };
    }

    /// <summary>Another tab has changed a game.</summary>
    internal event Action? ChangedElsewhere;

    /// <summary>Keeps a 3D game. A game that already has this id stays as it is.</summary>
    /// <param name="level">One of <see cref="KeptLevels.All"/>, or null.</param>
    public async Task<SaveResult> KeepVirtual(
        string id, string bowler, Game game, DateTimeOffset started, string? level = null)
    {
        var series = $"3d-{Uri.EscapeDataString(id)}";
        var kept = new KeptGame(new GameKey(series, 1, 1), bowler, game)
        {
            Venue = Venue.Virtual,
            Level = KeptLevels.Parse(level),
            Date = LocalClock.DayOf(started),
            Started = started.ToUnixTimeMilliseconds(),
            Changed = LocalClock.Now,
        };
        return (await Read(series)).Count > 0 ? SaveResult.Saved : await Write([kept]);
    }

    internal static string NewSeriesId() => Guid.NewGuid().ToString("N")[^16..];

    /// <summary>The games of one series, or else all, deleted ones included. Damaged records are set aside.</summary>
    internal async Task<List<KeptGame>> Read(string? series = null) =>
        (await ReadRecords(series is null ? "" : GameKey.PrefixOf(series), toChange: true)).Games;

    /// <summary>Every game, and the records of newer versions, for a caller that will not change them.</summary>
    internal Task<(List<KeptGame> Games, List<string> Newer)> Peek() => ReadRecords("", toChange: false);

    /// <summary>
    /// Whether the browser promises to keep the games. Each tab asks once, as Firefox puts the question to the player.
    /// </summary>
    internal Task<bool> IsPersistent() => isPersistent ??= Store.Persist();

    /// <summary>Writes all of these games or none.</summary>
    internal Task<SaveResult> Write(IReadOnlyCollection<KeptGame> games)
    {
        _ = IsPersistent();
        return Store.Games.Write(KeysOf(games), [.. games.Select(GameRecord.Write)]);
    }

    /// <summary>
    /// Deletes a game or brings it back, as it is stored now. Gives the game, or none if it could not be changed.
    /// </summary>
    internal async Task<List<KeptGame>> SetDeleted(GameKey key, bool isDeleted)
    {
        var changed = (await Read(key.Series))
            .FindAll(game => game.Key == key)
            .ConvertAll(game => game with { IsDeleted = isDeleted });
        return await Write(changed) == SaveResult.Conflict ? [] : changed;
    }

    /// <summary>Removes games for good.</summary>
    internal static Task<SaveResult> Erase(IReadOnlyCollection<KeptGame> games) =>
        Store.Games.Write(KeysOf(games), new string?[games.Count]);

    private static string[] KeysOf(IEnumerable<KeptGame> games) => [.. games.Select(game => game.Key.ToString())];

    private async Task<(List<KeptGame> Games, List<string> Newer)> ReadRecords(string prefix, bool toChange)
    {
        var (games, newer, damaged) = (new List<KeptGame>(), new List<string>(), new List<string>());
        var reader = new GameRecordReader();
        foreach (var (key, text) in await Store.Games.Read(prefix, toChange))
        {
            try
            {
                if (reader.Read(key.Span, text.Span) is { } game)
                    games.Add(game);
                else
                    newer.Add($"{key}\t{text}");
            }
            catch (FormatException)
            {
                damaged.Add(key.ToString());
            }

            if (games.Count % GamesBetweenPaints == GamesBetweenPaints - 1)
                await Task.Delay(1);
        }

        await Store.Games.SetAside([.. damaged]);
        if (newer.Count > 0)
            health.FoundNewerData();
        return (games, newer);
    }
}
