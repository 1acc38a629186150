using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Headpin.Physics;
using Headpin.Play;
using Headpin.Play.Challenge;

namespace Headpin.Tools;

internal static partial class SolveCommand
{
    private static readonly JsonSerializerOptions Readable =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static Command Create()
    {
        var file =
            new Argument<FileInfo>("file") { Description = "A pattern file, which is rewritten." }.AcceptExistingOnly();
        var levels = new Option<int[]>("--level")
        {
            Description = "Only these, counted from 1.",
            AllowMultipleArgumentsPerToken = true,
        };
        var command = new Command("solve", "Give each pattern its most forgiving solution.") { file, levels };
        command.SetAction(parsed =>
        {
            try
            {
                return SolveFile(parsed.GetRequiredValue(file).FullName, parsed.GetValue(levels) ?? []) ? 0 : 1;
            }
            catch (FormatException problem)
            {
                Console.Error.WriteLine(problem.Message);
                return 1;
            }
        });
        return command;
    }

    private static bool SolveFile(string path, int[] levels)
    {
        var patterns = PatternFile.Read(File.ReadAllBytes(path)).ToArray();
        var isSolved = true;
        for (var level = 1; level <= patterns.Length; level++)
        {
            if (levels.Length > 0 && !levels.Contains(level))
                continue;
            var pattern = patterns[level - 1];
            var solution = PatternSolver.Solve(pattern);
            Console.WriteLine(
                $"{level} {pattern.Name}: {(solution is null ? "no line passes" : Describe(pattern, solution))}");
            if (solution is null)
                isSolved = false;
            else
                patterns[level - 1] = pattern.SolvedBy(solution);
        }

        var json = JsonNode.Parse(PatternFile.Write(patterns))!.ToJsonString(Readable);
        File.WriteAllText(path, Innermost().Replace(json, part => Break().Replace(part.Value, " ")) + "\n");
        return isSolved;
    }

    private static string Describe(Pattern pattern, LaneThrow solution)
    {
        var (aim, window) = (Aim.Of(solution.Delivery), new Course(solution).Window()?.Seconds ?? 0);
        return $"{solution.Ball.Id}, stand {aim.Stand:0.0}, lean {aim.Lean:0.0}, hook {aim.Hook + 0.0:0.00}"
            + $", tolerance {Tolerance.Of(pattern, solution):0.00}"
            + (double.IsFinite(window) ? $", {window:0.00} s in which to let go" : "");
    }

    // An object with none inside it, such as a pin, goes on one line.
    [GeneratedRegex(@"\{\n[^{}\[\]]*\}")]
    private static partial Regex Innermost();

    [GeneratedRegex(@"\n *")]
    private static partial Regex Break();
}
