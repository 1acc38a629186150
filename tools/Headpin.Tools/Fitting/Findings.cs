using Headpin.Physics;
using Headpin.Rules;

namespace Headpin.Tools.Fitting;

/// <summary>What a <see cref="Trial"/> found, and how far that is from the aims in docs/physics.md.</summary>
/// <param name="College">Our leaves, under the mix of aims that best explains the real ones.</param>
/// <param name="Grid">
/// The Bowlscore grid. <paramref name="Pocket"/> and <paramref name="HeadOn"/> are parts of it.
/// </param>
/// <param name="Widening">The grid's strikes at about 6°, over those at about 2°.</param>
/// <param name="Flush">At 6°, from 2 to 3 in.</param>
/// <param name="Hook">A professional's strong hook, down the whole lane.</param>
/// <param name="CarefulHook">The same with hardly any miss, so that every leave is a tap.</param>
internal sealed record Findings(
    Leaves College, Leaves Grid, Leaves Pocket, Leaves HeadOn, double Widening, Leaves Flush, Leaves Hook,
    Leaves CarefulHook)
{
    private static readonly Rack Ten = Rack.Of(10);

    public double Overlap => College.Overlap(Leaves.Real.WithoutStrikes());

    /// <summary>
    /// Each figure that is fitted, its aim, and what missing that costs. An aim lies a little inside its published
    /// range, so that other seeds stay in the range too.
    /// </summary>
    private static (Func<Findings, double> Figure, double Least, double Most, double Weight)[] Aims { get; } =
    [
        (found => found.Overlap, 0.77, 1, 1),
        (found => found.Grid.Strikes, 0.405, 0.455, 2),
        (found => found.Flush.Strikes, 0.87, 0.95, 1),
        (found => found.Widening, 1.4, 3, 0.1),
        (found => found.Pocket.WithoutStrikes().Lead(Ten), 0.05, 1, 0.2),
        (found => found.Hook.WithoutStrikes().Lead(Ten), 0.1, 1, 0.4),
        (found => WeakShare(found.Hook), 0, 0.07, 1.5),
        (found => WeakShare(found.CarefulHook), 0, 0.07, 0.7),
    ];

    public double[] Figures => Array.ConvertAll(Aims, aim => aim.Figure(this));

    public static double LossOf(IEnumerable<double> figures) =>
        figures.Zip(
            Aims, (figure, aim) => aim.Weight * Math.Abs(figure - Math.Clamp(figure, aim.Least, aim.Most))).Sum();

    public override string ToString() => $"""
        Loss {LossOf(Figures):0.000}, overlap {Overlap:0.000}: {College.Commonest(14)}
        Grid {Grid.Strikes:P1}, widening {Widening:0.00}
        Flush {Flush.Strikes:P1}: {Flush.WithoutStrikes().Commonest(4)}
        Pocket {Pocket.Strikes:P1}: {Pocket.WithoutStrikes().Commonest(6)}
        Head-on {HeadOn.Strikes:P1}, splits {HeadOn.Share(leave => leave.IsSplit):P0}: {HeadOn.WithoutStrikes().Commonest(5)}
        Hook {Hook.Strikes:P1}, weak leaves {WeakShare(Hook):P1}: {Hook.WithoutStrikes().Commonest(6)}
        Careful hook {CarefulHook.Strikes:P1}, weak leaves {WeakShare(CarefulHook):P1}: {CarefulHook.WithoutStrikes().Commonest(6)}
        """;

    private static double WeakShare(Leaves balls) => StrongHook.WeakShare(balls.WithoutStrikes(), Hand.Right);
}
