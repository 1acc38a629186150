using System.CommandLine;
using System.Net;
using Headpin.Server;
using Headpin.Server.Hosting;

namespace Headpin.Cli.Serving;

internal sealed class ServeOptions
{
    /// <summary>Not a flag, which anyone on the computer could read in the list of processes.</summary>
    private const string PasswordVariable = "HEADPIN_REDIS_PASSWORD";

    private readonly Option<int> port = Listening.PortOption();
    private readonly Option<string?> data = Listening.DataOption();

    private readonly Option<string?> host =
        Text("--host", "ADDRESS", "The address to listen on, if not loopback. 0.0.0.0 is every one.");

    private readonly Option<string?> redis =
        Text("--redis", "HOST:PORT", $"Join the cluster that uses this Redis. Put any password in {PasswordVariable}.");

    private readonly Option<string?> siloHost =
        Text("--silo-host", "ADDRESS", "The private address at which other nodes reach this one, if not loopback.");

    private readonly Option<int?> siloPort = new("--silo-port")
    {
        Description = "The port on which other nodes reach this one. --redis needs it.",
        HelpName = "N",
    };

    private readonly Option<string[]> proxies = new("--proxy")
    {
        Description = "A reverse proxy whose X-Forwarded-For header is believed.",
        HelpName = "ADDRESS",
    };

    private readonly Option<int> matchesAnHour = new("--matches-per-hour")
    {
        Description = "How many matches one address may create in an hour.",
        HelpName = "N",
        DefaultValueFactory = _ => OnlineLimits.MatchesAnHour,
    };

    public void AddTo(Command command)
    {
        foreach (var option in (Option[])[port, host, data, redis, siloPort, siloHost, proxies, matchesAnHour])
            command.Add(option);
        command.Validators.Add(given =>
        {
            bool Has(Option option) => given.GetResult(option) is not null;
            if (Has(redis) && !Has(siloPort))
                given.AddError("--redis needs --silo-port, the port on which other nodes reach this one.");
            if (!Has(redis) && (Has(siloPort) || Has(siloHost)))
                given.AddError("--silo-port and --silo-host are for a cluster, and need --redis.");
        });
    }

    public IPEndPoint Address(ParseResult parsed) =>
        new(Ip(host.Name, parsed.GetValue(host)), Listening.Port(port.Name, parsed.GetValue(port)));

    public NodeOptions Node(ParseResult parsed) => new(Listening.DataFolder(parsed.GetValue(data)))
    {
        Cluster = parsed.GetValue(redis) is { } server ? Cluster(parsed, server) : null,
        Proxies = [.. (parsed.GetValue(proxies) ?? []).Select(proxy => Ip(proxies.Name, proxy))],
        MatchesAnHour = parsed.GetValue(matchesAnHour) is > 0 and var most
            ? most
            : throw new BadInputException($"{matchesAnHour.Name} must be at least 1."),
    };

    private static Option<string?> Text(string name, string shape, string description) =>
        new(name) { Description = description, HelpName = shape };

    private static IPAddress Ip(string option, string? text) =>
        text is null or "localhost" ? IPAddress.Loopback
        : IPAddress.TryParse(text, out var address) ? address
        : throw new BadInputException($"{option} takes an IP address, such as 10.0.0.5, not '{text}'.");

    private ClusterPlace Cluster(ParseResult parsed, string server)
    {
        var isHostAndPort = Uri.TryCreate($"redis://{server}", UriKind.Absolute, out var uri)
            && uri is { Port: > 0, UserInfo: "", PathAndQuery: "/" };
        // The text is not repeated, in case someone has put a password in it.
        if (!isHostAndPort)
            throw new BadInputException("--redis takes a host and a port, such as 10.0.0.2:6379.");

        var silo = Ip(siloHost.Name, parsed.GetValue(siloHost));
        if (silo.Equals(IPAddress.Any) || silo.Equals(IPAddress.IPv6Any))
            throw new BadInputException("--silo-host must be one address, which the other nodes can reach.");

        var place = new ClusterPlace(
            new DnsEndPoint(uri!.IdnHost, uri.Port),
            new IPEndPoint(silo, Listening.Port(siloPort.Name, parsed.GetValue(siloPort)!.Value)));
        return place.WithPassword(Environment.GetEnvironmentVariable(PasswordVariable));
    }
}
