using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using Headpin.Server;
using Headpin.Server.Hosting;
using Microsoft.Extensions.Hosting;

namespace Headpin.Cli.Serving;

internal static class PlayCommand
{
    public static Command Create(Terminal terminal)
    {
        var port = Listening.PortOption();
        var lan = new Option<bool>("--lan")
        {
            Description = "Also listen on the local network, and print a QR code for phones.",
        };
        var noBrowser = new Option<bool>("--no-browser") { Description = "Do not open a browser." };
        var data = Listening.DataOption();
        var command = new Command("play", "Serve the game and open it. This is what 'headpin' alone does.")
        {
            port, lan, noBrowser, data,
        };
        command.SetAction(parsed => Serve(
            terminal,
            Listening.Port(port.Name, parsed.GetValue(port)),
            Listening.DataFolder(parsed.GetValue(data)),
            onLocalNetwork: parsed.GetValue(lan),
            opensBrowser: !parsed.GetValue(noBrowser)));
        return command;
    }

    private static int Serve(Terminal terminal, int port, string dataFolder, bool onLocalNetwork, bool opensBrowser)
    {
        var address = new IPEndPoint(onLocalNetwork ? IPAddress.IPv6Any : IPAddress.Loopback, port);
        var online = new NodeOptions(dataFolder)
        {
            SharedAddress = () => onLocalNetwork ? LocalNetwork.Addresses().FirstOrDefault() : null,
            OnFailedStart = terminal.Complain,
        };
        using var server = SiteServer.Create(Site.Folder(), address, online);
        port = Listening.Start(server, address);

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
