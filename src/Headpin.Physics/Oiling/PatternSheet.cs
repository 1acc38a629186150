using System.Globalization;

namespace Headpin.Physics;

/// <summary>Reads the text form of an <see cref="OilPattern"/>.</summary>
internal sealed class PatternSheet
{
    private const int MostPasses = 200;
    private const int LongestQuote = 60;

    private readonly List<OilPass> passes = [];
    private readonly HashSet<string> given = [];
    private string? name;
    private string? description;
    private double? lengthFeet;

    public static OilPattern Read(string id, string text)
    {
        var sheet = new PatternSheet();
        var lines = text.TrimStart('\uFEFF').ReplaceLineEndings("\n").Split('\n');
        for (var index = 0; index < lines.Length; index++)
        {
            var words = lines[index].Split('#')[0].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            try
            {
                if (words.Length > 0)
                    sheet.Take(words[0].ToLowerInvariant(), words[1..]);
            }
            catch (FormatException problem)
            {
                throw new FormatException(
                    $"line {index + 1}, '{Shortened(string.Join(' ', words))}': {problem.Message}");
            }
        }

        if (sheet.lengthFeet is not { } length || sheet.passes.Count == 0)
            throw new FormatException("a pattern needs a length and at least one forward or reverse pass.");
        return new OilPattern(id, sheet.name ?? id, sheet.description ?? "", length, sheet.passes);
    }

    private void Take(string entry, string[] values)
    {
        switch (entry)
        {
            case "forward" or "reverse":
                passes.Add(Pass(values, isForward: entry == "forward"));
                break;
            case var _ when !given.Add(entry):
                throw new FormatException($"{entry} is given twice.");
            case "version":
                Require(values is ["1"], "only version 1 can be read.");
                break;
            case "name":
                Require(values.Length > 0, "the name is missing.");
                name = string.Join(' ', values);
                break;
            case "description":
                description = string.Join(' ', values);
                break;
            case "length":
                Require(values.Length == 1, "length takes one number, in feet.");
                lengthFeet = Number("length", values[0], new Limits(1, Oil.Rows - 1));
                break;
            default:
                throw new FormatException(
                    "an entry starts with version, name, description, length, forward or reverse.");
        }
    }

    private OilPass Pass(string[] values, bool isForward)
    {
        Require(
            values.Length == 6,
            "a pass has six values: start board, stop board, loads, microlitres, from feet and to feet.");
        Require(passes.Count < MostPasses, $"a pattern has at most {MostPasses} passes.");
        var feet = new Limits(0, lengthFeet ?? throw new FormatException("the length must come before the passes."));
        var (start, stop) = (BoardIndex("start board", values[0]), BoardIndex("stop board", values[1]));
        var loads = Number("loads", values[2], new Limits(0, 50));
        var microlitres = Number("microlitres", values[3], new Limits(1, 100));
        var (from, to) = (Number("from feet", values[4], feet), Number("to feet", values[5], feet));

        Require(start <= stop, "the start board must not be to the right of the stop board.");
        Require(double.IsInteger(loads), "loads must be a whole number.");
        Require(!isForward || from < to, "a forward pass must end further down the lane than it starts.");
        Require(isForward || from > to, "a reverse pass must end nearer the foul line than it starts.");
        return new OilPass(start, stop, loads * microlitres, from, to);
    }

    private static int BoardIndex(string name, string word)
    {
        var side = char.ToUpperInvariant(word[^1]);
        if (side is not ('L' or 'R') || !int.TryParse(word[..^1], CultureInfo.InvariantCulture, out var board)
            || board is < 1 or > 20)
            throw new FormatException($"{name} must be 1L to 20L or 1R to 20R, not '{Shortened(word)}'.");
        return side == 'L' ? board - 1 : Lane.Boards - board;
    }

    private static double Number(string name, string word, Limits limits)
    {
        if (!double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
            throw new FormatException($"{name} must be a number, not '{Shortened(word)}'.");
        return limits.Refusal(name, value) is { } refusal ? throw new FormatException(refusal) : value;
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
            throw new FormatException(otherwise);
    }

    private static string Shortened(string text) => text.Length > LongestQuote ? text[..LongestQuote] + "..." : text;
}
