using System.Globalization;
using System.Threading.RateLimiting;
using Headpin.Online;
using Headpin.Physics;
using Headpin.Server.Hosting;
using Headpin.Server.Matches;

namespace Headpin.Server.Api;

/// <summary>Turns one HTTP request into a call on its match.</summary>
internal sealed class MatchRequests(HttpContext context, Node node, NodeOptions options, Quotas quotas)
{
    /// <summary>How long a request waits for a node that is still starting.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    private HttpRequest Request => context.Request;

    private string Id => (string)Request.RouteValues["id"]!;

    public async Task<Reply> Health()
    {
        await node.CheckStorage().WaitAsync(Patience);
        return new(StatusCodes.Status200OK, """{"status":"ready"}""");
    }

    public async Task<Reply> Create()
    {
        var body = await RequestBody.Read(Request);
        var token = Secrets.NewToken();
        var terms = body.Terms(Secrets.NewSeed());
        var hosted = HostedMatch.Create(terms, body.Name(), Secrets.Hash(token), options.Clock.GetUtcNow());
        if (CountMatch() is { } refusal)
            return refusal;

        var id = Secrets.NewMatchId();
        await (await Grain(id)).Create(hosted.Write());
        context.Response.Headers.Location = $"matches/{id}";
        return Reply.Of(new SeatGranted(id, 0, token), StatusCodes.Status201Created);
    }

    public async Task<Reply> Join()
    {
        var name = (await RequestBody.Read(Request)).Name();
        var token = Secrets.NewToken();
        var (reply, seat) = await (await Grain(Id)).Join(name, Secrets.Hash(token));
        return reply.IsRefusal ? reply : Reply.Of(new SeatGranted(Id, seat, token), StatusCodes.Status201Created);
    }

    public async Task<Reply> Start() => await (await Grain(Id)).Start(TokenHash());

    public async Task<Reply> Bowl()
    {
        var tokenHash = TokenHash();
        var number = Count("The ball's number", Request.RouteValues["number"] as string);
        var ball = (await RequestBody.Read(Request)).Ball();
        if (Request.Query["physics"] is [{ } edition] && Count("physics", edition) != Simulator.Edition)
            return Reply.Conflict($"This server has edition {Simulator.Edition} of the physics. Update Headpin.");
        return await (await Grain(Id)).Bowl(tokenHash, number, OnlineJson.Write(ball));
    }

    public async Task<Reply> Unseat() =>
        await (await Grain(Id)).Unseat(TokenHash(), Count("The seat", Request.RouteValues["seat"] as string));

    public async Task<Reply> React()
    {
        var tokenHash = TokenHash();
        var reaction = (await RequestBody.Read(Request)).Reaction();
        return await (await Grain(Id)).React(tokenHash, reaction);
    }

    public async Task<Reply> Rematch()
    {
        var tokenHash = TokenHash();
        return CountMatch() ?? await (await Grain(Id)).Rematch(tokenHash);
    }

    public async Task<Reply> Summary() => await (await Grain(Id)).Summary();

    public async Task<Reply> Log() => await (await Grain(Id)).Log();

    public async Task<Reply> Events()
    {
        // A browser's EventSource can set no header when it first connects.
        var last = Request.Headers["Last-Event-ID"] is [{ Length: > 0 } header] ? header : $"{Request.Query["after"]}";
        var lastId = last.Length == 0 ? 0 : Count("The last event's id", last);
        var match = await Grain(Id);
        if (await match.Summary() is { IsRefusal: true } refusal)
            return refusal;

        using var onMatch = quotas.ListenerTo(Id);
        if (!onMatch.IsAcquired)
            return Reply.TooMany($"This match already has {OnlineLimits.ListenersToAMatch} watchers.");
        using var onNode = quotas.AnyListener();
        if (!onNode.IsAcquired)
            return Reply.TooMany($"This server already has {OnlineLimits.ListenersToANode} watchers.");

        var stopping = context.RequestServices.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, stopping);
        await new EventStream(context.Response, match, lastId).Run(ended.Token);
        return Reply.Done;
    }

    private static int Count(string what, string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count)
            ? count
            : throw new BadHttpRequestException($"{what} must be a whole number, from 0.");

    private async Task<IMatchGrain> Grain(string id) =>
        (await node.Grains().WaitAsync(Patience)).GetGrain<IMatchGrain>(id);

    private string TokenHash() =>
        $"{Request.Headers.Authorization}".Split(' ', 2, StringSplitOptions.TrimEntries) is [var scheme, var token]
        && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
            ? Secrets.Hash(token)
            : throw new BadHttpRequestException(
                "Send your seat's token, as 'Authorization: Bearer TOKEN'.", StatusCodes.Status401Unauthorized);

    /// <returns>A refusal if this address has made too many.</returns>
    private Reply? CountMatch()
    {
        using var lease = quotas.MatchFrom(context.Connection.RemoteIpAddress);
        if (lease.IsAcquired)
            return null;

        if (lease.TryGetMetadata(MetadataName.RetryAfter, out var wait))
            context.Response.Headers.RetryAfter = $"{(int)wait.TotalSeconds}";
        return Reply.TooMany($"This address has made {options.MatchesAnHour} matches within an hour. Try again later.");
    }
}
