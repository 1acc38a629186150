namespace Headpin.Physics;

/// <summary>A pattern sheet: the passes of a lane machine. docs/oil.md gives the format.</summary>
public sealed class OilPattern
{
    private readonly IReadOnlyList<OilPass> passes;
    private Oil? laid;

    internal OilPattern(string id, string name, string description, double lengthFeet, IReadOnlyList<OilPass> passes)
    {
        (Id, Name, Description, LengthFeet) = (id, name, description, lengthFeet);
        this.passes = passes;
    }

    public string Id { get; }

    public string Name { get; }

    public string Description { get; }

    public double LengthFeet { get; }

    public double Millilitres => MeanMicrolitres(0, Lane.Boards - 1) * Lane.Boards / 1000;

    /// <summary>The mean oil on 18L to 18R over that on boards 3 to 7 of both sides; null if those have none.</summary>
    public double? Ratio =>
        MeanMicrolitres(2, 6) + MeanMicrolitres(32, 36) is > 0 and var outside
            ? 2 * MeanMicrolitres(17, 21) / outside
            : null;

    /// <exception cref="FormatException">The message names the line at fault and says why.</exception>
    public static OilPattern Parse(string id, string sheet) => PatternSheet.Read(id, sheet);

    /// <summary>A freshly oiled lane.</summary>
    public Oil Lay() => laid ??= RunMachine();

    private Oil RunMachine()
    {
        var units = new double[Oil.Rows * Lane.Boards];
        foreach (var pass in passes)
        {
            var shares = pass.Spread(LengthFeet);
            for (var row = 0; row < shares.Length; row++)
            {
                var depth = shares[row] * pass.MicrolitresPerBoard / Tuning.MicrolitresPerUnit;
                for (var board = pass.FirstBoard; board <= pass.LastBoard; board++)
                    units[row * Lane.Boards + board] += depth;
            }
        }
        return Oil.Of((row, board) => units[row * Lane.Boards + board]);
    }

    private double MeanMicrolitres(int first, int last) =>
        passes.Sum(
            pass => pass.MicrolitresPerBoard * Math.Max(
                0, Math.Min(last, pass.LastBoard) - Math.Max(first, pass.FirstBoard) + 1))
        / (last - first + 1);
}
