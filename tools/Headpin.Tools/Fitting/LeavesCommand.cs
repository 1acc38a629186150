using System.CommandLine;
using Headpin.Physics;
using Headpin.Rules;

namespace Headpin.Tools.Fitting;

/// <summary>Measures the game's own constants, on racks that the fit did not draw.</summary>
internal static class LeavesCommand
{
    private const int ShotsPerCell = 20;
    private const int HookShots = 2000;

    public static Command Create()
    {
        var seed = new Option<int>("--seed") { Description = "Fixes the racks and the misses." };
        var svg =
            new Option<FileInfo?>("--svg") { Description = "Where to draw real leaves beside ours: docs/leaves.svg." };
        var command = new Command("leaves", "Compare what the pins leave with what real bowlers leave.") { seed, svg };
        command.SetAction(parsed =>
        {
            var (ours, real) = (AcrossTheLane(parsed.GetValue(seed)), Leaves.Real.WithoutStrikes());
            Console.WriteLine($"Overlap with college bowlers' leaves: {ours.Overlap(real):0.000}");
            if (parsed.GetValue(svg) is { } file)
                File.WriteAllText(file.FullName, LeavesChart.Draw(real, ours));

            Console.WriteLine("| Oil | Hand | Strikes | Commonest leaves | Weak leaves |");
            foreach (var pattern in OilPatterns.All)
            {
                foreach (var hand in Enum.GetValues<Hand>())
                    Console.WriteLine(HookRow(pattern, hand, parsed.GetValue(seed)));
            }
        });
        return command;
    }

    private static Leaves AcrossTheLane(int seed)
    {
        var shots =
            from quarters in ParallelEnumerable.Range(-40, 97).AsOrdered()
            from angle in Enumerable.Range(1, 5)
            from shot in Enumerable.Range(0, ShotsPerCell)
            select (quarters / 4.0, new CarryTest(quarters / 4.0, angle, Trial.CollegeMph).Leave(seed, shot));
        return AimMix.Likeliest([.. shots], Leaves.Real).WithoutStrikes();
    }

    private static string HookRow(OilPattern pattern, Hand hand, int seed)
    {
        var line = StrongHook.On(pattern, hand, hook: 0.85, speedMph: 18);
        var all = new Leaves(ParallelEnumerable.Range(seed * HookShots, HookShots).AsOrdered().Select(Bowl));
        var left = all.WithoutStrikes();
        return $"| {pattern.Id} | {hand} | {100 * all.Strikes:0}% | {left.Commonest(4)} "
            + $"| {100 * StrongHook.WeakShare(left, hand):0.0}% |";

        Rack Bowl(int shot)
        {
            var delivery = StrongHook.Miss.Of(line.Delivery, new SeededRandom(~shot));
            return Simulator.Bowl(line with { Delivery = delivery, Pins = PinSetter.Spot(Rack.Full, shot) }).Leave();
        }
    }
}
