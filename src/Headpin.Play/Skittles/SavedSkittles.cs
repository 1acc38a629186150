using Headpin.Physics;
using Headpin.Play.Saving;

namespace Headpin.Play.Skittles;

/// <summary>The stored form of Skittles: see docs/storage.md.</summary>
/// <param name="Bests">The best score on each layout, by its seed.</param>
public sealed record SavedSkittles(int Version, IReadOnlyDictionary<string, int> Bests, SavedSkittlesGame? Game = null)
{
    public static SavedSkittles None => new(1, new Dictionary<string, int>());

    public int? BestOn(int seed) => Bests.TryGetValue($"{seed}", out var best) ? best : null;

    public SavedSkittles With(SkittlesGame game, ArenaThrow? thrown = null) => game.IsOver
        ? Merged(new(1, new Dictionary<string, int> { [$"{game.Seed}"] = game.Score })) with { Game = null }
        : this with { Game = SavedSkittlesGame.Of(game, thrown) };

    /// <summary>The better of each best, and this device's game if it has one.</summary>
    public SavedSkittles Merged(SavedSkittles other) =>
        new(1, BestsOf.Both(Bests, other.Bests, Math.Max), Game ?? other.Game);

    public SavedSkittles Checked()
    {
        Game?.Open();
        return this;
    }
}

/// <param name="OnFloor">The pickups not yet collected.</param>
/// <param name="Thrown">A ball that has been fired and not scored.</param>
public sealed record SavedSkittlesGame(
    int Seed,
    IReadOnlyList<SavedPin> Pins,
    IReadOnlyList<PropKind> OnFloor,
    int BallsLeft,
    IReadOnlyList<PropKind> Inventory,
    PropKind? Armed = null,
    SavedFiring? Thrown = null)
{
    public static SavedSkittlesGame Of(SkittlesGame game, ArenaThrow? thrown) => new(
        game.Seed,
        SavedPin.Of(game.Pins),
        [.. game.Props.Select(prop => prop.Kind).Where(kind => kind != PropKind.Gate)],
        game.BallsLeft,
        game.Inventory,
        game.Armed,
        thrown is null ? null : new(thrown.HeadingDegrees, thrown.SpeedMph));

    public (SkittlesGame Game, ArenaThrow? Thrown) Open()
    {
        if (BallsLeft < 1 || Pins.Count is < 1 or > SkittlesLayout.PinCount
            || (Armed is { } armed && !Inventory.Contains(armed)))
            throw new FormatException("no game of Skittles can reach this state");

        var props =
            SkittlesLayout.Of(Seed).Props.Where(prop => prop.Kind == PropKind.Gate || OnFloor.Contains(prop.Kind));
        var game = new SkittlesGame(Seed, SavedPin.Open(Pins), [.. props], BallsLeft, Inventory, Armed);
        return (game, Thrown is null ? null : game.Layout.Firing(Thrown.Heading, Thrown.Speed));
    }
}

public sealed record SavedFiring(double Heading, double Speed);
