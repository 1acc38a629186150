using System.Globalization;
using System.Text.Json;
using Headpin.Records;
using Headpin.Rules;

namespace Headpin.Cli.Scoring;

/// <summary>What <c>score --json</c> prints. Scripts depend on it: add fields, and change none.</summary>
internal static class ScoreJson
{
    private static readonly JsonEncodedText Marks = JsonEncodedText.Encode("marks"u8), Total = JsonEncodedText.Encode("total"u8), Split = JsonEncodedText.Encode("split"u8);

    public static void Write(JsonLines lines, LoggedGame logged)
    {
        var json = Begin(lines, logged.Place);
        json.WriteString("bowler"u8, logged.Bowler);
        json.WriteString("date"u8, logged.Date?.ToString("O", CultureInfo.InvariantCulture));
        json.WriteString("rules"u8, logged.Rules.Id);
        json.WriteNumber("score"u8, logged.Score);
        json.WriteBoolean("complete"u8, logged.IsComplete);
        json.WriteNumber("max"u8, logged.Game?.BestFinish ?? logged.Score);
        lines.Number("recorded"u8, logged.Recorded);
        json.WriteStartArray("frames"u8);
        var frames = logged.Game?.Frames ?? [];
        for (var i = 0; i < frames.Count; i++)
            Write(json, frames[i]);
        json.WriteEndArray();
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

    private static Utf8JsonWriter Begin(JsonLines lines, Place place)
    {
        var json = lines.Begin();
        json.WriteNumber("line"u8, place.Line);
        if (place.Sheet is not null)
            json.WriteString("sheet"u8, place.Sheet);
        return json;
    }

    private static void Write(Utf8JsonWriter json, Frame frame)
    {
        json.WriteStartObject();
        json.WriteString(Marks, frame.Marks);
        if (frame.Total is { } total)
            json.WriteNumber(Total, total);
        else
            json.WriteNull(Total);
        json.WriteBoolean(Split, frame.HasSplit);
        if (frame.Leave is { } leave)
            json.WriteString("leave"u8, leave.ToString());
        json.WriteEndObject();
    }
}
