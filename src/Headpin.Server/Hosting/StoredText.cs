using Orleans.Storage;

namespace Headpin.Server.Hosting;

/// <summary>A grain's state as text that the grain writes itself, so that the stored format is ours alone.</summary>
internal sealed class StoredText
{
    public string? Text { get; init; }
}

internal sealed class StoredTextSerializer : IGrainStorageSerializer
{
    public BinaryData Serialize<T>(T? input) => BinaryData.FromString((input as StoredText)!.Text!);

    public T Deserialize<T>(BinaryData input) => (T)(object)new StoredText { Text = input.ToString() };
}
