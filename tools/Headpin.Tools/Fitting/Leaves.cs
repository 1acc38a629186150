using System.Globalization;
using Headpin.Rules;

namespace Headpin.Tools.Fitting;

/// <summary>How often each leave came of some first balls. A strike is the empty leave.</summary>
internal sealed class Leaves
{
    private readonly Dictionary<Rack, double> shares;

    public Leaves(IEnumerable<(Rack Leave, double Weight)> balls)
    {
        var sums = balls.AggregateBy(ball => ball.Leave, 0.0, (sum, ball) => sum + ball.Weight).ToArray();
        var total = sums.Sum(sum => sum.Value);
        shares = sums.ToDictionary(sum => sum.Key, sum => sum.Value / total);
    }

    public Leaves(IEnumerable<Rack> balls)
        : this(balls.Select(leave => (leave, 1.0)))
    {
    }

    /// <summary>What college bowlers left.</summary>
    public static Leaves Real { get; } = ReadReal();

    /// <summary>The commonest first.</summary>
    public IEnumerable<(Rack Leave, double Share)> All =>
        shares.Select(pair => (pair.Key, pair.Value)).OrderByDescending(pair => pair.Value);

    public double Strikes => this[Rack.Of()];

    public double this[Rack leave] => shares.GetValueOrDefault(leave);

    public Leaves WithoutStrikes() => new(All.Where(pair => pair.Leave.Count > 0));

    public double Share(Func<Rack, bool> counts) => shares.Where(pair => counts(pair.Key)).Sum(pair => pair.Value);

    /// <summary>The share of balls that the two have in common, from 0 to 1.</summary>
    public double Overlap(Leaves other) => shares.Sum(pair => Math.Min(pair.Value, other[pair.Key]));

    /// <summary>How much commoner a leave is than the commonest of the rest. It is negative unless it leads.</summary>
    public double Lead(Rack leave) => this[leave] - All.FirstOrDefault(pair => pair.Leave != leave).Share;

    public string Commonest(int count) =>
        string.Join(", ", All.Take(count).Select(pair => $"{pair.Leave} ({100 * pair.Share:0}%)"));

    private static Leaves ReadReal()
    {
        using var reader = new StreamReader(typeof(Leaves).Assembly.GetManifestResourceStream("real-leaves.tsv")!);
        var rows = reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Where(line => line[0] != '#');
        return new(
            rows.Skip(1).Select(row => row.Split('\t')).Select(cells => (Parse(cells[0]), (double)Number(cells[1]))));

        static Rack Parse(string leave) =>
            leave == "strike" ? Rack.Of() : Rack.Of([.. leave.Split('-').Select(Number)]);

        static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
    }
}
