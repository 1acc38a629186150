using Headpin.Online;
using Headpin.Physics;

namespace Headpin.Web.Online;

/// <summary>
/// One match's routes: see docs/online.md. They are relative, so a proxy can put the site under any path.
/// </summary>
internal sealed class MatchServer(string id)
{
    private const string Matches = "api/matches";

    private readonly string path = $"{Matches}/{Uri.EscapeDataString(id)}";

    public static Task<ServerAnswer> Create(MatchRequest request) =>
        Send("POST", Matches, body: OnlineJson.Write(request));

    public Task<ServerAnswer> Summary() => Send("GET", path);

    public Task<ServerAnswer> Log() => Send("GET", $"{path}/log");

    public Task<ServerAnswer> Join(string name) =>
        Send("POST", $"{path}/seats", body: OnlineJson.Write(new SeatRequest(name)));

    public Task<ServerAnswer> Start(Ticket ticket) => Send("POST", $"{path}/start", ticket);

    public Task<ServerAnswer> Bowl(Ticket ticket, PendingBall ball) =>
        Send("PUT", $"{path}/balls/{ball.Number}?physics={Simulator.Edition}", ticket, OnlineJson.Write(ball.Throw));

    public Task<ServerAnswer> Unseat(Ticket ticket, int seat) => Send("DELETE", $"{path}/seats/{seat}", ticket);

    public Task<ServerAnswer> React(Ticket ticket, Reaction reaction) =>
        Send("POST", $"{path}/reactions", ticket, OnlineJson.Write(new ReactionRequest(reaction)));

    public Task<ServerAnswer> Rematch(Ticket ticket) => Send("POST", $"{path}/rematch", ticket);

    /// <summary>Ends when the stream breaks or is stopped.</summary>
    public Task Listen(int after, Action<int, string> onEvent) =>
        OnlineScript.Listen($"{path}/events", after, [.. MatchEvent.TypeWords], onEvent);

    public void StopListening() => OnlineScript.StopListening($"{path}/events");

    private static async Task<ServerAnswer> Send(
        string method, string route, Ticket? ticket = null, string? body = null) =>
        ServerAnswer.Parse(await OnlineScript.Request(method, route, ticket?.Token, body));
}
