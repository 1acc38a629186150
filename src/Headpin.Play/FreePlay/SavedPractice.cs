using Headpin.Physics;
using Headpin.Play.Saving;
using Headpin.Rules;

namespace Headpin.Play.FreePlay;

/// <summary>The stored form of Free Play's lane: see docs/storage.md.</summary>
/// <param name="Oil">A pattern's id: a built-in one's, or else that of <paramref name="OilSheet"/>.</param>
/// <param name="OilSheet">The text of the player's own oil file.</param>
public sealed record SavedPractice(
    int Version, string Pins, string Oil, bool Explodes, int Tries, int Cleared, string? OilSheet = null)
{
    public static SavedPractice Of(Practice practice) =>
        new(
            1,
            $"{practice.Rack}",
            practice.Oil.Id,
            practice.Explodes,
            practice.Tries,
            practice.Cleared,
            practice.OilSheet);

    public Practice Open()
    {
        var rack = Rack.TryParse(Pins, out var parsed) ? parsed : throw new FormatException($"'{Pins}' are not pins");
        var oil = OilSheet is null ? SavedOil.Open(Oil) : OilPattern.Parse(Oil, OilSheet);
        return new(rack, oil, Explodes, Tries, Cleared) { OilSheet = OilSheet };
    }
}
