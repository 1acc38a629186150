namespace Headpin.Records.Archive;

/// <summary>A kept game as the browser's database holds it. See docs/storage.md.</summary>
public static class GameRecord
{
    private const int Version = 1;

    public static string Write(KeptGame kept) => Fields.Join(
        Version, kept.Venue.Id(), kept.Game.Rules.Id, kept.Date, kept.Started, kept.Changed, kept.IsDeleted ? 1 : 0,
        kept.Handicap, kept.Total, RollCode.Write(kept.Game), KeptGame.CleanName(kept.Bowler));

    /// <summary>Null when a newer version wrote the record.</summary>
    /// <exception cref="FormatException">The record is damaged.</exception>
    public static KeptGame? Read(ReadOnlySpan<char> key, ReadOnlySpan<char> record)
    {
        var fields = new Fields(record);
        if (fields.Number() is not Version and var version)
            return version > Version ? null : throw new FormatException("The version is unknown.");

        var venue = Venues.Parse(fields.Text());
        var rules = fields.Rules();
        var date = fields.Date();
        var (started, changed, isDeleted) = (fields.Number(), fields.Number(), fields.Number(1) == 1);
        var handicap = (int)fields.Number(KeptGame.HighestScore);
        var total = (int?)fields.OptionalNumber(KeptGame.HighestScore);
        var game = RollCode.Read(fields.Text(), rules);
        return new KeptGame(GameKey.Parse(key), fields.Text().ToString(), game)
        {
            Venue = venue,
            Date = date,
            Started = started,
            Changed = changed,
            IsDeleted = isDeleted,
            Handicap = handicap,
            Total = total,
        };
    }
}
