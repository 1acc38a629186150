using Headpin.Physics;

namespace Headpin.Play.Skittles;

/// <summary>The floor that a seed gives. Shared links hold only the seed, so what it gives must never change.</summary>
public sealed record SkittlesLayout(IReadOnlyList<StandingPin> Pins, IReadOnlyList<Prop> Props)
{
    public const int PinCount = 20;

    // Pins gather in loose huddles, because one that falls alone is no fun.
    private const int Huddles = 5;
    private const double HuddleRadius = 0.34;
    private const double HuddleGap = 0.95;
    private const double PinGap = 0.19;
    private const double PropGap = 0.42;
    private const double WallGap = 0.2;
    private const double TeeGap = 1.1;

    public static int DailySeed(DateOnly day) => day.Year * 10_000 + day.Month * 100 + day.Day;

    public static SkittlesLayout Of(int seed)
    {
        var random = new SeededRandom(seed);
        var taken = new List<(FloorPoint At, double Gap)>();
        double Spread(double reach) => (2 * random.NextDouble() - 1) * reach;
        FloorPoint Anywhere(double margin) =>
            new(
                Spread(Arena.Width / 2 - margin),
                -(Arena.Length + TeeGap) / 2 + Spread((Arena.Length - TeeGap) / 2 - margin));

        var props = new[] { PropKind.Gate, PropKind.ExtraBall, PropKind.HeavyBall, PropKind.Bomb }
            .Select(kind => new Prop(kind, Place(taken, PropGap, _ => Anywhere(PropGap))))
            .ToList();

        var centres = new List<(FloorPoint At, double Gap)>();
        while (centres.Count < Huddles)
            Place(centres, HuddleGap, _ => Anywhere(HuddleRadius));

        var pins =
            Enumerable.Range(1, PinCount).Select(number => new StandingPin(number, Place(taken, PinGap, attempt =>
        {
            // A huddle that has no room left grows until it has.
            var (centre, reach) = (centres[number % Huddles].At, HuddleRadius * (0.6 + attempt / 40.0));
            return new(centre.X + Spread(reach), centre.Z + Spread(reach));
        })));
        return new([.. pins], props);
    }

    private static FloorPoint Place(List<(FloorPoint At, double Gap)> taken, double gap, Func<int, FloorPoint> propose)
    {
        for (var attempt = 0; ; attempt++)
        {
            var at = propose(attempt);
            var isInside = Math.Abs(at.X) <= Arena.Width / 2 - WallGap && at.Z <= -TeeGap
                && at.Z >= WallGap - Arena.Length;
            if (isInside && taken.TrueForAll(other => other.At.DistanceTo(at) >= Math.Max(gap, other.Gap)))
            {
                taken.Add((at, gap));
                return at;
            }
        }
    }
}
