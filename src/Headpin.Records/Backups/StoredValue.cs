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
    private const int Version = 1;

    public static ValueState StateOf(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(json);
            return document.RootElement is { ValueKind: JsonValueKind.Object } root
                && root.TryGetProperty("version", out var version) && version.ValueKind == JsonValueKind.Number
                && version.TryGetInt32(out var number)
                ? number switch { Version => ValueState.Readable, > Version => ValueState.Newer, _ => ValueState.Damaged }
                : ValueState.Damaged;
        }
        catch (JsonException)
        {
            return ValueState.Damaged;
        }
    }
}
