using System.Numerics;
using Jitter2;
using Jitter2.Dynamics;
using Jitter2.LinearMath;

namespace Headpin.Physics;

/// <summary>
/// Jitter2, which solves the contacts and moves the bodies. Its bodies have no shapes: contacts are handed to it afresh for each
/// step. This is the only place that knows its types and its units.
/// </summary>
internal sealed class Solver : IDisposable
{
    /// <summary>Jitter2's tolerances suit things about 1 unit across.</summary>
    private const double UnitsPerMetre = 10;

    private readonly World world = new()
    {
        SolveMode = SolveMode.Deterministic,
        AllowDeactivation = false,
        SolverIterations = (4, 1),
        Gravity = Scaled(new Vec3(0, -Units.Gravity, 0)),
    };

    private readonly Piece[] pieces;
    private readonly RigidBody?[] bodies;

    // Single precision is coarse 60 ft from zero, so the solver's zero is where the action is.
    private readonly Vec3 origin;

    public Solver(Piece[] pieces, Vec3 origin)
    {
        (this.pieces, this.origin) = (pieces, origin);
        bodies = new RigidBody?[pieces.Length];
    }

    public void Wake(Piece piece)
    {
        if (piece.IsAwake)
            return;

        var body = bodies[piece.Id] = world.CreateRigidBody();
        var inertia = piece.Mass * UnitsPerMetre * UnitsPerMetre;
        var (across, along) = ((float)(inertia * piece.TransverseGyration), (float)(inertia * piece.AxialGyration));
        body.Position = Scaled(piece.Position - origin);
        body.Orientation = new JQuaternion((float)piece.Rotation.X, (float)piece.Rotation.Y, (float)piece.Rotation.Z, (float)piece.Rotation.W);
        body.SetMassInertia(JSymmetricMatrix.CreateScale(across, along, across), (float)piece.Mass);
        body.Damping = (0, 0);
        body.EnableGyroscopicForces = !piece.IsBall;
        (piece.IsAwake, piece.StillSeconds) = (true, 0);
    }

    public void Rest(Piece piece)
    {
        world.Remove(bodies[piece.Id]!);
        bodies[piece.Id] = null;
        (piece.IsAwake, piece.Velocity, piece.Spin) = (false, default, default);
    }

    /// <summary>Makes a piece and another, or something fixed, part at no less than a given speed in the next step.</summary>
    /// <param name="pair">Tells apart the things that one piece touches. Each holds up to four points.</param>
    /// <param name="normal">Towards the piece.</param>
    public void Hold(Piece piece, Piece? other, int pair, in Vec3 point, in Vec3 normal, double overlap, double parting, double friction)
    {
        var otherBody = other is null ? world.NullBody : bodies[other.Id]!;
        world.GetOrCreateArbiter((ulong)piece.Id, (ulong)pair, otherBody, bodies[piece.Id]!, out var arbiter);
        ref var data = ref arbiter.Handle.Data;
        var used = data.UsageMask;
        if (used == ContactData.MaskContactAll)
            return;

        data.ResetMode();
        data.Friction = (float)friction;
        var local = point - origin;
        data.AddContact(Scaled(local.Plus(normal, overlap / 2)), Scaled(local.Plus(normal, -overlap / 2)), Single(normal));
        if (data.UsageMask == used)
            return;

        // Jitter2 would choose one restitution for each pair of bodies, and only once they overlap.
        var slot = BitOperations.PopCount(used);
        ref var contact = ref slot == 0 ? ref data.Contact0
            : ref slot == 1 ? ref data.Contact1
            : ref slot == 2 ? ref data.Contact2
            : ref data.Contact3;
        contact.Bias = (float)(parting * UnitsPerMetre);
    }

    /// <summary>Hands over the pieces' velocities, which must not change again before <see cref="Step"/>.</summary>
    public void Begin()
    {
        foreach (ref var contact in world.RawData.ActiveContacts)
            contact.UsageMask = 0;
        foreach (var piece in pieces)
        {
            if (bodies[piece.Id] is not { } body)
                continue;
            ref var data = ref body.Data;
            data.Velocity = Scaled(piece.Velocity);
            data.AngularVelocity = Single(piece.Spin);
        }
    }

    public void Step(double seconds)
    {
        world.Step((float)seconds, multiThread: false);
        foreach (var piece in pieces)
        {
            if (bodies[piece.Id] is not { } body)
                continue;
            ref var data = ref body.Data;
            piece.Position = origin.Plus(Double(data.Position), 1 / UnitsPerMetre);
            piece.Velocity = Double(data.Velocity) * (1 / UnitsPerMetre);
            piece.Spin = Double(data.AngularVelocity);
            piece.Rotation = new Rotation(data.Orientation.X, data.Orientation.Y, data.Orientation.Z, data.Orientation.W);
            piece.Axis = piece.Rotation.Up;
        }
    }

    public void Dispose() => world.Dispose();

    private static JVector Scaled(in Vec3 metres) =>
        new((float)(metres.X * UnitsPerMetre), (float)(metres.Y * UnitsPerMetre), (float)(metres.Z * UnitsPerMetre));

    private static JVector Single(in Vec3 vector) => new((float)vector.X, (float)vector.Y, (float)vector.Z);

    private static Vec3 Double(in JVector vector) => new(vector.X, vector.Y, vector.Z);
}
