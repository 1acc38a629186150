using Orleans.Storage;

namespace Headpin.Server.Hosting;

/// <summary>
/// The part of a server that holds matches. It is a host of its own beside the web server, and starts when it is
/// first needed, so that no page waits for it and the game is served even if it cannot start.
/// </summary>
public sealed class Node(NodeOptions options) : IAsyncDisposable, IDisposable
{
    private readonly Lock gate = new();
    private readonly CancellationTokenSource closing = new();
    private Task<IHost>? starting;

    /// <summary>Ends once the node can play. A start that failed is tried again.</summary>
    /// <exception cref="IOException">The message says what could not be reached or opened.</exception>
    public Task Start() => Running();

    public async ValueTask DisposeAsync()
    {
        if (closing.IsCancellationRequested)
            return;

        await closing.CancelAsync();
        await (starting ?? Task.CompletedTask).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (starting is { IsCompletedSuccessfully: true })
        {
            using var silo = await starting;
            using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(5));
            await silo.StopAsync(patience.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    public void Dispose() => DisposeAsync().AsTask().GetAwaiter().GetResult();

    internal async Task<IGrainFactory> Grains() => (await Running()).Services.GetRequiredService<IGrainFactory>();

    /// <summary>Throws unless storage answers.</summary>
    internal async Task CheckStorage()
    {
        var storage = (await Running()).Services.GetRequiredService<IGrainStorage>();
        await storage.ReadStateAsync("match", GrainId.Create("match", "health"), new GrainState<StoredText>(new()));
    }

    private Task<IHost> Running()
    {
        lock (gate)
        {
            if (starting is null or { IsFaulted: true })
                starting = Task.Run(StartSilo, closing.Token);
            return starting;
        }
    }

    private async Task<IHost> StartSilo()
    {
        IHost? silo = null;
        try
        {
            silo = await Silos.Build(options, closing.Token);
            await silo.StartAsync(closing.Token);
            return silo;
        }
        catch (Exception problem)
        {
            silo?.Dispose();
            var cause = problem is IOException ? problem.Message : $"online matches cannot start: {problem.Message}";
            if (!closing.IsCancellationRequested)
                options.OnFailedStart(cause);
            throw new IOException(cause, problem);
        }
    }
}
