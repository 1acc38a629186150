using Headpin.Rules;

namespace Headpin.Play.Challenge;

/// <summary>How one throw did against a pattern's three objectives.</summary>
public sealed record Attempt(int Greens, int GreensInAll, bool HitRed, int PinsDown)
{
    public bool HasEveryGreen => Greens == GreensInAll;

    public bool IsStrike => PinsDown == Rack.Full.Count;

    public int Stars => (HasEveryGreen ? 1 : 0) + (HitRed ? 0 : 1) + (IsStrike ? 1 : 0);

    public bool Passes => Stars == 3;

    public Call Call => new(
        IsStrike ? "Strike!" : PinsDown == 0 ? "Miss" : Call.Pins(PinsDown),
        $"{Greens} of {GreensInAll} greens, {(HitRed ? "a red hit" : "no red hit")}, {PinsDown} of 10 pins. "
        + $"{(Passes ? "Passed." : "Not passed.")}",
        Passes ? Celebration.Passed : IsStrike ? Celebration.Strike : null);
}
