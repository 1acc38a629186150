using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net.Sockets;
using Microsoft.AspNetCore.Connections;
using Microsoft.Extensions.Hosting;
using Headpin.Server;

namespace Headpin.Cli.Serving;

internal static class PlayCommand
{
    /// <summary>Never change it: a browser keeps saved games by origin, and the port is part of the origin.</summary>
    private const int DefaultPort = 10300;

    public static Command Create(Terminal terminal)
    {
        var port = new Option<int>("--port") { Description = "The port to listen on; 0 takes any free one.", DefaultValueFactory = _ => DefaultPort };
        var lan = new Option<bool>("--lan") { Description = "Also listen on the local network, and print a QR code for phones." };
        var noBrowser = new Option<bool>("--no-browser") { Description = "Do not open a browser." };
        var command = new Command("play", "Serve the game and open it. This is what 'headpin' alone does.") { port, lan, noBrowser };
        command.SetAction(parsed => Serve(terminal, parsed.GetValue(port), parsed.GetValue(lan), !parsed.GetValue(noBrowser)));
        return command;
    }

    private static int Serve(Terminal terminal, int port, bool onLocalNetwork, bool opensBrowser)
    {
        if (port is < 0 or > ushort.MaxValue)
            throw new BadInputException($"--port must be 0 to {ushort.MaxValue}, not {port}.");

        using var server = SiteServer.Create(Site.Folder(), port, onLocalNetwork);
        try
        {
            server.Start();
        }
        catch (IOException problem) when (problem.InnerException is AddressInUseException)
        {
            throw new BadInputException(
                $"port {port} is taken. If Headpin is already running, open http://localhost:{port}/. Otherwise choose another with --port; "
                + "a browser keeps separate saved games for each port.");
        }
        catch (SocketException problem)
        {
            throw new BadInputException($"cannot listen on port {port}: {problem.Message}.");
        }

        port = new Uri(server.Urls.First()).Port;
        var url = $"http://localhost:{port}/";
        terminal.Text.WriteLine($"Headpin is at {url}");
        if (onLocalNetwork)
            LocalNetwork.Announce(terminal, port);
        terminal.Text.WriteLine("Press Ctrl+C to stop.");
        terminal.Text.Flush();

        if (opensBrowser)
            Open(url, terminal);
        server.WaitForShutdown();
        return ExitStatus.Done;
    }

    private static void Open(string url, Terminal terminal)
    {
        try
        {
            Process.Start(new ProcessStartInfo(url) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Complain("no browser could be started. Open the address yourself.");
        }
    }
}
