namespace Headpin.Physics;

public enum PropKind
{
    /// <summary>A pin that the ball collects as it passes through.</summary>
    Green,

    /// <summary>A solid pin that topples when it is hit.</summary>
    Red,

    /// <summary>A solid pin that slides from side to side and yields to nothing.</summary>
    Mover,

    /// <summary>This and the next two are pickups, collected like a green pin.</summary>
    ExtraBall,
    HeavyBall,
    Bomb,

    /// <summary>An arch that the ball passes through.</summary>
    Gate,
}

/// <summary>Something on the floor besides the pins that score.</summary>
/// <param name="Swing">How far it slides to each side of <paramref name="At"/>. Greens and movers may slide.</param>
/// <param name="Phase">The share of its period that has gone when the clock reads 0.</param>
public sealed record Prop(PropKind Kind, FloorPoint At, double Swing = 0, double PeriodSeconds = 0, double Phase = 0)
{
    public const double PickupRadius = 0.12;
    public const double GateWidth = 0.6;
}
