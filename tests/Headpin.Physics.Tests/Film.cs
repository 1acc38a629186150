namespace Headpin.Physics.Tests;

/// <summary>A shot with all its footage joined up.</summary>
internal sealed class Film
{
    private readonly float[] poses;
    private readonly int perFrame;

    public Film(Throw bowled)
    {
        Shot = Simulator.Bowl(bowled, Stretches.Add);
        poses = [.. Stretches.SelectMany(stretch => stretch.Poses)];
        perFrame = Footage.FloatsPerPose * (1 + bowled switch
        {
            LaneThrow lane => lane.Pins.Count + lane.Props.Count,
            ArenaThrow arena => arena.Pins.Count + arena.Props.Count,
            _ => 0,
        });
    }

    public Shot Shot { get; }

    public List<Footage> Stretches { get; } = [];

    public int Bodies => perFrame / Footage.FloatsPerPose;

    public double Seconds => (double)poses.Length / perFrame / Footage.FramesPerSecond;

    /// <param name="body">0 for the ball, then the pins and the props.</param>
    public Vec3[] Path(int body = 0) => [.. Poses(body).Select(pose => new Vec3(pose[0], pose[1], pose[2]))];

    public Rotation[] Turns(int body = 0) =>
        [.. Poses(body).Select(pose => new Rotation(pose[3], pose[4], pose[5], pose[6]))];

    private IEnumerable<ArraySegment<float>> Poses(int body) => Enumerable.Range(0, poses.Length / perFrame)
        .Select(frame =>
            new ArraySegment<float>(poses, frame * perFrame + body * Footage.FloatsPerPose, Footage.FloatsPerPose));
}
