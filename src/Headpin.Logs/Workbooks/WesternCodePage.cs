using System.Text;

namespace Headpin.Logs.Workbooks;

/// <summary>
/// ExcelDataReader asks for code pages by number and by name, although only workbooks from before 1997 keep text in
/// them. The runtime's own would add half a megabyte to the site, so in a browser Latin-1 stands in for them all.
/// </summary>
internal sealed class WesternCodePage : EncodingProvider
{
    private static readonly WesternCodePage Instance = new();

    public static void Register() =>
        Encoding.RegisterProvider(OperatingSystem.IsBrowser() ? Instance : CodePagesEncodingProvider.Instance);

    public override Encoding? GetEncoding(int codepage) =>
        codepage is (>= 437 and <= 950) or (>= 1250 and <= 1258) or 10_000 ? Encoding.Latin1 : null;

    public override Encoding? GetEncoding(string name) =>
        name.StartsWith("windows-", StringComparison.Ordinal) ? Encoding.Latin1 : null;
}
