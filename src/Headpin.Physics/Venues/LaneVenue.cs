namespace Headpin.Physics;

/// <summary>The lane with its gutters, kickbacks and pit.</summary>
/// <param name="oil">Null for a ball that starts on the deck, which is dry.</param>
internal sealed class LaneVenue(ShotLog log, Cover cover, Oil? oil, Hand hand, bool bumpers) : Venue
{
    private const double HalfWidth = Lane.Width / 2;
    private const double GutterMiddle = HalfWidth + Lane.GutterWidth / 2;
    private const double GutterRadius = (Lane.GutterWidth * Lane.GutterWidth / 4 + Lane.GutterDepth * Lane.GutterDepth) / (2 * Lane.GutterDepth);

    /// <summary>How far from the middle of a round gutter a ball can climb, before a wall stands in for the capping.</summary>
    private const double GutterClimb = 1.5 * Units.Inch;

    private bool hasHitPins;
    private double stalledSeconds;

    public override Vec3 Centre => new(0, 0, -Lane.HeadPinDistance);

    public override Blast Blast { get; } = new(Radius: 2.4, Speed: 6);

    public override bool SetsOffBlast => Entry is not null;

    /// <summary>Where the ball has been on the oil.</summary>
    public List<FloorPoint> Track { get; } = [];

    public override void Touch(Piece piece, Contacts contacts)
    {
        var (x, _, z) = piece.Position;
        var reach = piece.Reach + piece.Travel;
        var onDeck = piece.IsBall ? new Material(LaneRoll.Friction(cover, oil?.UnitsAt(x, z) ?? 0, 0), 0, null) : Tuning.PinOnDeck;
        var inward = new Vec3(x > 0 ? -1 : 1, 0, 0);
        var (isNearSide, isNearPit) = (Math.Abs(x) + reach > HalfWidth, reach - z > Lane.PitDistance);
        if (!isNearSide && !isNearPit)
        {
            contacts.WithPlane(piece, Vec3.Up, 0, Surface.Floor, onDeck);
            return;
        }

        foreach (var sphere in contacts.Extremes(piece, Vec3.Up))
            TouchGround(piece, KeptOnDeck(piece, sphere), contacts, onDeck);
        if (!piece.IsBall && piece.Position.Y < reach)
            TouchEdges(piece, contacts, isNearSide, isNearPit);

        if (piece.IsBall && bumpers && !hasHitPins && -z < Lane.PitDistance && piece.Velocity.X * x > 0)
            contacts.WithPlane(piece, inward, -Math.Max(HalfWidth, Math.Abs(x) + Ball.Radius), Surface.Side, Tuning.BallOnBumper);
        else if (piece.IsBall && -z < Lane.KickbackDistance)
            contacts.WithPlane(piece, inward, -(GutterMiddle + GutterClimb + Ball.Radius), Surface.Side, Tuning.BallOnGutter);
        else
            contacts.WithPlane(piece, inward, -Lane.KickbackGap / 2, Surface.Side, piece.IsBall ? Tuning.BallOnGutter : Tuning.PinOnKickback);

        if (isNearPit)
        {
            contacts.WithPlane(piece, Vec3.Up, -Lane.PitDepth, Surface.Gutter, Tuning.Padding);
            contacts.WithPlane(piece, new Vec3(0, 0, 1), -Lane.CushionDistance, Surface.End, Tuning.Padding);
        }
    }

    public override void Follow(Piece ball, in BallState before, bool hasHitPins, double step)
    {
        this.hasHitPins = hasHitPins;
        stalledSeconds = ball.Velocity.Z > -LaneRoll.CrawlSpeed ? stalledSeconds + step : 0;
        if (!IsGutterBall && !hasHitPins && Math.Abs(ball.Position.X) > HalfWidth && -ball.Position.Z < Lane.PitDistance)
        {
            (IsGutterBall, Entry) = (true, null);
            log.Add(ShotEventKind.Gutter, ball.Position.OnFloor, Math.Min(1, ball.Velocity.Length / 8));
        }
        if (!IsGutterBall)
        {
            Entry ??= Entry.Between(before, ball.State, log.Seconds, step, hand);
            Track.Add(ball.Position.OnFloor);
        }
        IsBallSpent = stalledSeconds > LaneRoll.StallSeconds || ball.Position.Z > Lounge.Approach;
    }

