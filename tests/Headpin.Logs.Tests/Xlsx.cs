using System.IO.Compression;
using System.Security;

namespace Headpin.Logs.Tests;

/// <summary>
/// Writes small workbooks. A sheet is given as CSV, where a number is a number and <c>@45619</c> is that day formatted
/// as a date.
/// </summary>
internal static class Xlsx
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string StylesLink = $"<Relationship Id='s' Type='{Relationships}/styles' Target='styles.xml'/>";

    /// <summary>A sheet whose name starts with a dot is hidden.</summary>
    public static byte[] Of(params (string Name, string Csv)[] sheets) =>
        OfRows([.. sheets.Select(sheet => (sheet.Name, Rows(sheet.Csv)))]);

    public static byte[] OfRows(params (string Name, string Xml)[] sheets)
    {
        var numbered = sheets.Select((sheet, index) => (sheet.Name, sheet.Xml, Id: index + 1)).ToArray();
        var list = numbered.Select(s =>
            $"<sheet name='{s.Name}' sheetId='{s.Id}' state='{(s.Name[0] == '.' ? "hidden" : "visible")}' "
            + $"r:id='r{s.Id}'/>");
        var links = numbered.Select(s =>
            $"<Relationship Id='r{s.Id}' Type='{Relationships}/worksheet' Target='worksheets/sheet{s.Id}.xml'/>");
        return Zip(
        [
            ("xl/workbook.xml", $"<workbook xmlns='{Main}' "
                + $"xmlns:r='{Relationships}'><sheets>{string.Concat(list)}</sheets></workbook>"),
            (
                "xl/_rels/workbook.xml.rels",
                $"<Relationships "
                + $"xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{string.Concat(links)}{StylesLink}</Relationships>"),
            (
                "xl/styles.xml",
                $"<styleSheet xmlns='{Main}'><cellXfs><xf numFmtId='0'/><xf numFmtId='14' "
                + "applyNumberFormat='1'/></cellXfs></styleSheet>"),
            .. numbered.Select(s =>
                ($"xl/worksheets/sheet{s.Id}.xml",
                    $"<worksheet xmlns='{Main}'><sheetData>{s.Xml}</sheetData></worksheet>")),
        ]);
    }

    /// <summary>The workbook with some of its XML replaced.</summary>
    public static byte[] Changed(byte[] workbook, string old, string other)
    {
        using var zip = new ZipArchive(new MemoryStream(workbook));
        var parts =
            zip.Entries.Select(entry => (entry.FullName, Xml: new StreamReader(entry.Open()).ReadToEnd())).ToList();
        Assert.Contains(parts, part => part.Xml.Contains(old, StringComparison.Ordinal));
        return Zip([.. parts.Select(part => (part.FullName, part.Xml.Replace(old, other, StringComparison.Ordinal)))]);
    }

    public static byte[] Zip(params (string Path, string Text)[] files)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (path, text) in files)
            {
                using var writer = new StreamWriter(zip.CreateEntry(path, CompressionLevel.Fastest).Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }

    private static string Rows(string csv) => string.Concat(csv.Split('\n').Select((line, row) => line.Length == 0
        ? ""
        : $"<row r='{row + 1}'>{string.Concat(line.Split(',').Select((cell, column) => Cell($"{(char)('A' + column)}{row + 1}", cell)))}</row>"));

    private static string Cell(string at, string text) => text switch
    {
        "" => "",
        ['@', .. var serial] => $"<c r='{at}' s='1'><v>{serial}</v></c>",
        _ when int.TryParse(text, out _) => $"<c r='{at}'><v>{text}</v></c>",
        _ => $"<c r='{at}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
    };
}
