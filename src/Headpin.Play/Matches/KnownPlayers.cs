namespace Headpin.Play.Matches;

/// <summary>Everyone who has played a match here, the latest first, as stored: see docs/storage.md.</summary>
public sealed record KnownPlayers(int Version, IReadOnlyList<SavedPlayer> Players)
{
    private const int Most = 30;

    public static KnownPlayers None => new(1, []);

    /// <summary>The person whose device this is.</summary>
    public Player? Owner() => Players.FirstOrDefault(player => player.Options is null)?.Open();

    /// <summary>A guest who is given a name that has played before gets that player's ball and options.</summary>
    public MatchSetup Renaming(MatchSetup setup, int seat, string name)
    {
        var player = setup.Players[seat];
        var isGuest = player.Computer is null && seat != setup.Owner;
        var known = Players.FirstOrDefault(known => isGuest && known.Options is not null && IsSame(known.Name, name));
        return setup.With(seat, (known?.Open() ?? player) with { Name = name });
    }

    /// <summary>Those who could join this set-up.</summary>
    public IEnumerable<Player> Absent(MatchSetup setup) => Players
        .Where(known => known.Options is not null || setup.Owner is null)
        .Where(known => !setup.Players.Any(player => IsSame(player.Name, known.Name)))
        .Select(known => known.Open());

    public KnownPlayers With(MatchSetup setup)
    {
        // An owner under a new name is still the one owner.
        var earlier = Players.Where(known => known.Options is not null || setup.Owner is null);
        return Of(setup.Players.Where(player => player.Computer is null).Select(SavedPlayer.Of).Concat(earlier));
    }

    public KnownPlayers Merged(KnownPlayers other) =>
        Of(Players.Concat(other.Players.Where(known => known.Options is not null || Owner() is null)));

    public KnownPlayers Checked() => Of(Players.Select(known => SavedPlayer.Of(known.Open())));

    private static KnownPlayers Of(IEnumerable<SavedPlayer> players) =>
        new(1, [.. players.DistinctBy(player => player.Name, StringComparer.OrdinalIgnoreCase).Take(Most)]);

    private static bool IsSame(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);
}
