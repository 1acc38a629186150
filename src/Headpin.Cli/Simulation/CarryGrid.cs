using Headpin.Cli.Coaching;
using Headpin.Physics;
using Headpin.Rules;

namespace Headpin.Cli.Simulation;

/// <summary>Every offset at every angle.</summary>
internal sealed record CarryGrid(CarryCell[] Cells)
{
    public double[] Offsets { get; } = [.. Cells.Select(cell => cell.Test.OffsetInches).Distinct()];

    public ILookup<double, CarryCell> ByAngle { get; } = Cells.ToLookup(cell => cell.Test.AngleDegrees);

    public string Summary =>
        $"{100 * Cells.Average(cell => cell.Carry):0.0}% strikes in {Cells.Sum(cell => cell.Leaves.LongLength)} shots "
        + $"at {Cells[0].Test.SpeedMph} mph, {Cells[0].Test.Hertz} Hz";

    public string CommonestLeaves =>
        string.Join(
            ", ",
            CarryCell.Tally(Cells.SelectMany(cell => cell.Leaves)).Take(6).Select(pair => $"{pair.Key} ({pair.Value})"))
            is { Length: > 0 } leaves ? $"Commonest leaves: {leaves}" : "No pin was left standing";

    /// <summary>Bowls on all cores. Each shot has its own seed, so their number changes nothing.</summary>
    /// <param name="progress">A screen on which to keep a bar, or null.</param>
    public static CarryGrid Run(CarryTest[] tests, int shots, int seed, TextWriter? progress)
    {
        var cells = Array.ConvertAll(tests, test => new CarryCell(test, new Rack[shots]));
        AllCores.Bowl((long)tests.Length * shots, Bowl, progress);
        return new CarryGrid(cells);

        void Bowl(long index)
        {
            var (cell, shot) = (cells[index / shots], (int)(index % shots));
            cell.Leaves[shot] = cell.Test.Leave(seed, shot);
        }
    }
}
