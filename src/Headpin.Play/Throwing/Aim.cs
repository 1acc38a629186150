using Headpin.Physics;

namespace Headpin.Play;

public enum Axis
{
    Stand,
    Aim,
    Hook,
}

/// <summary>
/// How the player is lined up, in the screen's terms: positive is to the right, whichever hand bowls.
/// </summary>
/// <param name="Stand">Boards from the centre, at the foul line.</param>
/// <param name="Lean">Boards gained by the arrows.</param>
/// <param name="Hook">From -1, the most that a bowler can curve it left, to 1.</param>
/// <param name="HeadingDegrees">
/// Null when facing the lane; otherwise clockwise from straight ahead, in the room or the arena.
/// </param>
public sealed record Aim(double Stand, double Lean, double Hook, double? HeadingDegrees = null)
{
    public const double StandStep = 0.5;
    public const double LeanStep = 0.1;
    public const double HookStep = 0.05;
    private const double WidestStand = 18;
    private const double WidestLean = 16;

    /// <summary>
    /// Straight at the pocket, so that a first throw with nothing changed has a fair chance of a strike.
    /// </summary>
    public static Aim Opening(Hand hand) => new(2.5 * hand.Side(), 0, 0);

    /// <summary>The aim that gives this line and side spin.</summary>
    public static Aim Of(Delivery delivery)
    {
        var stand = delivery.Board.X(delivery.Hand) / Lane.BoardWidth;
        return new(
            stand,
            delivery.Target.X(delivery.Hand) / Lane.BoardWidth - stand,
            -delivery.Hand.Side() * Wrist.HookOf(delivery));
    }

    public Aim Moved(double stand = 0, double lean = 0, double hook = 0) => this with
    {
        Stand = Math.Clamp(Stand + stand, -WidestStand, WidestStand),
        Lean = Math.Clamp(Lean + lean, -WidestLean, WidestLean),
        Hook = Math.Clamp(Hook + hook, -1, 1),
    };

    /// <summary>Moves by whole steps, and lands on one, so that a line can be found again after a drag.</summary>
    public Aim Stepped(Axis axis, int steps) => axis switch
    {
        Axis.Stand => Moved(stand: ToStep(Stand, StandStep, steps)),
        Axis.Aim => Moved(lean: ToStep(Lean, LeanStep, steps)),
        _ => Moved(hook: ToStep(Hook, HookStep, steps)),
    };

    public Delivery Deliver(Hand hand, double speedMph)
    {
        // A right-hander's natural hook is to the left.
        var (rpm, rotation, tilt) = Wrist.SpinFor(-hand.Side() * Hook);
        return new(
            Board.At(Stand * Lane.BoardWidth, hand),
            Board.At((Stand + Lean) * Lane.BoardWidth, hand),
            speedMph,
            rpm,
            rotation,
            tilt,
            hand);
    }

    private static double ToStep(double value, double step, int steps) =>
        (Math.Round(value / step) + steps) * step - value;
}
