namespace Headpin.Online.Tests;

public class SavedTicketsTests
{
    [Fact]
    public void Version_1_opens_whole()
    {
        var json = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Fixtures", "online-tickets-v1.json"));

        var tickets = OnlineJson.Read<SavedTickets>(json).Tickets;

        Assert.Equal([(1, false), (0, true)], tickets.Select(ticket => (ticket.Seat, ticket.IsDone)));
        Assert.Equal(new PendingBall(2, Scripted.Thrown), tickets[0].Pending);
        Assert.Equal(10, tickets[0].Seen?.Lane?.Pins.Count);
        Assert.Equal(2.5, tickets[0].Line?.Stand);
    }

    [Fact]
    public void Old_finished_matches_are_forgotten_and_unfinished_ones_never()
    {
        var tickets = Enumerable.Range(0, 40)
            .Select(n => new Ticket($"{n}", 0, "", IsDone: n % 2 == 1))
            .Aggregate(SavedTickets.None, (before, ticket) => before.With(ticket));

        Assert.Equal(20, tickets.Tickets.Count(ticket => !ticket.IsDone));
        Assert.Null(tickets.Find("1"));
        Assert.NotNull(tickets.Find("39"));
    }
}
