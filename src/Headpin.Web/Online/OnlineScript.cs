using System.Runtime.InteropServices.JavaScript;

namespace Headpin.Web.Online;

/// <summary>online.entry.ts, once <see cref="OnlineParts"/> has fetched it.</summary>
internal static partial class OnlineScript
{
    public const string Module = "online";

    [JSImport("addStyles", Module)]
    public static partial Task AddStyles();

    [JSImport("probe", Module)]
    public static partial Task<string> Probe();

    [JSImport("update", Module)]
    public static partial Task Update();

    [JSImport("request", Module)]
    public static partial Task<string> Request(string method, string path, string? token, string? body);

    [JSImport("listen", Module)]
    public static partial Task Listen(
        string path,
        int after,
        string[] types,
        [JSMarshalAs<JSType.Function<JSType.Number, JSType.String>>] Action<int, string> onEvent);

    [JSImport("stopListening", Module)]
    public static partial void StopListening(string path);

    [JSImport("untilWoken", Module)]
    public static partial Task UntilWoken(int milliseconds);

    /// <summary>The address of an image.</summary>
    [JSImport("qrCode", Module)]
    public static partial string QrCode(string text);

    /// <summary>Puts news before the name on the browser's tab.</summary>
    [JSImport("setTitle", Module)]
    public static partial void SetTitle(string? news);

    [JSImport("recall", Module)]
    public static partial string? Recall(string key);

    /// <returns>False if it will be forgotten when the page is closed.</returns>
    [JSImport("remember", Module)]
    public static partial bool Remember(string key, string text);
}
