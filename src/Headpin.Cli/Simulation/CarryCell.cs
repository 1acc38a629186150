using System.Text.Json.Nodes;
using Headpin.Physics;
using Headpin.Rules;

namespace Headpin.Cli.Simulation;

/// <summary>What each shot of one cell left.</summary>
internal sealed record CarryCell(CarryTest Test, Rack[] Leaves)
{
    public int Strikes => Leaves.Count(leave => leave.Count == 0);

    public double Carry => (double)Strikes / Leaves.Length;

    /// <summary>The leaves that are not strikes, the commonest first.</summary>
    public static IEnumerable<KeyValuePair<Rack, int>> Tally(IEnumerable<Rack> leaves) =>
        leaves.Where(leave => leave.Count > 0)
            .CountBy(leave => leave)
            .OrderByDescending(pair => pair.Value)
            .ThenBy(pair => pair.Key.Mask);

    public string ToJson() => new JsonObject
    {
        ["offset"] = Test.OffsetInches,
        ["angle"] = Test.AngleDegrees,
        ["hz"] = Test.Hertz,
        ["shots"] = Leaves.Length,
        ["strikes"] = Strikes,
        ["leaves"] = new JsonObject(
            Tally(Leaves).Select(pair => KeyValuePair.Create<string, JsonNode?>(pair.Key.ToString(), pair.Value))),
    }.ToJsonString();
}
