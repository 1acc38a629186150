using System.Runtime.InteropServices.JavaScript;
using Headpin.Physics;
using Headpin.Play;
using Headpin.Rules;

namespace Headpin.Web.Bowling;

/// <summary>
/// First balls of the kind that any house sees. The site's build bowls them and keeps their footage for the next lanes,
/// which therefore never take the worker from the player.
/// </summary>
internal static partial class HouseShots
{
    private static readonly (Hand Hand, BowlingBall Ball)[] Bowlers =
    [
        (Hand.Right, Balls.Reactive),
        (Hand.Left, Balls.Reactive),
        (Hand.Right, Balls.All[0]),
        (Hand.Left, Balls.All[1]),
    ];

    [JSExport]
    public static int Count() => Bowlers.Length;

    /// <summary>A throw, as the worker is handed it.</summary>
    [JSExport]
    public static string Json(int index)
    {
        var (hand, ball) = Bowlers[index];
        var layout = new Layout(PinSetter.Spot(Rack.Full, seed: index), OilPatterns.House.Lay(), ball) { Hand = hand };
        return Wire.Write(layout.ThrowOf(new Release(Aim.Opening(hand), PowerBar.Mark), clockSeconds: 0));
    }
}
