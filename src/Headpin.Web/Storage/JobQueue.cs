namespace Headpin.Web.Storage;

/// <summary>Runs jobs one at a time in the order given, each starting from what the last left.</summary>
internal sealed class JobQueue
{
    private Task last = Task.CompletedTask;

    public Task<T> Take<T>(Func<Task<T>> job)
    {
        var turn = After(last, job);
        last = turn;
        return turn;
    }

    private static async Task<T> After<T>(Task earlier, Func<Task<T>> job)
    {
        // An earlier job's failure is its own caller's to see.
        await earlier.ConfigureAwait(
            ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        return await job();
    }
}
