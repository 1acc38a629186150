using Headpin.Play;

namespace Headpin.Online;

/// <summary>A ball that has left the hand, and that the server is not yet known to have.</summary>
public sealed record PendingBall(int Number, SentBall Throw);

/// <summary>How far a bowler has watched, so that they are shown the balls bowled while they were away.</summary>
/// <param name="Events">How many events they have seen.</param>
/// <param name="Lane">As it was after those. Null before the start.</param>
public sealed record Bookmark(int Events, LaneState? Lane)
{
    public static Bookmark Beginning => new(1, null);
}

/// <summary>What a browser keeps of a match in which it has a seat.</summary>
/// <param name="Line">How the bowler last lined up at a full rack.</param>
/// <param name="IsDone">Whether nothing more is to be bowled or seen.</param>
public sealed record Ticket(
    string Match,
    int Seat,
    string Token,
    PendingBall? Pending = null,
    Bookmark? Seen = null,
    Aim? Line = null,
    bool IsDone = false);

/// <summary>A browser's tickets as they are stored, the newest first: see docs/online.md.</summary>
public sealed record SavedTickets(int Version, IReadOnlyList<Ticket> Tickets)
{
    public const int CurrentVersion = 1;

    /// <summary>A few are kept, because a finished match's ticket is also the way into its rematch.</summary>
    private const int MostDone = 10;

    public static SavedTickets None => new(CurrentVersion, []);

    public Ticket? Find(string match) => Tickets.FirstOrDefault(ticket => ticket.Match == match);

    public SavedTickets With(Ticket changed)
    {
        Ticket[] all = [changed, .. Without(changed.Match).Tickets];
        var stale = all.Where(ticket => ticket.IsDone).Skip(MostDone).ToList();
        return this with { Tickets = [.. all.Where(ticket => !stale.Contains(ticket))] };
    }

    public SavedTickets Without(string match) =>
        this with { Tickets = [.. Tickets.Where(ticket => ticket.Match != match)] };
}
