using System.Buffers.Text;
using System.Text;
using System.Text.Json;
using Headpin.Play.Saving;

namespace Headpin.Play.Challenge;

/// <summary>Patterns as a file, and as the same file in a link. The format is in docs/patterns.md.</summary>
public sealed record PatternFile(int Version, IReadOnlyList<Pattern> Patterns)
{
    public const int MostBytes = 256 * 1024;
    public const int MostPatterns = 50;

    public static string TooLarge => $"it is larger than {MostBytes / 1024} KB, the most that a pattern file may be.";

    public static IReadOnlyList<Pattern> BuiltIn => field ??= ReadBuiltIn();

    /// <exception cref="FormatException">The message names the pattern and the entry at fault.</exception>
    public static IReadOnlyList<Pattern> Read(byte[] bytes)
    {
        if (bytes.Length > MostBytes)
            throw new FormatException(TooLarge);

        using var text = new StreamReader(new MemoryStream(bytes), new UTF8Encoding(false, throwOnInvalidBytes: true));
        try
        {
            using var json = JsonDocument.Parse(
                text.ReadToEnd(), new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
            return PatternReader.Read(json.RootElement);
        }
        catch (JsonException problem)
        {
            throw new FormatException(
                $"line {problem.LineNumber + 1}, column {problem.BytePositionInLine + 1}: this is not valid JSON.");
        }
        catch (Exception problem) when (problem is DecoderFallbackException or InvalidOperationException)
        {
            throw new FormatException("its text is not valid Unicode. Save it as UTF-8.");
        }
    }

    /// <exception cref="FormatException">The link is damaged, or what it holds is.</exception>
    public static IReadOnlyList<Pattern> ReadLink(string link)
    {
        const string cutShort = "the link is damaged. It may have been cut short.";
        var bytes = Base64Url.IsValid(link) ? Base64Url.DecodeFromChars(link) : throw new FormatException(cutShort);
        return bytes is [.., (byte)']', (byte)'}'] ? Read(bytes) : throw new FormatException(cutShort);
    }

    public static byte[] Write(params IReadOnlyList<Pattern> patterns) => Write(patterns, indented: true);

    public static string WriteLink(Pattern pattern) => Base64Url.EncodeToString(Write([pattern], indented: false));

    private static byte[] Write(IReadOnlyList<Pattern> patterns, bool indented)
    {
        using var bytes = new MemoryStream();
        using (var writer = new Utf8JsonWriter(bytes, new() { Indented = indented, NewLine = "\n" }))
            JsonSerializer.Serialize(writer, new PatternFile(1, patterns), SavedJson.Default.PatternFile);
        return bytes.ToArray();
    }

    private static IReadOnlyList<Pattern> ReadBuiltIn()
    {
        using var resource = typeof(PatternFile).Assembly.GetManifestResourceStream("patterns.json")!;
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return Read(bytes);
    }
}
