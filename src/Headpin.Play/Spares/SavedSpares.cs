using Headpin.Physics;
using Headpin.Play.Saving;

namespace Headpin.Play.Spares;

/// <summary>The stored form of a run of Spares: see docs/storage.md.</summary>
public sealed record SavedSpares(
    int Version,
    DateTimeOffset Started,
    int Seed,
    string Oil,
    IReadOnlyList<string> Leaves,
    IReadOnlyList<bool> Made,
    PlayerOptions? OptionsUsed = null,
    SavedThrow? Thrown = null)
{
    public static SavedSpares Of(SparesRun run) => new(
        1,
        run.Started,
        run.Seed,
        run.Oil.Id,
        [.. run.Leaves.Select(leave => $"{leave}")],
        run.Made,
        run.OptionsUsed,
        run.Thrown is null ? null : SavedThrow.Of(run.Thrown));

    public SparesRun Open()
    {
        if (Leaves.Count == 0 || Made.Count > Leaves.Count)
            throw new FormatException("the leaves and the balls do not pair up");

        var run =
            new SparesRun(Started, Seed, SavedOil.Open(Oil), [.. Leaves.Select(LeaveTable.Parse)], Made, OptionsUsed);
        return run with { Thrown = Thrown?.Open(run.Layout(Balls.Plastic)) };
    }
}
