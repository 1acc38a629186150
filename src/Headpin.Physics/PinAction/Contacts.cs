namespace Headpin.Physics;

/// <summary>The fixed things that a piece can touch at once, each with its own friction.</summary>
internal enum Surface
{
    Floor,
    Edge,
    Gutter,
    Pit,
    Side,
    End,
}

/// <summary>Finds where pieces touch, decides whether each touch is a bounce or a rest, and tells the solver.</summary>
internal sealed class Contacts(Solver solver, ShotLog log, double step)
{
    /// <summary>Things this close may be pushed together within a step.</summary>
    public const double Margin = 0.002;

    /// <summary>Slower than this, nothing bounces.</summary>
    private const double BounceSpeed = 0.15;

    private readonly Sphere[] extremes = new Sphere[3];

    /// <summary>Whether the ball has touched a pin that scores.</summary>
    public bool BallHitPin { get; private set; }

    /// <param name="a">The one with the lower id.</param>
    public void Between(Piece a, Piece b)
    {
        var apart = b.Position - a.Position;
        var slack = a.Travel + b.Travel + Margin;
        var pair = (int)Surface.End + 1 + a.Id;
        foreach (var partA in a.Parts)
        {
            var fromA = apart.Plus(a.Axis, -partA.Middle);
            foreach (var partB in b.Parts)
            {
                var between = fromA.Plus(b.Axis, partB.Middle);
                var reach = partA.Reach + partB.Reach + slack;
                if (between.Dot(between) < reach * reach)
                    Between(a, partA, b, partB, pair, slack);
            }
        }
    }

    /// <summary>With everything behind a plane.</summary>
    /// <param name="offset">The plane's distance from zero along its normal.</param>
    public void WithPlane(Piece piece, in Vec3 normal, double offset, Surface surface, Material material)
    {
        var height = piece.Position.Dot(normal) - offset;
        if (height > piece.Reach + piece.Travel + Margin)
            return;

        foreach (var sphere in Extremes(piece, normal))
            WithFixed(piece, sphere, normal, height + sphere.Offset.Dot(normal) - sphere.Radius, surface, material);
    }

    /// <summary>Valid until it is next called.</summary>
    public ReadOnlySpan<Sphere> Extremes(Piece piece, in Vec3 normal) => extremes.AsSpan(0, piece.Extremes(normal, extremes));

    /// <summary>Between one sphere of a piece and something fixed, which is <paramref name="gap"/> away against the normal.</summary>
    public void WithFixed(Piece piece, in Sphere sphere, in Vec3 normal, double gap, Surface surface, Material material)
    {
        if (gap > piece.Travel + Margin)
            return;

        var arm = sphere.Offset.Plus(normal, -sphere.Radius);
        var closing = -(piece.Velocity + piece.Spin.Cross(arm)).Dot(normal);
        if (!IsDue(gap, closing))
            return;

        piece.IsGrounded |= normal.Y > 0.7;
        solver.Hold(
            piece, null, (int)surface, piece.Position + arm, normal, Math.Max(0, -gap), Parting(gap, closing, material), material.Friction);
        log.Impact(material, piece, closing);
    }

    private void Between(Piece a, Spindle partA, Piece b, Spindle partB, int pair, double slack)
    {
        var touch = Touch.Of(a, partA, b, partB, 0);
        if (touch.Gap > slack)
            return;
        var closing = touch.Closing(a, b);
        if (!IsDue(touch.Gap, closing) || (!(a.IsAwake && b.IsAwake) && touch.Gap > closing * step))
            return;

        // A fast ball moves half a pin's radius in a step, so the direction of a bounce is taken at the instant of touching.
        var gap = touch.Gap;
        if (closing > BounceSpeed)
        {
            touch = Touch.Of(a, partA, b, partB, Math.Max(-step, gap / closing));
            closing = touch.Closing(a, b);
        }

        var material = a.IsBall ? Tuning.BallOnPin : Tuning.PinOnPin;
        var parting = Parting(gap, closing, material);
        var overlap = Math.Max(0, -gap);
        if (b.IsDriven || a.IsDriven)
        {
            var (free, driven, normal, arm) = b.IsDriven ? (a, b, -touch.Normal, touch.ArmA) : (b, a, touch.Normal, touch.ArmB);
            solver.Wake(free);
            solver.Hold(free, null, (int)Surface.End, free.Position + arm, normal, overlap, parting + driven.Velocity.Dot(normal), 0);
        }
        else
        {
            solver.Wake(a);
            solver.Wake(b);
            var point = a.IsBall ? b.Position + touch.ArmB : (a.Position + touch.ArmA + b.Position + touch.ArmB) * 0.5;
            solver.Hold(b, a, pair, point, touch.Normal, overlap, parting, material.Friction);
        }

        a.IsTouched = b.IsTouched = true;
        BallHitPin |= a.IsBall && b.Prop < 0;
        if (a.IsBall && b.Prop >= 0)
            log.Meet(b.Prop, b.Position.OnFloor);
        log.Impact(material, b, closing);
    }

    // A bounce belongs to the step that starts nearest to it, early or late, so that its errors have no bias.
    private bool IsDue(double gap, double closing) => closing > BounceSpeed ? gap < closing * step / 2 : gap - closing * step < Margin;

    // What is not yet touching may close its gap.
    private double Parting(double gap, double closing, Material material) =>
        closing > BounceSpeed ? closing * material.Restitution : -Math.Max(0, gap) / step;
}
