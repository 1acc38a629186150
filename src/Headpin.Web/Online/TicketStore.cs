using Headpin.Online;

namespace Headpin.Web.Online;

/// <summary>
/// This browser's seats. They are in localStorage and not in the database, so that a throw is stored before the page
/// can be closed, and so that no backup file holds a token. Each change reads them afresh, since tabs share them.
/// </summary>
internal static class TicketStore
{
    private const string NameKey = "headpin-online-name";

    /// <summary>Whether the browser has refused to store a seat, which a reload would then lose.</summary>
    public static bool IsFailing { get; private set; }

    public static SavedTickets All => Read() ?? SavedTickets.None;

    /// <summary>The name last bowled under.</summary>
    public static string? Name => OnlineScript.Recall(NameKey);

    public static Ticket Take(SeatGranted granted, string name)
    {
        OnlineScript.Remember(NameKey, name);
        var ticket = new Ticket(granted.Id, granted.Seat, granted.Token);
        Keep(ticket);
        return ticket;
    }

    public static void Keep(Ticket ticket) => Change(tickets => tickets.With(ticket));

    public static void Forget(string match) => Change(tickets => tickets.Without(match));

    private static void Change(Func<SavedTickets, SavedTickets> change)
    {
        var tickets = Read();
        if (tickets is null)
            OnlineScript.Remember($"{OnlineParts.TicketsKey}-set-aside", OnlineScript.Recall(OnlineParts.TicketsKey)!);

        var json = OnlineJson.Write(change(tickets ?? SavedTickets.None));
        IsFailing = !OnlineScript.Remember(OnlineParts.TicketsKey, json);
    }

    /// <returns>Null if what is stored is damaged, or is from a later version.</returns>
    private static SavedTickets? Read()
    {
        try
        {
            var json = OnlineScript.Recall(OnlineParts.TicketsKey);
            var stored = json is null ? SavedTickets.None : OnlineJson.Read<SavedTickets>(json);
            var isSound = stored.Version == SavedTickets.CurrentVersion && stored.Tickets.All(each => each is not null);
            return isSound ? stored : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
