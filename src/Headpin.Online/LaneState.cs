using Headpin.Play.Matches;
using Headpin.Play.Saving;

namespace Headpin.Online;

/// <summary>The pins and the oil that the next ball meets.</summary>
public sealed record LaneState(IReadOnlyList<SavedPin> Pins, byte[] Oil)
{
    public static LaneState Of(Match match) => new(SavedPin.Of(match.Pins), match.Oil.ToBytes());

    /// <summary>Tells a browser whether its own physics left the lane as the server's did. It is FNV-1a.</summary>
    public uint Checksum()
    {
        var sum = Add(2166136261, Oil);
        foreach (var pin in Pins)
        {
            sum = Add(sum, BitConverter.GetBytes(pin.X));
            sum = Add(sum, BitConverter.GetBytes(pin.Z));
        }
        return sum;
    }

    private static uint Add(uint sum, byte[] bytes)
    {
        foreach (var value in bytes)
            sum = unchecked((sum ^ value) * 16777619);
        return sum;
    }
}
