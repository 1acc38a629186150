namespace Headpin.Online;

/// <summary>A line about one of a bowler's matches, for a list of them.</summary>
/// <param name="IsNews">Whether the match has something for this bowler to do or to see.</param>
public sealed record MatchGlance(string Id, string Headline, string Company, bool IsOwnTurn, bool IsNews)
{
    public const string YourTurn = "Your turn";

    public static MatchGlance Of(Ticket ticket, MatchSummary match)
    {
        var others = match.Players.Where((player, seat) => seat != ticket.Seat && !player.Left).ToList();
        var names = string.Join(", ", others.Select(other => other.Name));
        var company = others.Count == 0 ? "on your own" : $"with {names}";
        var (headline, isNews) = match switch
        {
            _ when match.Players.ElementAtOrDefault(ticket.Seat) is not { Left: false } =>
                ("The match went on without you", true),
            { State: MatchState.Over } => ("See who won", true),
            { State: MatchState.Open } when match.Host == ticket.Seat && others.Count > 0 => ("Ready to start", true),
            { State: MatchState.Open } => ("Not started yet", false),
            _ when match.Up == ticket.Seat => (YourTurn, true),
            _ => ($"{match.Players[match.Up!.Value].Name} is up", false),
        };
        return new(ticket.Match, headline, company, match.Up == ticket.Seat, isNews);
    }
}
