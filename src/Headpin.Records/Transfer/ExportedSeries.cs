using Headpin.Records.Archive;

namespace Headpin.Records.Transfer;

/// <summary>Puts the rows of an export back into their series.</summary>
public static class ExportedSeries
{
    /// <summary>
    /// The games, ready to store. They keep their keys, so that they rejoin a series that is partly here and a backup
    /// restored later finds them. A series that would replace anything here gets a new id instead.
    /// </summary>
    /// <param name="rows">
    /// From <see cref="ExportedRow"/>, blank ones included, without the games that are repeats.
    /// </param>
    /// <param name="kept">Every game that is here, deleted ones included.</param>
    /// <param name="importId">Unique to this import.</param>
    /// <param name="now">In Unix milliseconds.</param>
    public static List<KeptGame> Rebuild(
        IEnumerable<KeptGame> rows, IEnumerable<KeptGame> kept, string importId, long now)
    {
        var here = kept.ToLookup(game => game.Key.Series);
        var usedIds = new HashSet<string>();
        var rebuilt = new List<KeptGame>();
        foreach (var series in SeriesOf(rows).Where(series => series.Exists(game => !game.IsBlank)))
        {
            var id = series[0].Key.Series;
            var added = series.FindAll(game => !game.IsBlank || !here[id].Any(other => other.Key == game.Key));
            var keepsId = usedIds.Add(id) && here[id].All(other => added.TrueForAll(game => CanJoin(game, other)));
            var started = (keepsId ? here[id].FirstOrDefault()?.Started : null) ?? now + rebuilt.Count;
            var newId = keepsId ? id : $"{importId}-series-{rebuilt.Count}";
            rebuilt.AddRange((keepsId ? added : series).Select(game =>
                game with { Key = game.Key with { Series = newId }, Started = started, Changed = now }));
        }

        return rebuilt;
    }

    /// <summary>
    /// A row that was copied in a spreadsheet has its original's key, and goes into a series of its own.
    /// </summary>
    private static IEnumerable<List<KeptGame>> SeriesOf(IEnumerable<KeptGame> rows)
    {
        var copies = new Dictionary<string, int>();
        return rows.GroupBy(game => $"{Visit(game)} {CopyOf(game)}").Select(series => series.ToList());

        int CopyOf(KeptGame game)
        {
            var place = $"{Visit(game)} {game.Key}";
            return copies[place] = copies.GetValueOrDefault(place) + 1;
        }
    }

    private static bool CanJoin(KeptGame game, KeptGame other) => game.Key != other.Key && Visit(game) == Visit(other);

    private static string Visit(KeptGame game) =>
        $"{game.Key.Series}/{game.Date?.DayNumber} {game.Venue.Id()} {game.Game.Rules} {game.Match is null}";
}
