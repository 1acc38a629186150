using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Headpin.Cli.Scoring;

/// <summary>Writes one JSON object a line, reusing one buffer.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The writer holds only memory, and each line flushes it.")]
internal sealed class JsonLines
{
    private readonly ArrayBufferWriter<byte> line = new();
    private readonly Stream output;
    private readonly Utf8JsonWriter writer;

    public JsonLines(Stream output)
    {
        this.output = output;

        // The relaxed encoder leaves names readable, and still escapes control codes.
        writer = new Utf8JsonWriter(
            line,
            new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true });
    }

    public Utf8JsonWriter Begin()
    {
        line.ResetWrittenCount();
        writer.Reset();
        writer.WriteStartObject();
        return writer;
    }

    public void End()
    {
        writer.WriteEndObject();
        writer.Flush();
        line.Write("\n"u8);
        output.Write(line.WrittenSpan);
    }

    public void Number(ReadOnlySpan<byte> name, int? value)
    {
        if (value is { } number)
            writer.WriteNumber(name, number);
        else
            writer.WriteNull(name);
    }

    public void Number(ReadOnlySpan<byte> name, double? value)
    {
        if (value is { } number)
            writer.WriteNumber(name, Math.Round(number, 4));
        else
            writer.WriteNull(name);
    }
}
