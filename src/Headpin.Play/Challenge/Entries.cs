using System.Text.Json;

namespace Headpin.Play.Challenge;

/// <summary>A JSON object that knows its place in a file. Asking for an entry with no fallback requires it.</summary>
internal readonly struct Entries
{
    private readonly JsonElement json;

    public Entries(JsonElement json, string place)
    {
        (this.json, Place) = (json, place);
        if (json.ValueKind != JsonValueKind.Object)
            throw Fault("it must be an object, in { }.");
    }

    public string Place { get; }

    public FormatException Fault(string cause) => new($"{Place}: {cause}");

    /// <summary>A misspelt or repeated entry would otherwise be passed over in silence.</summary>
    public void AllowOnly(params string[] names)
    {
        var seen = new HashSet<string>();
        foreach (var name in json.EnumerateObject().Select(entry => entry.Name))
        {
            if (!names.Contains(name))
                throw Fault($"'{name[..Math.Min(name.Length, 40)]}' is not one of {string.Join(", ", names)}.");
            if (!seen.Add(name))
                throw Fault($"'{name}' is given twice.");
        }
    }

    public bool Has(string name) => json.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null;

    public double Number(string name, double? fallback = null) =>
        Find(name, JsonValueKind.Number, "a number")?.GetDouble() ?? fallback ?? throw Missing(name);

    public string Text(string name, string? fallback = null) =>
        Find(name, JsonValueKind.String, "text, in quotes")?.GetString() ?? fallback ?? throw Missing(name);

    public List<JsonElement> List(string name) =>
        [.. (Find(name, JsonValueKind.Array, "a list, in [ ]") ?? throw Missing(name)).EnumerateArray()];

    public Entries? Part(string name) =>
        Find(name, JsonValueKind.Object, "an object, in { }") is { } part ? new(part, $"{Place}, {name}") : null;

    public T Word<T>(string name, string? fallback = null)
        where T : struct, Enum
    {
        var word = Text(name, fallback);
        return Enum.GetNames<T>().Contains(word, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(word, ignoreCase: true)
            : throw Fault($"'{name}' must be one of {string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant()}.");
    }

    private FormatException Missing(string name) => Fault($"'{name}' is missing.");

    private JsonElement? Find(string name, JsonValueKind kind, string expected) =>
        !json.TryGetProperty(name, out var value) || value.ValueKind == JsonValueKind.Null ? null
        : value.ValueKind == kind ? value
        : throw Fault($"'{name}' must be {expected}.");
}
