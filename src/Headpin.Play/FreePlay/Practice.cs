using Headpin.Physics;
using Headpin.Rules;

namespace Headpin.Play.FreePlay;

/// <summary>
/// Free Play: the same pins on the same fresh oil, ball after ball, so that one shot can be rehearsed.
/// </summary>
/// <param name="Cleared">How many of the <paramref name="Tries"/> at these pins took them all.</param>
/// <param name="Leave">What the last ball left.</param>
public sealed record Practice(
    Rack Rack, OilPattern Oil, bool Explodes = false, int Tries = 0, int Cleared = 0, Rack Leave = default)
{
    /// <summary>The text of the oil, when it is the player's own file.</summary>
    public string? OilSheet { get; init; }

    public Layout Layout(BowlingBall ball) => new(PinSetter.Spot(Rack, Tries), Oil.Lay(), ball) { Explodes = Explodes };

    public Practice At(Rack rack) => new(rack, Oil, Explodes) { OilSheet = OilSheet };

    public Practice On(OilPattern oil, string? sheet = null) => this with { Oil = oil, OilSheet = sheet };

    public (Practice Next, Call Call) After(Shot shot)
    {
        var leave = shot.Leave();
        var isCleared = leave.Count == 0 && Rack.Count > 0;
        var call = isCleared ? Call.OfClearing(Rack) : Call.OfLeave(Rack, shot);
        return (this with { Tries = Tries + 1, Cleared = Cleared + (isCleared ? 1 : 0), Leave = leave }, call);
    }
}
