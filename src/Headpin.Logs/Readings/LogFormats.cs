using Headpin.Logs.Markup;
using Headpin.Logs.PinPal;

namespace Headpin.Logs.Readings;

/// <summary>Tells what kind of file a log is, without loading the library that reads it.</summary>
public static class LogFormats
{
    /// <summary>How many of a file's first bytes tell its format.</summary>
    internal const int SignatureLength = 1 << 14;

    public static LogFormat Of(ReadOnlySpan<byte> file, string fileName)
    {
        var start = file[..Math.Min(file.Length, SignatureLength)];
        return start switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] => LogFormat.Xlsx,
            [0xD0, 0xCF, 0x11, 0xE0, ..] or [9, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, ..] => LogFormat.Xls,
            [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] => LogFormat.Pdf,
            [0x1F, 0x8B, ..] => LogFormat.Compressed,
            _ when PinPalLog.DatabaseStart(start) >= 0 || HasExtension(fileName, ".pinpal") => LogFormat.Sqlite,
            _ => MarkupSigns.FormatOf(TextEncoding.Decode(start), fileName),
        };
    }

    /// <summary>A phrase to follow "This is".</summary>
    public static string Name(this LogFormat format) => format switch
    {
        LogFormat.Markdown => "Markdown",
        LogFormat.MarkdownWithYaml => "Markdown with YAML at its top",
        LogFormat.Yaml => "YAML",
        LogFormat.Json => "JSON",
        LogFormat.Xlsx => "an xlsx workbook",
        LogFormat.Xls => "an xls workbook",
        LogFormat.Backup => "a Headpin backup",
        LogFormat.Sqlite => "a PinPal backup",
        LogFormat.Pdf => "a PDF file",
        LogFormat.Compressed => "a compressed file",
        LogFormat.Html => "HTML or XML",
        _ => "plain text",
    };

    internal static bool HasExtension(string fileName, string extension) =>
        fileName.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
