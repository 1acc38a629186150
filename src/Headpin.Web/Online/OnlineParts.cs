using System.Runtime.InteropServices.JavaScript;
using Headpin.Physics;
using Microsoft.AspNetCore.Components.WebAssembly.Services;

namespace Headpin.Web.Online;

public enum Availability
{
    Ready,
    PlainHost,
    Unreachable,
    Outdated,
}

/// <summary>Fetches online play when it is first used. Until then, no type of Headpin.Online may be touched.</summary>
internal static partial class OnlineParts
{
    public const string TicketsKey = "headpin-online-tickets";

    private static Task? script;
    private static Task? assembly;

    /// <summary>The server's address on the local network, if it listens there.</summary>
    public static string? SharedAddress { get; private set; }

    /// <summary>Whether this browser has a match that is not done with, told without fetching anything.</summary>
    public static bool HasLiveTickets()
    {
        try
        {
            return Stored(TicketsKey)?.Contains("\"isDone\":false", StringComparison.Ordinal) == true;
        }
        catch (JSException)
        {
            return false;
        }
    }

    public static async Task<Availability> Fetch(LazyAssemblyLoader loader)
    {
        if (!await Succeeds(script ??= FetchScript()))
            return Availability.Unreachable;

        if ((await OnlineScript.Probe()).Split(' ') is not [{ Length: > 0 } edition, var address])
            return Availability.Unreachable;
        if (edition != $"{Simulator.Edition}")
            return edition == "none" ? Availability.PlainHost : Availability.Outdated;

        SharedAddress = address is "" ? null : address;
        // The server has just answered, so a file that fails its hash is from a later release than this page.
        var isLoaded = await Succeeds(assembly ??= loader.LoadAssembliesAsync(["Headpin.Online.wasm"]));
        return isLoaded ? Availability.Ready : Availability.Outdated;
    }

    private static async Task FetchScript()
    {
        await JSHost.ImportAsync(OnlineScript.Module, "../bundle/online.js");
        await OnlineScript.AddStyles();
    }

    private static async Task<bool> Succeeds(Task download)
    {
        try
        {
            await download;
            return true;
        }
        catch (JSException)
        {
            return false;
        }
    }

    [JSImport("globalThis.localStorage.getItem")]
    private static partial string? Stored(string key);
}
