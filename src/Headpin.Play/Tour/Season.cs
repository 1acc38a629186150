using Headpin.Play.Careers;

namespace Headpin.Play.Tour;

/// <summary>How far a career has come through the Tour.</summary>
public static class Season
{
    /// <summary>Two of three, so that no one event can stop a player.</summary>
    private const int PassesToClimb = 2;

    public static IReadOnlyList<TourEvent> Events { get; } = [.. Tiers.All.SelectMany(tier => tier.Events)];

    public static TourEvent Final => Events[^1];

    public static int MostStars => Events.Sum(stop => stop.Goals.Count);

    public static TourEvent? Find(string? id) => Events.FirstOrDefault(stop => stop.Id == id);

    public static int Stars(Career career) => Events.Sum(stop => career.StarsOn(stop.Kind));

    /// <summary>What must be done before an event opens, or null if it is open.</summary>
    public static string? Bar(Career career, TourEvent stop)
    {
        var tier = Tiers.All.Index().First(tier => tier.Item.Events.Contains(stop)).Index;
        if (tier > 0 && Passes(career, Tiers.All[tier - 1]) < PassesToClimb)
            return $"Pass two events in {Tiers.All[tier - 1].Name}";
        return stop == Final && Passes(career, Tiers.All[tier]) == 0
            ? $"Pass another event in {Tiers.All[tier].Name}"
            : null;
    }

    /// <summary>
    /// The first open event that is not passed, or else the first with a star to win. Null when all are won.
    /// </summary>
    public static TourEvent? Next(Career career, TourEvent? besides = null)
    {
        var open = Events.Where(stop => stop != besides && Bar(career, stop) is null).ToList();
        return open.Find(stop => career.StarsOn(stop.Kind) == 0)
            ?? open.Find(stop => career.StarsOn(stop.Kind) < stop.Goals.Count);
    }

    private static int Passes(Career career, Tier tier) => tier.Events.Count(stop => career.StarsOn(stop.Kind) > 0);
}
