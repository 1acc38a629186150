using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Cli.Scoring;

/// <summary>What <c>stats --json</c> prints. Scripts depend on it: add fields, and change none.</summary>
internal static class StatsJson
{
    public static void Write(JsonLines lines, BowlerSummary bowler, Handicap? handicap)
    {
        var (json, stats) = (lines.Begin(), bowler.Statistics);
        json.WriteString("bowler"u8, bowler.Name);
        json.WriteString("rules"u8, bowler.Rules.Id);
        if (bowler.Venue == Venue.Virtual)
            json.WriteString("venue"u8, "3d"u8);
        json.WriteNumber("games"u8, stats.Games);
        json.WriteNumber("unfinished"u8, stats.UnfinishedGames);
        json.WriteNumber("totalPins"u8, stats.TotalPins);
        lines.Number("average"u8, stats.Average);
        if (handicap is { } rule)
            lines.Number("handicap"u8, stats.Average is { } average ? rule.For(average) : (int?)null);
        lines.Number("high"u8, stats.HighGame);
        lines.Number("highSeries"u8, bowler.HighSeries);
        json.WriteNumber("strikes"u8, stats.Strikes);
        json.WriteNumber("spares"u8, stats.Spares);
        json.WriteNumber("opens"u8, stats.Opens);
        json.WriteNumber("fouls"u8, stats.Fouls);
        json.WriteNumber("splits"u8, stats.Splits);
        json.WriteNumber("splitsConverted"u8, stats.SplitsConverted);
        json.WriteNumber("cleanGames"u8, stats.CleanGames);
        lines.Number("firstBallAverage"u8, stats.FirstBallAverage);
        lines.Number("strikeRate"u8, stats.StrikeRate);
        lines.Number("spareRate"u8, stats.SpareRate);
        lines.Number("openRate"u8, stats.OpenRate);
        json.WriteStartArray("leaves"u8);
        foreach (var tally in stats.Leaves)
        {
            json.WriteStartObject();
            json.WriteString("leave"u8, tally.Leave.ToString());
            json.WriteString("name"u8, tally.Leave.Name);
            json.WriteNumber("attempts"u8, tally.Attempts);
            json.WriteNumber("conversions"u8, tally.Conversions);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStartArray("averageByGame"u8);
        foreach (var gameAverage in bowler.AverageByGame)
        {
            if (gameAverage is { } pins)
                json.WriteNumberValue(pins);
            else
                json.WriteNullValue();
        }

        json.WriteEndArray();
        lines.End();
    }
}
