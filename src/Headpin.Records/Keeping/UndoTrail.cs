using Headpin.Records.Archive;

namespace Headpin.Records.Keeping;

/// <summary>
/// What Undo would take back, as text that a tab keeps across a reload. It holds only while the series is as it was.
/// </summary>
public static class UndoTrail
{
    private const int MostChanges = 30;

    public static string Write(Scorekeeper keeper) =>
        Heading(keeper.Series) + string.Concat(keeper.Past.TakeLast(MostChanges).Select(Line));

    /// <summary>The keeper with the trail's changes to undo, or as it is if the trail is of something else.</summary>
    public static Scorekeeper Resume(Scorekeeper keeper, string? trail)
    {
        var heading = Heading(keeper.Series);
        if (trail?.StartsWith(heading, StringComparison.Ordinal) != true)
            return keeper;

        try
        {
            var lines = trail[heading.Length..]
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => line.Split('\t', 2));
            return keeper with
            {
                Past = [.. lines.Select(line => GameRecord.Read(line[0], line[^1])).OfType<KeptGame>()],
            };
        }
        catch (FormatException)
        {
            return keeper;
        }
    }

    /// <summary>Whether two series hold the same, whenever each was last changed.</summary>
    public static bool AreAlike(Series one, Series other) => Heading(one) == Heading(other);

    private static string Heading(Series series) => string.Concat(series.Games.Select(Line)) + "\n";

    private static string Line(KeptGame game) => $"{game.Key}\t{GameRecord.Write(game with { Changed = 0 })}\n";
}
