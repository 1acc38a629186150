using Headpin.Records.Backups;

namespace Headpin.Logs;

/// <summary>Reads a backup as one more kind of log.</summary>
internal static class BackupLog
{
    public static IEnumerable<LogEntry> Read(LogFile file)
    {
        var backup = Backup.Read(file.ReadWhole(Backup.LargestSize));
        return backup.Games
            .Where(found => !found.Game.IsBlank)
            .Select(LogEntry (found) => LoggedGame.Of(found.Place, found.Game))
            .Concat(backup.Problems.Select(problem => new LogProblem(problem.Place, problem.Message)))
            .OrderBy(entry => entry.Place.Line);
    }
}
