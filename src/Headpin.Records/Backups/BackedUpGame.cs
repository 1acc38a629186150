using System.Text.Json;
using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Records.Backups;

/// <summary>One game in a backup file.</summary>
internal static class BackedUpGame
{
    /// <summary>The end of the year 9999, in Unix milliseconds.</summary>
    private const long LatestTime = 253_402_300_799_999;

    public static void Write(Utf8JsonWriter json, KeptGame kept)
    {
        json.WriteStartObject();
        json.WriteString("series", kept.Key.Series);
        json.WriteNumber("number", kept.Key.Number);
        json.WriteNumber("seat", kept.Key.Seat);
        json.WriteString("bowler", kept.Bowler);
        json.WriteString("venue", kept.Venue.Id());
        json.WriteString("rules", kept.Game.Rules.Id);
        json.WriteString("date", IsoDate.Write(kept.Date));
        json.WriteNumber("started", kept.Started);
        json.WriteNumber("changed", kept.Changed);
        json.WriteNumber("handicap", kept.Handicap);
        json.WriteString("marks", Notation.PrintWithLeaves(kept.Game));
        if (kept.Total is { } total)
            json.WriteNumber("total", total);
        json.WriteEndObject();
    }

    /// <exception cref="FormatException">The game is damaged.</exception>
    public static KeptGame Read(JsonElement json)
    {
        if (json.ValueKind != JsonValueKind.Object)
            throw new FormatException("This is not a game.");

        var key = new GameKey(
            Text(json, "series"), (int)Number(json, "number", GameKey.MostGames), (int)Number(json, "seat", GameKey.MostSeats));
        var rules = RuleSet.Find(Text(json, "rules")) ?? throw Bad("rules", $"one of {string.Join(", ", RuleSet.All)}");
        return new KeptGame(key, KeptGame.CleanName(Text(json, "bowler")), Notation.Parse(Text(json, "marks"), rules))
        {
            Key = key.IsValid ? key : throw new FormatException("The game's series, number or seat cannot be one."),
            Venue = Venues.Parse(Text(json, "venue")),
            Date = Has(json, "date") ? IsoDate.Read(Text(json, "date")) ?? throw Bad("date", "a date such as 2025-03-14") : null,
            Started = Number(json, "started", LatestTime),
            Changed = Number(json, "changed", LatestTime),
            Handicap = (int)Number(json, "handicap", KeptGame.HighestScore),
            Total = Has(json, "total") ? (int)Number(json, "total", KeptGame.HighestScore) : null,
        };
    }

    private static bool Has(JsonElement json, string name) =>
        json.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null;

    private static string Text(JsonElement json, string name)
    {
        try
        {
            return (json.TryGetProperty(name, out var value) ? value.GetString() : null) ?? throw Bad(name, "text");
        }
        catch (InvalidOperationException)
        {
            throw Bad(name, "text");
        }
    }

    private static long Number(JsonElement json, string name, long most) =>
        json.TryGetProperty(name, out var value) && value.ValueKind == JsonValueKind.Number && value.TryGetInt64(out var number)
            && number >= 0 && number <= most
            ? number
            : throw Bad(name, $"a whole number up to {most}");

    private static FormatException Bad(string name, string expected) => new($"The game's '{name}' must be {expected}.");
}
