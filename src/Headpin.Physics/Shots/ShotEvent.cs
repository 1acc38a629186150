namespace Headpin.Physics;

public enum ShotEventKind
{
    /// <summary>The ball meets the floor after release.</summary>
    Landing,
    Gutter,
    Bumper,
    BallHitsPin,
    PinHitsPin,

    /// <summary>A pin meets the floor, a gutter, a kickback or a wall.</summary>
    PinHitsWood,

    /// <summary>The ball or a pin meets the pit or its cushion.</summary>
    Pit,

    /// <summary>The ball meets a wall or furniture.</summary>
    Bounce,
    Jukebox,

    /// <summary>The ball meets a prop, once for each prop.</summary>
    Prop,
    Explosion,
}

/// <summary>Something to hear or see during a shot.</summary>
/// <param name="Seconds">From release.</param>
/// <param name="Strength">From 0, a touch, to 1, a full-speed hit.</param>
/// <param name="Prop">For <see cref="ShotEventKind.Prop"/>, its index among the throw's props; otherwise -1.</param>
public readonly record struct ShotEvent(
    ShotEventKind Kind, double Seconds, FloorPoint At, double Strength, int Prop = -1);
