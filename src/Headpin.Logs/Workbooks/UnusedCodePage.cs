using System.Text;

namespace Headpin.Logs.Workbooks;

/// <summary>
/// ExcelDataReader asks for Windows-1252 as it starts, although xlsx never uses it. The runtime's own comes with every other code page,
/// which would add half a megabyte to the site, so Latin-1 stands in.
/// </summary>
internal sealed class UnusedCodePage : EncodingProvider
{
    public static UnusedCodePage Instance { get; } = new();

    public override Encoding? GetEncoding(int codepage) => codepage == 1252 ? Encoding.Latin1 : null;

    public override Encoding? GetEncoding(string name) => null;
}
