using Headpin.Physics;

namespace Headpin.Play;

/// <summary>Where a ball met a full rack, from the side of the bowler's hand across to the other.</summary>
internal enum RackHit
{
    Gutter,
    Wide,
    Light,
    Pocket,
    High,
    Brooklyn,
    FarWide,
}

internal static class Pocket
{
    public const double BoardsFromCentre = 2.5;

    public static RackHit HitOn(Entry? entry) => entry?.Board.Number switch
    {
        null => RackHit.Gutter,
        < 13.5 => RackHit.Wide,
        < 16 => RackHit.Light,
        < 18.5 => RackHit.Pocket,
        < 21 => RackHit.High,
        < 26.5 => RackHit.Brooklyn,
        _ => RackHit.FarWide,
    };
}
