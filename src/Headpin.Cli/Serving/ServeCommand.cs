using System.CommandLine;
using System.Net;
using Headpin.Server;
using Headpin.Server.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Headpin.Cli.Serving;

internal static class ServeCommand
{
    public static Command Create(Terminal terminal)
    {
        var options = new ServeOptions();
        var command = new Command("serve", "Host the game and online matches for others, without opening a browser.");
        options.AddTo(command);
        command.SetAction(parsed => Serve(terminal, options.Address(parsed), options.Node(parsed)));
        return command;
    }

    private static int Serve(Terminal terminal, IPEndPoint address, NodeOptions online)
    {
        using var server = SiteServer.Create(Site.Folder(), address, online);
        var port = Listening.Start(server, address);

        // Unlike a player, who would rather have the rest of the game, a host wants to hear at once of bad storage.
        var starting = server.Services.GetRequiredService<Node>().Start();
        try
        {
            starting.Wait(server.Lifetime.ApplicationStopping);
        }
        catch (AggregateException problem) when (problem.InnerException is IOException cause)
        {
            throw new BadInputException(cause.Message);
        }
        catch (OperationCanceledException)
        {
            return ExitStatus.Done;
        }

        var place = online.Cluster is { Redis: var redis } ? $"Redis at {redis.Host}:{redis.Port}" : online.DataFolder;
        terminal.Text.WriteLine($"Headpin is at http://{new IPEndPoint(address.Address, port)}/");
        terminal.Text.WriteLine($"Matches are kept in {Terminal.Printable(place)}");
        terminal.Text.WriteLine("Press Ctrl+C to stop.");
        terminal.Text.Flush();
        server.WaitForShutdown();
        return ExitStatus.Done;
    }
}
