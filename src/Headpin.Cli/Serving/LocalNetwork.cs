using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using QRCoder;

namespace Headpin.Cli.Serving;

/// <summary>Tells phones on the same network where the game is.</summary>
internal static class LocalNetwork
{
    /// <summary>An adapter with a gateway comes first: the others usually belong to virtual machines.</summary>
    public static IEnumerable<IPAddress> Addresses() => NetworkInterface.GetAllNetworkInterfaces()
        .Where(adapter => adapter.OperationalStatus != OperationalStatus.Down)
        .Where(adapter => adapter.NetworkInterfaceType != NetworkInterfaceType.Loopback)
        .Select(adapter => adapter.GetIPProperties())
        .OrderBy(adapter => adapter.GatewayAddresses.Count == 0)
        .SelectMany(adapter => adapter.UnicastAddresses)
        .Select(unicast => unicast.Address)
        .Where(address => address.AddressFamily == AddressFamily.InterNetwork);

    public static void Announce(Terminal terminal, int port)
    {
        var urls = Addresses().Select(address => $"http://{address}:{port}/").ToList();
        if (urls.Count == 0)
        {
            terminal.Complain("this computer is on no local network, so no other device can join.");
            return;
        }

        terminal.Text.WriteLine($"On this network: {string.Join(" or ", urls)}");
        using var code = QRCodeGenerator.GenerateQrCode(urls[0], QRCodeGenerator.ECCLevel.L);
        using var drawing = new AsciiQRCode(code);
        terminal.Text.WriteLine(drawing.GetGraphicSmall());
    }
}
