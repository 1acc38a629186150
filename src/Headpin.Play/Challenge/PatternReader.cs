using System.Text.Json;
using Headpin.Physics;
using Headpin.Play.Saving;

namespace Headpin.Play.Challenge;

/// <summary>
/// Reads patterns entry by entry, because people write them by hand and the serializer's errors would not tell them
/// where.
/// </summary>
internal static class PatternReader
{
    public static IReadOnlyList<Pattern> Read(JsonElement root)
    {
        var file = new Entries(root, "the file");
        if (file.Number("version") is not 1 and var version)
            throw file.Fault($"its version is {version}, and this Headpin reads version 1.");

        file.AllowOnly("version", "patterns");
        var patterns = file.List("patterns");
        return patterns.Count is < 1 or > PatternFile.MostPatterns
            ? throw file.Fault($"it must hold 1 to {PatternFile.MostPatterns} patterns, not {patterns.Count}.")
            : [.. patterns.Select((pattern, i) => ReadPattern(new Entries(pattern, $"pattern {i + 1}")))];
    }

    private static Pattern ReadPattern(Entries entries)
    {
        entries.AllowOnly("name", "hint", "oil", "pins", "solution", "physics");
        var pattern = new Pattern(
            entries.Text("name"),
            [.. entries.List("pins").Select((pin, i) => ReadPin(new Entries(pin, $"{entries.Place}, pin {i + 1}")))],
            entries.Text("hint", ""),
            entries.Text("oil", "house"));
        if (pattern.Problem() is { } problem)
            throw entries.Fault(problem);
        if (entries.Part("solution") is not { } solution)
            return pattern;

        pattern = pattern with { Solution = ReadSolution(solution), Physics = ReadPhysics(entries) };
        try
        {
            pattern.SolvingThrow();
            return pattern;
        }
        catch (FormatException refusal)
        {
            throw solution.Fault(refusal.Message);
        }
    }

    private static int? ReadPhysics(Entries entries)
    {
        if (!entries.Has("physics"))
            return null;
        var edition = entries.Number("physics");
        return double.IsInteger(edition) && edition is >= 1 and <= int.MaxValue
            ? (int)edition
            : throw entries.Fault("'physics' must be a whole number, 1 or more.");
    }

    private static PatternPin ReadPin(Entries pin)
    {
        pin.AllowOnly("kind", "board", "feet", "swing", "period", "phase");
        var swing = pin.Number("swing", 0);
        var period = pin.Number("period", swing == 0 ? 0 : null);
        return new(
            pin.Word<PatternPinKind>("kind"),
            pin.Number("board"),
            pin.Number("feet"),
            swing,
            period,
            pin.Number("phase", 0));
    }

    private static SavedThrow ReadSolution(Entries solution)
    {
        solution.AllowOnly("board", "target", "speed", "revs", "rotation", "tilt", "ball", "hand", "seconds");
        var ball = solution.Part("ball") ?? throw solution.Fault("'ball' is missing.");
        ball.AllowOnly("id", "pounds");
        return new(
            solution.Number("board"),
            solution.Number("target"),
            solution.Number("speed"),
            solution.Number("revs"),
            solution.Number("rotation"),
            solution.Number("tilt"),
            new(ball.Text("id"), ball.Number("pounds")),
            solution.Word<Hand>("hand", "right"),
            solution.Number("seconds", 0));
    }
}
