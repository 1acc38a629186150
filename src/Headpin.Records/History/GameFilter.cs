using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Records.History;

/// <summary>
/// Which games to look at. Whatever is null lets every game through; a date leaves out games that have none.
/// </summary>
public sealed record GameFilter(
    Venue? Venue =
        Venue.Alley, string? Bowler = null, RuleSet? Rules = null, DateOnly? From = null, DateOnly? To = null)
{
    /// <summary>The opponents' games are looked at only apart from ours.</summary>
    public TeamSide Side { get; init; }

    /// <summary>What a game must say of itself, in any letter case.</summary>
    public IReadOnlyList<(Facet Facet, string Text)> Wanted { get; private init; } = [];

    public string? WantedOf(Facet facet) => Wanted.FirstOrDefault(wanted => wanted.Facet == facet).Text;

    /// <param name="text">Null lets any through.</param>
    public GameFilter With(Facet facet, string? text)
    {
        var others = Wanted.Where(wanted => wanted.Facet != facet);
        return this with { Wanted = text is null ? [.. others] : [.. others, (facet, text)] };
    }

    public bool Allows(KeptGame game) =>
        game.Side == Side
        && (Venue is null || game.Venue == Venue.Value)
        && (Bowler is null || game.Bowler == Bowler)
        && (Rules is null || game.Game.Rules == Rules)
        && (From is null || game.Date >= From)
        && (To is null || game.Date <= To)
        && HasWhatIsWanted(game);

    private bool HasWhatIsWanted(KeptGame game)
    {
        for (var i = 0; i < Wanted.Count; i++)
        {
            if (!Wanted[i].Text.Equals(Wanted[i].Facet.Of(game), StringComparison.OrdinalIgnoreCase))
                return false;
        }

        return true;
    }
}
