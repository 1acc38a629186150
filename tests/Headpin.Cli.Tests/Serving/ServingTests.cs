using System.Net;
using System.Net.Sockets;
using System.Text;
using Headpin.Server;

namespace Headpin.Cli.Tests.Serving;

public sealed class ServingTests : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("headpin-");

    public void Dispose() => scratch.Delete(recursive: true);

    [Theory]
    [InlineData("/", "200 OK")]
    [InlineData("/../Headpin.Cli.deps.json", "404 Not Found")]
    [InlineData("/%2e%2e/Headpin.Cli.deps.json", "404 Not Found")]
    [InlineData("/bundle/", "404 Not Found")]
    public async Task The_server_gives_out_only_the_site_under_a_content_security_policy(string path, string status)
    {
        await using var server = SiteServer.Create(Site.Folder(), port: 0, onLocalNetwork: false);
        await server.StartAsync();

        // HttpClient would tidy the path before sending it.
        using var client = new TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, new Uri(server.Urls.First()).Port);
        await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes($"GET {path} HTTP/1.0\r\n\r\n"));
        using var reader = new StreamReader(client.GetStream());
        var response = await reader.ReadToEndAsync();

        Assert.StartsWith($"HTTP/1.1 {status}", response, StringComparison.Ordinal);
        Assert.Contains("Content-Security-Policy: default-src 'self'", response, StringComparison.Ordinal);
    }

    [Fact]
    public void A_port_that_is_taken_is_named()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        var port = ((IPEndPoint)taken.LocalEndpoint).Port;

        var outcome = Outcome.Of("--port", $"{port}", "--no-browser");

        Assert.Equal(ExitStatus.BadInput, outcome.Status);
        Assert.Contains($"port {port} is taken", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_export_replaces_an_earlier_export()
    {
        Outcome.Of("export-site", scratch.FullName);

        Assert.Equal(ExitStatus.Done, Outcome.Of("export-site", scratch.FullName).Status);
        Assert.True(File.Exists(Path.Combine(scratch.FullName, "index.html")));
    }

    [Fact]
    public void An_export_overwrites_nobody_elses_page()
    {
        var page = Path.Combine(scratch.FullName, "index.html");
        File.WriteAllText(page, "mine");

        Assert.Equal(ExitStatus.BadInput, Outcome.Of("export-site", scratch.FullName).Status);
        Assert.Equal("mine", File.ReadAllText(Assert.Single(Directory.GetFileSystemEntries(scratch.FullName))));
    }
}
