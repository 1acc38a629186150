using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Headpin.Logs.Text;
using Headpin.Rules;

namespace Headpin.Logs.Workbooks;

/// <summary>
/// Reads xlsx by turning each visible sheet into tab-separated text, so that a workbook and its CSV export cannot disagree.
/// </summary>
/// <remarks>Nothing outside this class may name a zip, XML or ExcelDataReader type: the browser loads those on demand.</remarks>
internal static class Workbook
{
    public const int LargestSize = 100 << 20;

    // Rows times columns. The reader visits empty cells too, so one value in a far corner would take minutes.
    private const long MostCells = 100_000_000;

    public static IEnumerable<LogEntry> Read(byte[] signature, Stream input, RuleSet rules)
    {
        try
        {
            return Sheets(Buffer(signature, input)).SelectMany(sheet =>
                new SheetReader(new LineReader([], sheet.Text), rules, sheet.Name).Read());
        }
        catch (RefusedException refused)
        {
            return [new LogProblem(new Place(1), refused.Message)];
        }
        // A damaged workbook fails anywhere in the zip, XML or Excel readers, with whatever exception comes to hand.
        catch (Exception damage) when (damage is not OutOfMemoryException)
        {
            return [new LogProblem(new Place(1), "This xlsx file is damaged. Save it again, or save it as CSV.")];
        }
    }

    private static MemoryStream Buffer(byte[] signature, Stream input)
    {
        var file = new MemoryStream();
        file.Write(signature);
        var chunk = new byte[1 << 16];
        for (int count; (count = input.Read(chunk)) > 0; file.Write(chunk, 0, count))
            RefusePast(file.Length + count);

        // An entry's stream stops at its declared length, so the directory can be trusted.
        using (var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true))
        {
            RefusePast(zip.Entries.Sum(entry => entry.Length));
            if (!zip.Entries.Any(entry => entry.Name.StartsWith("workbook.", StringComparison.OrdinalIgnoreCase)))
                throw new RefusedException("This is a zip file, but not an xlsx workbook. Save the games as text, CSV or xlsx.");
        }

        file.Position = 0;
        return file;
    }

    private static List<(string Name, Stream Text)> Sheets(Stream file)
    {
        Encoding.RegisterProvider(UnusedCodePage.Instance);
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(file);
        var sheets = new List<(string, Stream)>();
        long cells = 0, size = 0;
        do
        {
            if (reader.VisibleState != "visible")
                continue;
            if ((cells += reader.RowCount * (reader.FieldCount + 1L)) > MostCells)
                throw new RefusedException(
                    "The workbook spans more than the limit of 100 million cells. Delete its far rows and columns, or save it as CSV.");

            var text = new MemoryStream();
            using (var writer = new StreamWriter(text, leaveOpen: true))
            {
                while (reader.Read())
                    WriteRow(reader, writer, ref size);
            }

            text.Position = 0;
            sheets.Add((reader.Name, text));
        }
        while (reader.NextResult());
        return sheets;
    }

    private static void WriteRow(IExcelDataReader reader, StreamWriter writer, ref long size)
    {
        for (int column = 0, written = 0; column < reader.FieldCount; column++)
        {
            if (reader.GetValue(column) is not { } value)
                continue;

            // Cells share their strings, so a small workbook can still spell out a huge text.
            var text = AsText(value);
            RefusePast(size += column - written + text.Length);
            for (; written < column; written++)
                writer.Write('\t');
            writer.Write(text);
        }

        writer.Write('\n');
    }

    private static string AsText(object value) => value switch
    {
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        string text => Quoted(text.ReplaceLineEndings(" ").Replace('\t', ' ')),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Quoted(string text) => text.Contains('"') ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;

    private static void RefusePast(long size)
    {
        if (size > LargestSize)
            throw new RefusedException("The workbook unpacks to more than the limit of 100 MB. Save it as CSV, which can be any size.");
    }

    private sealed class RefusedException(string message) : Exception(message);
}
