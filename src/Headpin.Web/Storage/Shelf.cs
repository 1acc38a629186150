using System.Runtime.InteropServices.JavaScript;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Headpin.Web.Storage;

public enum SaveResult
{
    Saved,

    /// <summary>Another tab has changed the value since this one loaded it, so nothing was written.</summary>
    Conflict,
    Failed,
}

/// <summary>Values kept on this device by name: the settings, the match in progress, the progress of each mode.</summary>
public sealed partial class Shelf
{
    private readonly string scope = "";

    /// <summary>Null when there is none.</summary>
    /// <param name="open">Turns what was stored into what is used. It throws <see cref="FormatException"/> at a damaged value.</param>
    public async Task<T?> Load<TStored, T>(string key, JsonTypeInfo<TStored> shape, Func<TStored, T> open)
        where T : class =>
        await LoadJson(scope + key) is { } json && JsonSerializer.Deserialize(json, shape) is { } stored ? open(stored) : null;

    public async Task<SaveResult> Save<T>(string key, T value, JsonTypeInfo<T> shape)
    {
        await SaveJson(scope + key, JsonSerializer.Serialize(value, shape));
        return SaveResult.Saved;
    }

    public Task Remove(string key) => RemoveJson(scope + key);

    [JSImport("globalThis.headpin.storage.load")]
    private static partial Task<string?> LoadJson(string key);

    [JSImport("globalThis.headpin.storage.save")]
    private static partial Task SaveJson(string key, string json);

    [JSImport("globalThis.headpin.storage.remove")]
    private static partial Task RemoveJson(string key);
}
