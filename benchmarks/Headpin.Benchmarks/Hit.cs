using Headpin.Physics;

namespace Headpin.Benchmarks;

/// <summary>A ball just short of a rack.</summary>
internal sealed record Hit(BallState Ball, StandingPin[] Pins)
{
    private Setting Setting => new(Balls.Reactive, Pins, []);

    public int StepsToVerdict()
    {
        var run = new ShotRun(Setting, null);
        run.PlayOut(Ball, Venue(run.Log));
        return (int)Math.Round(run.Log.Seconds * Simulator.Hertz);
    }

    /// <summary>With no early stop, and with what is in the pit still moving, as it is for the camera.</summary>
    public void Play(int steps)
    {
        var log = new ShotLog(isFilming: true);
        using var playout = new Playout(Setting, Ball, Venue(log), log);
        for (var step = 0; step < steps; step++)
            playout.Step();
    }

    private static LaneVenue Venue(ShotLog log) => new(log, Balls.Reactive.Cover, null, Hand.Right, bumpers: false);
}
