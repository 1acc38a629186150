using Headpin.Physics;
using Headpin.Rules;

namespace Headpin.Play.FreePlay;

/// <summary>Free Play: the same pins on the same fresh oil, ball after ball, so that one shot can be rehearsed.</summary>
/// <param name="Cleared">How many of the <paramref name="Tries"/> at these pins took them all.</param>
/// <param name="Leave">What the last ball left.</param>
public sealed record Practice(Rack Rack, OilPattern Oil, bool Explodes = false, int Tries = 0, int Cleared = 0, Rack Leave = default)
{
    public Layout Layout(BowlingBall ball) => new(PinSetter.Spot(Rack, Tries), Oil.Lay(), ball) { Explodes = Explodes };

    public Practice At(Rack rack) => new(rack, Oil, Explodes);

    public (Practice Next, Call Call) After(Shot shot)
    {
        var leave = shot.Leave();
        var isCleared = leave.Count == 0 && Rack.Count > 0;
        Call call = !isCleared ? Call.OfLeave(Rack, shot)
            : Rack == Rack.Full ? new("Strike!", "Strike.", Celebration.Strike)
            : Rack.IsSplit ? new("Split converted!", "Split converted.", Celebration.SplitConverted)
            : new("Spare!", "Spare.", Celebration.Spare);
        return (this with { Tries = Tries + 1, Cleared = Cleared + (isCleared ? 1 : 0), Leave = leave }, call);
    }
}
