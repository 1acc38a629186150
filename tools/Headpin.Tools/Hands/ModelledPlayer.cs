using Headpin.Physics;
using Headpin.Play;
using Headpin.Play.Coaching;
using Headpin.Rules;

namespace Headpin.Tools.Hands;

/// <summary>A right-hander with a modelled hand, who lines up as that kind of player does.</summary>
internal sealed class ModelledPlayer(HandModel model, Device device, Level level, int seed)
{
    /// <summary>Ten steps of the hook control.</summary>
    public const double UsualHook = -0.5;

    private readonly SeededRandom random = new(seed);
    private Aim? strikeLine;

    /// <summary>Whether the coach's first strike line is kept all game, however the oil wears.</summary>
    public bool NeverMoves { get; init; }

    public double StrikeHook { get; init; } = UsualHook;

    public double SpareHook { get; init; } = UsualHook;

    public PlayerOptions Options => new(Level: level);

    public (LaneThrow Throw, Aim Aim) Bowl(Layout layout)
    {
        var aim = !model.AsksCoach ? Aim.Opening(Hand.Right)
            : layout.Rack != Rack.Full ? Coached(layout, SpareHook)
            : NeverMoves ? strikeLine ??= Coached(layout, StrikeHook)
            : Coached(layout, StrikeHook);
        var release = model.Throw(new Aimer(aim, Ground.Lane, Sway.Of(level)), device, Hand.Right, random);
        return ((LaneThrow)layout.ThrowOf(release, clockSeconds: 0), aim);
    }

    private static Aim Coached(Layout layout, double hook) =>
        Aim.Of(Coach.Advise(layout.Intending(new Aim(0, 0, hook))).Delivery);
}
