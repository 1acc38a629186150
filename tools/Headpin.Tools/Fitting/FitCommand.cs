using System.CommandLine;
using Headpin.Physics;

namespace Headpin.Tools.Fitting;

internal static class FitCommand
{
    /// <summary>
    /// A round's own starting point is measured on this many times as many shots as each trial around it.
    /// </summary>
    private const int CentreSize = 6;

    public static Command Create()
    {
        var rounds = Option("--rounds", "Rounds of the search. With 0, the start is only measured.", 4);
        var size = Option("--size", "Scales the number of shots in a trial.", 1.0);
        var reach = Option("--reach", "The furthest that a round moves a constant, as a share of its range.", 0.1);
        var seed = Option("--seed", "Fixes the racks and the misses.", 1000);
        var threads = Option("--threads", "How many trials run at once.", Environment.ProcessorCount);
        var start =
            Option("--from", "The constants to start from, as a round prints them.", Unknown.ValuesOf(Tuning.Pins));
        start.AllowMultipleArgumentsPerToken = true;
        start.Arity = new(Unknown.All.Count, Unknown.All.Count);

        var command = new Command("fit", "Fit the pins' constants to real leaves and the published carry.")
        {
            rounds, size, reach, seed, threads, start,
        };
        command.SetAction(parsed =>
        {
            var random = new SeededRandom(parsed.GetValue(seed));
            var values = parsed.GetRequiredValue(start);
            for (var round = 0; ; round++)
            {
                var found = Try(values, random.Next(0, int.MaxValue), CentreSize * parsed.GetValue(size));
                Console.WriteLine($"\n{string.Join(' ', values.Select(value => $"{value:0.000}"))}\n{found}");
                if (round >= parsed.GetValue(rounds))
                    break;

                var search = new Search(values, parsed.GetValue(reach));
                var seeds = random.Next(0, int.MaxValue / 2);
                var tried = search.Candidates.AsParallel().AsOrdered().WithDegreeOfParallelism(parsed.GetValue(threads))
                    .Select((candidate, index) => Try(candidate, seeds + index, parsed.GetValue(size)).Figures);
                values = search.Best(found.Figures, [.. tried]);
            }

            foreach (var (unknown, value) in Unknown.All.Zip(values))
                Console.WriteLine($"{unknown.Name,-22} {value:0.000}");
        });
        return command;
    }

    private static Findings Try(double[] values, int seed, double size) =>
        new Trial(Unknown.TuningOf(values), seed, size).Run();

    private static Option<T> Option<T>(string name, string description, T usual) =>
        new(name) { Description = description, DefaultValueFactory = _ => usual };
}
