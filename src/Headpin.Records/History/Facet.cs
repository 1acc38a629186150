using Headpin.Records.Archive;

namespace Headpin.Records.History;

/// <summary>
/// Something that History filters and compares games by: a fact of their series, or a 3D game's level.
/// </summary>
public sealed class Facet
{
    private readonly SeriesFact? fact;

    private Facet(SeriesFact? fact, string name, string any)
    {
        this.fact = fact;
        Name = name;
        Any = any;
    }

    public static Facet Level { get; } = new(null, "Level", "All levels");

    public static IReadOnlyList<Facet> All { get; } =
    [
        new(SeriesFact.League, "League or event", "All leagues"),
        new(SeriesFact.Centre, "Centre", "All centres"),
        new(SeriesFact.Lane, "Lane", "All lanes"),
        new(SeriesFact.Ball, "Ball", "All balls"),
        new(SeriesFact.Oil, "Oil pattern", "All oil patterns"),
        new(SeriesFact.Note, "Note", "All notes"),
        Level,
    ];

    public string Name { get; }

    /// <summary>What to call the choice that lets every game through.</summary>
    public string Any { get; }

    public static Facet For(SeriesFact fact) => All[(int)fact];

    /// <summary>
    /// The games that each say something other than the one before. They are all that a list of choices needs.
    /// </summary>
    public static List<KeptGame> Samples(List<KeptGame> games)
    {
        var (samples, facts, level) = (new List<KeptGame>(), SeriesFacts.None, default(string));
        foreach (var game in games)
        {
            if (!ReferenceEquals(game.Facts, facts) || game.Level != level)
                samples.Add(game);
            facts = game.Facts;
            level = game.Level;
        }

        return samples;
    }

    /// <summary>Empty when the game does not say.</summary>
    public string Of(KeptGame game) => fact is { } known ? game.Facts.Of(known) : game.Level switch
    {
        null => "",
        var level => char.ToUpperInvariant(level[0]) + level[1..],
    };

    /// <summary>Everything that these games say, the latest first.</summary>
    public List<string> ChoicesIn(List<KeptGame> games) =>
        [.. games.Select(Of).Reverse().Where(text => text.Length > 0).Distinct(StringComparer.OrdinalIgnoreCase)];
}