    public override bool IsDeck(FloorPoint at) => Math.Abs(at.X) <= HalfWidth && -at.Z <= Lane.PitDistance;

    // Wholly behind the deck, or sunk below it there. So neither ball nor pin comes back from the cushion to fell a pin.
    public override bool IsOutOfPlay(Piece piece) =>
        -piece.Position.Z > Lane.PitDistance + (piece.Position.Y < 0 ? Pin.BellyRadius : piece.Reach);

    // The lane is a slab with a gutter on each side.
    private static void TouchGround(Piece piece, in Sphere sphere, Contacts contacts, Material onDeck)
    {
        var (x, y, z) = piece.Position + sphere.Offset;
        var (side, beside, behind) = (x > 0 ? 1 : -1, Math.Abs(x) - HalfWidth, -z - Lane.PitDistance);
        if (beside <= 0 && behind <= 0)
        {
            if (y > Math.Max(beside, behind) - 0.01)
                contacts.WithFixed(piece, sphere, Vec3.Up, y - sphere.Radius, Surface.Floor, onDeck);
            else if (beside > behind)
                contacts.WithFixed(piece, sphere, new Vec3(side, 0, 0), beside - sphere.Radius, Surface.Edge, onDeck);
            else
                contacts.WithFixed(piece, sphere, new Vec3(0, 0, -1), behind - sphere.Radius, Surface.Edge, onDeck);
            return;
        }

        var fromSlab = new Vec3(side * Math.Max(0, beside), Math.Max(0, y), -Math.Max(0, behind));
        contacts.WithFixed(piece, sphere, fromSlab * (1 / fromSlab.Length), fromSlab.Length - sphere.Radius, Surface.Edge, onDeck);
        if (beside <= 0 || behind > 0)
            return;

        var inGutter = piece.IsBall ? Tuning.BallOnGutter : Tuning.PinOnDeck;
        var toAxis = new Vec3(side * GutterMiddle - x, GutterRadius - Lane.GutterDepth - y, 0);
        if (-z > Lane.KickbackDistance)
            contacts.WithFixed(piece, sphere, Vec3.Up, y + Lane.FlatGutterDepth - sphere.Radius, Surface.Gutter, inGutter);
        else if (toAxis.Y > Math.Abs(toAxis.X))
            contacts.WithFixed(piece, sphere, toAxis * (1 / toAxis.Length), GutterRadius - toAxis.Length - sphere.Radius, Surface.Gutter, inGutter);
    }

    // A pin that lies across an edge rests on it between its lowest points.
    private static void TouchEdges(Piece pin, Contacts contacts, bool isNearSide, bool isNearPit)
    {
        var (x, y, z) = pin.Position;
        foreach (var part in pin.Parts)
        {
            if (isNearSide)
                Touch(part, new Vec3(x > 0 ? x - HalfWidth : x + HalfWidth, y, 0), pin.Axis with { Z = 0 });
            if (isNearPit)
                Touch(part, new Vec3(0, y, z + Lane.PitDistance), pin.Axis with { X = 0 });
        }

        void Touch(Spindle part, in Vec3 fromEdge, in Vec3 axis)
        {
            if (fromEdge.Plus(axis, part.Middle).Length > part.Reach + pin.Travel)
                return;
            var sphere = part.SphereAt(part.NearestToLine(fromEdge, axis), pin.Axis);
            var centre = pin.Position + sphere.Offset;
            if (Math.Abs(centre.X) > HalfWidth || -centre.Z > Lane.PitDistance || pin.Axis.Y < 0.7)
                TouchGround(pin, sphere, contacts, Tuning.PinOnDeck);
        }
    }

    // A base that overhangs the edge stands on the part of it that does not.
    private Sphere KeptOnDeck(Piece piece, in Sphere sphere)
    {
        if (sphere.Radius > 0 || piece.Axis.Y < 0.9 || !IsDeck(piece.Base.OnFloor))
            return sphere;
        const double Inset = 1e-6;
        var (x, y, z) = piece.Position + sphere.Offset;
        var kept = new Vec3(Math.Clamp(x, Inset - HalfWidth, HalfWidth - Inset), y, Math.Max(z, Inset - Lane.PitDistance));
        return sphere with { Offset = kept - piece.Position };
    }
}
