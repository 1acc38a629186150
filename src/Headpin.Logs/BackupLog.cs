using Headpin.Records.Archive;
using Headpin.Records.Backups;

namespace Headpin.Logs;

/// <summary>Reads a backup as one more kind of log.</summary>
internal static class BackupLog
{
    /// <param name="signature">The bytes already taken from the stream.</param>
    public static IEnumerable<LogEntry> Read(byte[] signature, Stream input)
    {
        using var file = new MemoryStream();
        file.Write(signature);
        var chunk = new byte[1 << 16];
        for (int count; file.Length <= Backup.LargestSize && (count = input.Read(chunk)) > 0;)
            file.Write(chunk, 0, count);

        var backup = Backup.Read(file.GetBuffer().AsSpan(0, (int)file.Length));
        return backup.Games
            .Where(found => !found.Game.IsBlank)
            .Select(Logged)
            .Concat(backup.Problems.Select(problem => new LogProblem(problem.Place, problem.Message)))
            .OrderBy(entry => entry.Place.Line);
    }

    private static LogEntry Logged((Place Place, KeptGame Game) found)
    {
        var (place, kept) = found;
        return new LoggedGame(place, kept.Game.Rules, kept.Total is null ? kept.Game : null, kept.Total)
        {
            Bowler = kept.Bowler,
            Date = kept.Date,
            Venue = kept.Venue,
            Handicap = kept.Handicap,
        };
    }
}
