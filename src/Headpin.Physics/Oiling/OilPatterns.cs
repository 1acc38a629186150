namespace Headpin.Physics;

/// <summary>The built-in patterns, which are the sheets in the Patterns folder.</summary>
public static class OilPatterns
{
    public static OilPattern House { get; } = Load("house");

    public static IReadOnlyList<OilPattern> All { get; } =
        [House, Load("challenge"), Load("sport"), Load("short"), Load("long"), Load("dry")];

    public static OilPattern? Find(string id) =>
        All.FirstOrDefault(pattern => pattern.Id.Equals(id, StringComparison.OrdinalIgnoreCase));

    private static OilPattern Load(string id)
    {
        using var reader = new StreamReader(typeof(OilPatterns).Assembly.GetManifestResourceStream($"{id}.oil")!);
        return OilPattern.Parse(id, reader.ReadToEnd());
    }
}
