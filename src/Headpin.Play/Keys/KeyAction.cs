namespace Headpin.Play.Keys;

/// <summary>What a key can be chosen for. These names are stored. Escape always pauses.</summary>
public enum KeyAction
{
    StandLeft,
    StandRight,
    AimLeft,
    AimRight,
    HookLeft,
    HookRight,
    Throw,
    Ball,
    Coach,
    LineUp,
    Replay,
    Oil,
    Room,
    Lane,
    Controls,
    ExtraBall,
    HeavyBall,
    Bomb,
}
