using Microsoft.AspNetCore.Components;

namespace Headpin.Web.Controls;

/// <summary>
/// A component that listens to things which outlive it, and starts work that no event handler awaits.
/// </summary>
public abstract class OwningListener : ComponentBase, IDisposable
{
    private Action? stop;

    public void Dispose()
    {
        stop?.Invoke();
        GC.SuppressFinalize(this);
    }

    protected void Listen(Action start, Action stop)
    {
        start();
        OnDispose(stop);
    }

    protected void OnDispose(Action action) => stop += action;

    /// <summary>A failure reaches the page's error notice, as it would from an event handler.</summary>
    protected async void Run(Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (OperationCanceledException)
        {
            // The player has left the screen.
        }
        catch (Exception problem)
        {
            await DispatchExceptionAsync(problem);
        }
    }
}
