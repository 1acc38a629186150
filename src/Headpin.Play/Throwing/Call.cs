using Headpin.Physics;
using Headpin.Rules;

namespace Headpin.Play;

public enum Celebration
{
    Strike,
    Spare,
    Double,
    Turkey,
    SplitConverted,
    PerfectGame,
    Passed,
}

/// <summary>What is said of a ball: a few large words, and a sentence for those who cannot see them.</summary>
public sealed record Call(string Headline, string Sentence, Celebration? Celebration = null)
{
    /// <summary>A line under the headline, or nothing.</summary>
    public string Detail { get; init; } = "";

    /// <summary>A ball that took every pin, outside a game.</summary>
    internal static Call OfClearing(Rack rack) =>
        rack == Rack.Full ? new("Strike!", "Strike.", Play.Celebration.Strike)
        : rack.IsSplit ? new("Split converted!", "Split converted.", Play.Celebration.SplitConverted)
        : new("Spare!", "Spare.", Play.Celebration.Spare);

    /// <summary>A ball that left something standing.</summary>
    internal static Call OfLeave(Rack before, Shot shot)
    {
        var leave = shot.Leave();
        var down = before.Count - leave.Count;
        var headline = shot.Gutter ? "Gutter" : down == 0 ? "Miss" : Pins(down);
        var isNewSplit = before == Rack.Full && leave.IsSplit;
        return new(
            isNewSplit ? "Split" : headline, down == 0 ? $"{headline}." : $"{headline}, leaving {Describe(leave)}.")
        {
            Detail = before == Rack.Full ? leave.Name ?? "" : "",
        };
    }

    /// <summary>A leave by its pins, and by its name where it has one.</summary>
    private static string Describe(Rack leave) =>
        leave.Count == 1 ? $"the {leave} pin"
        : leave.Name is { } name ? $"the {leave} ({name})"
        : leave.IsSplit ? $"the {leave} split"
        : $"the {leave}";

    internal static string Pins(int count) => count == 1 ? "1 pin" : $"{count} pins";
}
