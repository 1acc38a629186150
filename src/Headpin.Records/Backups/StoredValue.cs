using System.Text.Json;

namespace Headpin.Records.Backups;

public enum ValueState
{
    Readable,
    Newer,
    Damaged,
}

/// <summary>Settings and progress, which are stored and backed up as JSON objects that carry their version.</summary>
public static class StoredValue
{
    /// <param name="newest">The highest version of this value that can be read. So can every one before it.</param>
    public static ValueState StateOf(string json, int newest = 1)
    {
        try
        {
            using var document = JsonDocument.Parse(json);
            return document.RootElement is { ValueKind: JsonValueKind.Object } root
                && root.TryGetProperty("version", out var version) && version.ValueKind == JsonValueKind.Number
                && version.TryGetInt32(out var number)
                ? number < 1 ? ValueState.Damaged : number > newest ? ValueState.Newer : ValueState.Readable
                : ValueState.Damaged;
        }
        catch (JsonException)
        {
            return ValueState.Damaged;
        }
    }
}
