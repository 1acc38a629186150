using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Records.History;

/// <summary>Which games to look at. Whatever is null lets every game through; a date leaves out games that have none.</summary>
public sealed record GameFilter(
    Venue? Venue = Venue.Alley, string? Bowler = null, RuleSet? Rules = null, DateOnly? From = null, DateOnly? To = null)
{
    public bool Allows(KeptGame game) =>
        (Venue is null || game.Venue == Venue.Value)
        && (Bowler is null || game.Bowler == Bowler)
        && (Rules is null || game.Game.Rules == Rules)
        && (From is null || game.Date >= From)
        && (To is null || game.Date <= To);
}
