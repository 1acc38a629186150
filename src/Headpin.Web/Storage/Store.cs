using System.Runtime.InteropServices.JavaScript;

namespace Headpin.Web.Storage;

/// <summary>
/// One of the database's stores of text by key: Storage/storage.ts. Its work is done in the order asked, and never
/// throws.
/// </summary>
internal sealed partial class Store(string name)
{
    private const char EndOfKey = '\x1f', EndOfRecord = '\x1e';

    public static Store Values { get; } = new("values");

    public static Store Games { get; } = new("games");

    /// <summary>The records whose keys have a prefix, in the order of their keys.</summary>
    /// <param name="toChange">Whether this tab goes on from what it reads, and so may write over it.</param>
    public async Task<IEnumerable<(ReadOnlyMemory<char> Key, ReadOnlyMemory<char> Text)>> Read(
        string prefix, bool toChange) =>
        Split(await Read(name, prefix, toChange));

    /// <summary>Writes all or none. Null text removes a key.</summary>
    public async Task<SaveResult> Write(string[] keys, string?[] texts) => (SaveResult)await Write(name, keys, texts);

    public Task SetAside(params string[] keys) => keys.Length == 0 ? Task.CompletedTask : SetAside(name, keys);

    /// <summary>Everything that was ever set aside, each as JSON.</summary>
    public static async Task<string[]> AllSetAside() =>
        (await ReadSetAside()).Split(EndOfRecord, StringSplitOptions.RemoveEmptyEntries);

    [JSImport("globalThis.headpin.storage.watch")]
    public static partial void Watch(
        [JSMarshalAs<JSType.Function<JSType.String, JSType.Number>>] Action<string, int> onReport,
        [JSMarshalAs<JSType.Function<JSType.String>>] Action<string> onChangeElsewhere);

    [JSImport("globalThis.headpin.storage.hasUnsaved")]
    public static partial bool HasUnsaved();

    [JSImport("globalThis.headpin.storage.persist")]
    public static partial Task<bool> Persist();

    /// <summary>"installed" if it is already, or else "home screen", "dock" or "menu".</summary>
    [JSImport("globalThis.headpin.storage.wayToInstall")]
    public static partial string WayToInstall();

    public override string ToString() => name;

    private static IEnumerable<(ReadOnlyMemory<char>, ReadOnlyMemory<char>)> Split(string records)
    {
        for (var start = 0; start < records.Length;)
        {
            var middle = records.IndexOf(EndOfKey, start);
            var end = records.IndexOf(EndOfRecord, middle);
            yield return (records.AsMemory(start, middle - start), records.AsMemory(middle + 1, end - middle - 1));
            start = end + 1;
        }
    }

    [JSImport("globalThis.headpin.storage.read")]
    private static partial Task<string> Read(string store, string prefix, bool toChange);

    [JSImport("globalThis.headpin.storage.write")]
    private static partial Task<int> Write(string store, string[] keys, string?[] texts);

    [JSImport("globalThis.headpin.storage.setAside")]
    private static partial Task SetAside(string store, string[] keys);

    [JSImport("globalThis.headpin.storage.readSetAside")]
    private static partial Task<string> ReadSetAside();
}
