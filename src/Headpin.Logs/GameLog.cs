using Headpin.Records.Backups;
using Headpin.Logs.Dates;
using Headpin.Logs.Text;
using Headpin.Logs.Workbooks;
using Headpin.Rules;

namespace Headpin.Logs;

/// <summary>Reads a log of games in any format, recognised by its content.</summary>
public static class GameLog
{
    /// <summary>How many of a file's first bytes tell its format.</summary>
    internal const int SignatureLength = 4;

    /// <summary>
    /// Whether content that starts this way is read as xlsx. Only then does <see cref="Read"/> touch ExcelDataReader and the
    /// zip and XML assemblies, so a browser can ask first and fetch them on demand.
    /// </summary>
    public static bool IsWorkbook(ReadOnlySpan<byte> start) => start is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>
    /// Everything in the log, in order, read as it is asked for. Bad content never throws: it gives a <see cref="LogProblem"/>,
    /// and so does a log with no games. The stream need not seek, and is left open.
    /// </summary>
    /// <param name="rules">For games that do not name their own.</param>
    /// <param name="dateOrder">How to read a date such as 3/4/2025. Without it, the log's other dates must tell.</param>
    public static IEnumerable<LogEntry> Read(Stream input, RuleSet rules, DateOrder? dateOrder = null)
    {
        var isEmpty = true;
        foreach (var entry in new DateReader(dateOrder).Fill(ReadByFormat(input, rules)))
        {
            isEmpty &= entry is SkippedLine;
            yield return entry is LoggedGame game && TextEncoding.IsGarbled(game.Bowler)
                ? game.Warn(null, "The name looks garbled, as text that is not Unicode is read as Windows-1252. Save the file as UTF-8.")
                : entry;
        }

        if (isEmpty)
            yield return new LogProblem(
                new Place(1),
                "No games were found. Give a game on each line, or a table with a header that names its columns.");
    }

    // A new format is one more arm here.
    private static IEnumerable<LogEntry> ReadByFormat(Stream input, RuleSet rules)
    {
        var start = new byte[SignatureLength];
        start = start[..input.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        return start switch
        {
            _ when IsWorkbook(start) => Workbook.Read(start, input, rules),
            _ when Backup.IsBackup(start) => BackupLog.Read(start, input),
            [0xD0, 0xCF, 0x11, 0xE0] => Unreadable("an old or password-protected Excel file"),
            [(byte)'%', (byte)'P', (byte)'D', (byte)'F'] => Unreadable("a PDF file"),
            [0x1F, 0x8B, ..] => Unreadable("a compressed file"),
            _ => new SheetReader(new LineReader(start, input), rules, sheetName: null).Read(),
        };
    }

    private static LogEntry[] Unreadable(string kind) =>
        [new LogProblem(new Place(1), $"This is {kind}. Save the games as text, CSV or xlsx.")];
}
