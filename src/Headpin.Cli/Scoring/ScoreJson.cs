using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Headpin.Logs;
using Headpin.Records.Archive;
using Headpin.Records.Transfer;
using Headpin.Rules;

namespace Headpin.Cli.Scoring;

/// <summary>What <c>score --json</c> prints. Scripts depend on it: add fields, and change none.</summary>
internal static class ScoreJson
{
    public static void Write(JsonLines lines, LoggedGame logged, bool tellsFacts)
    {
        var json = Begin(lines, logged.Place);
        json.WriteString("bowler"u8, logged.Bowler);
        WriteDate(json, logged.Date);
        if (tellsFacts)
            WriteFacts(json, logged.Facts);
        json.WriteString("rules"u8, logged.Rules.Id);
        json.WriteNumber("score"u8, logged.Score);
        json.WriteBoolean("complete"u8, logged.IsComplete);
        json.WriteNumber("max"u8, logged.Game?.BestFinish ?? logged.Score);
        lines.Number("recorded"u8, logged.Recorded);
        json.WritePropertyName("frames"u8);
        if (logged.Game is { } game)
            WriteFrames(json, game.Frames);
        else
            json.WriteRawValue("[]"u8, skipInputValidation: true);
        lines.End();
    }

    public static void Write(JsonLines lines, LogProblem problem)
    {
        var json = Begin(lines, problem.Place);
        if (problem.Place.Column is { } column)
            json.WriteNumber("column"u8, column);
        json.WriteString("error"u8, problem.Message);
        lines.End();
    }

    private static void WriteDate(Utf8JsonWriter json, DateOnly? date)
    {
        Span<byte> text = stackalloc byte[10];
        if (date is { } day && day.TryFormat(text, out _, "O", CultureInfo.InvariantCulture))
            json.WriteString("date"u8, text);
        else
            json.WriteNull("date"u8);
    }

    private static void WriteFacts(Utf8JsonWriter json, SeriesFacts facts)
    {
        (string Name, string Text)[] fields =
        [
            ("league", facts.League), ("centre", facts.Centre), ("lane", facts.Lane),
            ("ball", facts.Ball), ("oil", facts.Oil), ("note", facts.Note),
        ];
        foreach (var (name, text) in fields)
            json.WriteString(name, text.Length == 0 ? null : text);
    }

    private static Utf8JsonWriter Begin(JsonLines lines, Place place)
    {
        var json = lines.Begin();
        json.WriteNumber("line"u8, place.Line);
        if (place.Sheet is not null)
            json.WriteString("sheet"u8, place.Sheet);
        return json;
    }

    // Frames are most of the output and hold nothing to escape, so they are spelled out here, past the writer's checks.
    private static void WriteFrames(Utf8JsonWriter json, IReadOnlyList<Frame> frames)
    {
        Span<byte> text = stackalloc byte[1024];
        var free = Put(text, "["u8);
        for (int i = 0, count = frames.Count; i < count; i++)
        {
            var frame = frames[i];
            free = Put(Put(free, i == 0 ? "{\"marks\":\""u8 : ",{\"marks\":\""u8), frame.Marks);
            free = Put(Put(free, "\",\"total\":"u8), frame.Total?.ToString(CultureInfo.InvariantCulture) ?? "null");
            free = frame.HasSplit ? Put(free, ",\"split\":true"u8) : Put(free, ",\"split\":false"u8);
            if (frame.Leave is { } leave)
                free = Put(free, $",\"leave\":\"{leave}\"");
            free = Put(free, "}"u8);
        }

        json.WriteRawValue(text[..^Put(free, "]"u8).Length], skipInputValidation: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<byte> Put(Span<byte> free, ReadOnlySpan<byte> text)
    {
        text.CopyTo(free);
        return free[text.Length..];
    }

    private static Span<byte> Put(Span<byte> free, string ascii)
    {
        for (var i = 0; i < ascii.Length; i++)
            free[i] = (byte)ascii[i];
        return free[ascii.Length..];
    }
}
