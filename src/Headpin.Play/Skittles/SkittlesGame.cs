using Headpin.Physics;

namespace Headpin.Play.Skittles;

/// <summary>Skittles: a few balls at pins scattered in a walled arena.</summary>
/// <param name="Props">The gate, and the pickups still on the floor.</param>
/// <param name="Inventory">Pickups held, the newest last.</param>
/// <param name="Armed">The heavy ball or bomb that the next throw will spend.</param>
public sealed record SkittlesGame(
    int Seed,
    IReadOnlyList<StandingPin> Pins,
    IReadOnlyList<Prop> Props,
    int BallsLeft,
    IReadOnlyList<PropKind> Inventory,
    PropKind? Armed = null)
{
    public const int StartingBalls = 3;
    private const double HeavyPounds = 40;

    public static IReadOnlyList<PropKind> Pickups { get; } = [PropKind.ExtraBall, PropKind.HeavyBall, PropKind.Bomb];

    public int Score => SkittlesLayout.PinCount - Pins.Count;

    public bool IsOver => BallsLeft == 0 || Pins.Count == 0;

    public Layout Layout =>
        new(Pins, null, Armed == PropKind.HeavyBall ? Balls.Urethane with { Pounds = HeavyPounds } : Balls.Plastic)
        {
            Props = Props,
            Explodes = Armed == PropKind.Bomb,
        };

    public static SkittlesGame Start(int seed)
    {
        var layout = SkittlesLayout.Of(seed);
        return new(seed, layout.Pins, layout.Props, StartingBalls, []);
    }

    public static string NameOf(PropKind pickup) => pickup switch
    {
        PropKind.ExtraBall => "Extra ball",
        PropKind.HeavyBall => "Heavy ball",
        _ => "Bomb",
    };

    public int Count(PropKind pickup) => Inventory.Count(held => held == pickup);

    /// <summary>
    /// Spends an extra ball at once; arms a heavy ball or a bomb, or disarms it. Does nothing without the pickup.
    /// </summary>
    public SkittlesGame Use(PropKind pickup) =>
        Count(pickup) == 0 ? this
        : pickup == PropKind.ExtraBall ? Spending(pickup) with { BallsLeft = BallsLeft + 1 }
        : this with { Armed = Armed == pickup ? null : pickup };

    public (SkittlesGame Next, Call Call) After(Shot shot)
    {
        var next = (Armed is { } armed ? Spending(armed) : this) with
        {
            Pins = shot.Standing,
            Props = [.. Props.Where((prop, i) => prop.Kind == PropKind.Gate || !shot.PropsMet.Contains(i))],
            BallsLeft = BallsLeft - 1,
            Armed = null,
        };

        var news = "";
        foreach (var kind in shot.PropsMet.Select(index => Props[index].Kind))
        {
            if (kind != PropKind.Gate)
            {
                next = next with { Inventory = [.. next.Inventory, kind] };
                news = $"{news} {NameOf(kind)} collected.";
            }
            else if (next.Inventory is [.., var newest])
            {
                next = next.Spending(newest);
                news = $"{news} The gate stole your {NameOf(newest).ToLowerInvariant()}.";
            }
        }

        // Nobody would choose to stop with an extra ball in their pocket.
        if (next.BallsLeft == 0 && next.Pins.Count > 0)
            next = next.Use(PropKind.ExtraBall);

        var down = next.Score - Score;
        var headline = next.Pins.Count == 0 ? "Cleared!" : down == 0 ? "Miss" : Call.Pins(down);
        Celebration? celebration = next.Pins.Count == 0 ? Celebration.Turkey : down >= 8 ? Celebration.Spare : null;
        return (next,
            new(headline, $"{Call.Pins(down)} down, {next.Score} in all.{news}", celebration) { Detail = news.Trim() });
    }

    private SkittlesGame Spending(PropKind pickup)
    {
        var left = Inventory.ToList();
        left.RemoveAt(left.LastIndexOf(pickup));
        return this with { Inventory = left };
    }
}
