// Our half of benchmarks/pin-deck: times the physics, and prints the times and the scene as JSON, for Rapier to play
// too.

using System.Text.Json;
using Headpin.Benchmarks;
using Headpin.Physics;
using Headpin.Physics.Tests;
using Headpin.Play;
using Rack = Headpin.Rules.Rack;

const int Shots = 20;

var hits = Enumerable.Range(0, Shots)
    .Select(shot => new Hit(NamedShots.PocketHit.Start(), NamedShots.PocketHit.Pins(0, shot)))
    .ToArray();
var throws = Enumerable.Range(0, Shots)
    .Select(seed => NamedShots.Pocket with { Pins = PinSetter.Spot(Rack.Full, seed) })
    .ToArray();

var report = new
{
    Scene = Scene.Description,
    Hits = hits.Select(hit => new { hit.Ball, hit.Pins, Steps = hit.StepsToVerdict() }),
    Throws = throws.Select(bowled =>
    {
        var arrival = Simulator.Arrive(bowled.Delivery, bowled.Ball, bowled.Oil)!;
        var floats = 0.0;
        Simulator.Bowl(bowled, footage => floats += footage.Poses.Length);
        var seconds = floats / Footage.FloatsPerPose / (1 + bowled.Pins.Count) / Footage.FramesPerSecond;
        var steps = (int)((seconds - arrival.Entry.Seconds) * Simulator.Hertz);
        return new
        {
            Ball = arrival.State,
            bowled.Pins,
            Steps = steps,
            SecondsToPins = arrival.Entry.Seconds,
            Json = Wire.Write(bowled),
        };
    }),
    Milliseconds = new
    {
        ToVerdict = CpuTime.Of(hits, hit => Simulator.Launch(hit.Ball, Balls.Reactive, hit.Pins)),
        ThreeSeconds = CpuTime.Of(hits, hit => hit.Play(3 * Simulator.Hertz)),
        AimLine = CpuTime.Of(throws, bowled => Simulator.Predict(bowled)),
    },
};
Console.WriteLine(JsonSerializer.Serialize(report, JsonSerializerOptions.Web));
