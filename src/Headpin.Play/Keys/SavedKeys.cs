using System.Text.Json.Serialization;

namespace Headpin.Play.Keys;

/// <summary>A <see cref="KeyMap"/> as it is stored: each action's key, by the action's name.</summary>
public sealed record SavedKeys(int Version, Dictionary<string, Key> Keys)
{
    public static SavedKeys Of(KeyMap map) =>
        new(Version: 1, Enum.GetValues<KeyAction>().ToDictionary(action => $"{action}", action => map[action]));

    /// <summary>An action that is not named has its usual key.</summary>
    /// <exception cref="FormatException">A key cannot be used, or two actions have the same.</exception>
    public KeyMap Open() => KeyMap.Of(action => Keys.GetValueOrDefault($"{action}") ?? KeyMap.Usual[action]);
}

[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Metadata,
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(SavedKeys))]
public sealed partial class KeysJson : JsonSerializerContext;
