#:project ../../src/Headpin.Play/Headpin.Play.csproj
#:property PublishAot=false
#:property RestorePackagesWithLockFile=false

// Prints a hundred throws of every kind, each on a line with its shot as this machine works it out natively.

using Headpin.Physics;
using Headpin.Play;
using Headpin.Play.Challenge;
using Headpin.Play.Skittles;
using Headpin.Rules;

Throw[] throws =
[
    .. Enumerable.Range(0, 80).Select(OnTheLane),
    .. Enumerable.Range(0, 18).Select(seed => SkittlesGame.Start(seed).Layout.Firing(3 * seed - 25, 15)),
    PatternFile.BuiltIn[^1].SolvingThrow()!,
    PatternFile.BuiltIn[^1].SolvingThrow()! with { Explodes = true },
];
foreach (var thrown in throws)
    Console.WriteLine($"{Wire.Write(thrown)}\t{Wire.Write(Simulator.Bowl(thrown))}");

static Throw OnTheLane(int seed)
{
    var layout =
        new Layout(PinSetter.Spot(Rack.Full, seed), OilPatterns.House.Lay(), Balls.All[seed % Balls.All.Count]);
    return layout.Intending(new Aim(2 - seed % 7, 0.3 * (seed % 5), -0.1 * (seed % 6)));
}
