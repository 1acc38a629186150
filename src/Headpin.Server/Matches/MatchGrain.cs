using Headpin.Online;
using Headpin.Physics;
using Headpin.Server.Hosting;

namespace Headpin.Server.Matches;

/// <summary>Takes one match's requests in turn, stores each change, and only then tells anyone of it.</summary>
[GrainType("match")]
internal sealed class MatchGrain(
    [PersistentState("match")] IPersistentState<StoredText> storage,
    NodeOptions options,
    IHostApplicationLifetime lifetime) : Grain, IMatchGrain
{
    private const ConfigureAwaitOptions HoweverItEnds =
        ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext;

    /// <summary>Shorter than the time for which <see cref="IMatchGrain.Listen"/> is awaited.</summary>
    private static readonly TimeSpan QuietSpell = TimeSpan.FromSeconds(10);

    /// <summary>What storage is known to hold, under <see cref="etag"/>.</summary>
    private HostedMatch? hosted;
    private string? etag;
    private string? damage;
    private TaskCompletionSource changed = new(TaskCreationOptions.RunContinuationsAsynchronously);

    private DateTimeOffset Now => options.Clock.GetUtcNow();

    public override Task OnActivateAsync(CancellationToken cancellationToken)
    {
        TakeUpStored();
        return Task.CompletedTask;
    }

    /// <summary>The id is new and random, so there is nothing here to overwrite.</summary>
    public async Task<Reply> Create(string stored)
    {
        await Store(HostedMatch.Read(stored));
        return Reply.Done;
    }

    public async Task<(Reply Reply, int Seat)> Join(string name, string tokenHash)
    {
        var reply = await Refresh() ?? await Enact(new Umpire(hosted!, Now).Join(name, tokenHash));
        return (reply, hosted?.HolderOf(tokenHash)?.Seat ?? 0);
    }

    public Task<Reply> Start(string tokenHash) => Decide(tokenHash, (umpire, asker) => umpire.Start(asker));

    public Task<Reply> Bowl(string tokenHash, int number, string ball) =>
        Decide(tokenHash, (umpire, asker) => umpire.Bowl(asker, number, OnlineJson.Read<SentBall>(ball)));

    public Task<Reply> Unseat(string tokenHash, int seat) =>
        Decide(tokenHash, (umpire, asker) => umpire.Unseat(asker, seat));

    public Task<Reply> React(string tokenHash, Reaction reaction) =>
        Decide(tokenHash, (umpire, asker) => umpire.React(asker, reaction));

    public Task<Reply> Rematch(string tokenHash) =>
        Decide(tokenHash, (umpire, asker) => umpire.Rematch(asker, Secrets.NewMatchId()));

    public async Task<Reply> Summary() => await Refresh() ?? Reply.Of(MatchSummary.Of(hosted!.Match));

    public async Task<Reply> Log() =>
        await Refresh() ?? Reply.Of(new MatchLog(Simulator.Edition, hosted!.Match.Events, hosted.Match.Lane));

    public async Task<StreamedEvent[]?> Listen(int after)
    {
        if (hosted is null || hosted.HasExpired(Now))
            return null;

        if (hosted.Match.Events.Count <= after)
            await changed.Task.WaitAsync(QuietSpell, lifetime.ApplicationStopping).ConfigureAwait(HoweverItEnds);
        return hosted?.Match.Events
            .Index()
            .Skip(after)
            .Select(each => new StreamedEvent(each.Index + 1, each.Item.TypeWord(), OnlineJson.Write(each.Item)))
            .ToArray();
    }

    private async Task<Reply> Decide(string tokenHash, Func<Umpire, OnlineBowler, Ruling> rule)
    {
        if (await Refresh() is { } refusal)
            return refusal;
        return hosted!.HolderOf(tokenHash) is { } asker
            ? await Enact(rule(new Umpire(hosted, Now), asker))
            : Reply.Problem(StatusCodes.Status401Unauthorized, "This token has no seat in this match.");
    }

    private async Task<Reply> Enact(Ruling ruling)
    {
        if (ruling.Next is not { } next)
            return ruling.Reply;

        // A rematch exists before anyone is told of it. If this match then fails to store that, it merely expires.
        if (next.Match.Events[^1] is Rematched rematch)
            await GrainFactory.GetGrain<IMatchGrain>(rematch.Match).Create(next.Again(Secrets.NewSeed(), Now).Write());
        await Store(next);
        return ruling.Reply;
    }

    /// <summary>
    /// Every request starts from storage, because memory can be behind it: a write that timed out may have got
    /// through, and a second copy of the server may share the database.
    /// </summary>
    /// <returns>A refusal if there is no match to work on.</returns>
    private async Task<Reply?> Refresh()
    {
        await storage.ReadStateAsync();
        TakeUpStored();
        if (hosted?.HasExpired(Now) == false)
            return null;

        DeactivateOnIdle();
        return damage is null
            ? Reply.NoMatch
            : Reply.Unavailable($"This match cannot be opened, and has been left as it is: {damage}.");
    }

    private void TakeUpStored()
    {
        var text = storage.RecordExists ? storage.State.Text : null;
        storage.State = new StoredText();
        if (text is not null && storage.Etag == etag)
            return;

        try
        {
            Publish(text is null ? null : HostedMatch.Read(text));
        }
        catch (FormatException problem)
        {
            Publish(null);
            damage = problem.Message.TrimEnd('.');
        }
    }

    /// <summary>Storage refuses the write if anyone else has written since the match was read.</summary>
    private async Task Store(HostedMatch next)
    {
        storage.State = new StoredText { Text = next.Write() };
        await storage.WriteStateAsync();
        storage.State = new StoredText();
        Publish(next);
    }

    private void Publish(HostedMatch? stored)
    {
        hosted = stored;
        etag = storage.Etag;
        damage = null;
        changed.SetResult();
        changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
