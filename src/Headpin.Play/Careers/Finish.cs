using Headpin.Play.Careers;
using Headpin.Play.Tour;

namespace Headpin.Play;

/// <summary>Two colours to marble a ball from. A finish changes nothing of how the ball rolls.</summary>
/// <param name="Id">Saved games hold it.</param>
/// <param name="Price">What wins it.</param>
public sealed record Finish(string Id, string Name, string Deep, string Vein, string Price, Func<Career, bool> IsWonBy)
{
    public static IReadOnlyList<Finish> All { get; } =
    [
        ForStars("lagoon", "Lagoon", "#0b4f8a", "#7ff0d2", 4),
        ForStars("sunset", "Sunset", "#7a1f6b", "#ff9d42", 12),
        ForStars("lime", "Lime soda", "#2f8f1d", "#f4ff8a", 21),
        ForStars("nebula", "Nebula", "#150d3d", "#ff5fd2", 30),
        ForStars("opal", "Opal", "#b9c8e8", "#ffd9f2", 45),
        ForBadge("cranberry", "Cranberry", "#6e0b22", "#ff8fa3", Badge.Turkey),
        ForBadge("tiger", "Tiger", "#17120e", "#ff8a1e", Badge.Split),
        ForBadge("marble", "Marble", "#e9e4d8", "#4a5560", Badge.Clean),
        ForBadge("gold", "Gold", "#a9741a", "#fff0a8", Badge.Champion),
    ];

    public static Finish? Find(string? id) => id is null ? null : All.FirstOrDefault(finish => finish.Id == id);

    private static Finish ForStars(string id, string name, string deep, string vein, int stars) =>
        new(id, name, deep, vein, $"{stars} Tour stars", career => Season.Stars(career) >= stars);

    private static Finish ForBadge(string id, string name, string deep, string vein, Badge badge) =>
        new(id, name, deep, vein, badge.Feat, career => career.Has(badge));
}
