using Headpin.Logs.Lines;
using Headpin.Logs.Tables;
using Headpin.Logs.Text;
using Headpin.Rules;

namespace Headpin.Logs;

/// <summary>Reads one text file or worksheet: each line stands alone until a header starts a table.</summary>
internal sealed class SheetReader
{
    // A title such as "Room 101" can pass for a short game. Such lines wait this long for a header to prove them titles.
    private const int LongestPreamble = 20;

    private readonly LineReader lines;
    private readonly SheetContext sheet;
    private readonly GameLines gameLines;
    private readonly Row row = new();
    private Table? table;
    private bool isInPreamble = true;

    public SheetReader(LineReader lines, RuleSet rules, string? sheetName)
    {
        this.lines = lines;
        sheet = new SheetContext(lines, rules, sheetName);
        gameLines = new GameLines(sheet);
    }

    public IEnumerable<LogEntry> Read()
    {
        while (lines.MoveNext())
        {
            ReadLine();
            isInPreamble &= sheet.Found.Count < LongestPreamble;
            if (isInPreamble)
                continue;
            for (var i = 0; i < sheet.Found.Count; i++)
                yield return sheet.Found[i];
            sheet.Found.Clear();
        }

        table?.Finish();
        if (lines.Fault is { } fault)
            sheet.Found.Add(sheet.Problem(null, fault));
        foreach (var entry in sheet.Found)
            yield return entry;
    }

    private void ReadLine()
    {
        if (Cell.IsBlankLine(lines.Text))
            return;

        var before = sheet.Found.Count;
        var isGame = table is null ? gameLines.Read(lines.Text) : ReadRow(table);
        isGame |= !isInPreamble && table is null && sheet.Found is [.., LoggedGame];
        if (!isGame && Header.Find(lines.Text, row) is { } header)
        {
            sheet.Found.RemoveRange(before, sheet.Found.Count - before);
            Start(header);
        }

        isInPreamble &= !isGame;
    }

    private bool ReadRow(Table current)
    {
        if (row.Read(lines, current.Delimiter))
            return current.Read(row);
        sheet.Found.Add(sheet.Problem(row.Count + 1, "A quotation mark opens this cell and is never closed."));
        return false;
    }

    private void Start(Header header)
    {
        for (var i = 0; isInPreamble && i < sheet.Found.Count; i++)
            sheet.Found[i] = sheet.Found[i] as SkippedLine
                ?? new SkippedLine(sheet.Found[i].Place with { Column = null }, "a line above the header");

        if (header.IsTable)
        {
            table?.Finish();
            table = new Table(header, sheet);
        }
        else if (table is null)
        {
            gameLines.AreNumbersTotals = header.Total is not null;
        }

        isInPreamble = false;
    }
}
