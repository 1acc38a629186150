using System.Net;
using System.Net.Sockets;
using System.Threading.RateLimiting;
using Headpin.Server.Hosting;

namespace Headpin.Server.Api;

/// <summary>Counts what one node has given out. Nothing queues: past a limit, the lease is refused at once.</summary>
internal sealed class Quotas(NodeOptions options) : IDisposable
{
    private readonly PartitionedRateLimiter<string> matches = PartitionedRateLimiter.Create<string, string>(
        address => RateLimitPartition.GetFixedWindowLimiter(
            address, _ => new() { PermitLimit = options.MatchesAnHour, Window = TimeSpan.FromHours(1) }));

    private readonly PartitionedRateLimiter<string> listeners = PartitionedRateLimiter.Create<string, string>(
        match => RateLimitPartition.GetConcurrencyLimiter(
            match, _ => new() { PermitLimit = OnlineLimits.ListenersToAMatch }));

    private readonly ConcurrencyLimiter allListeners = new(new() { PermitLimit = OnlineLimits.ListenersToANode });

    public RateLimitLease MatchFrom(IPAddress? address) => matches.AttemptAcquire(Household(address));

    public RateLimitLease ListenerTo(string match) => listeners.AttemptAcquire(match);

    public RateLimitLease AnyListener() => allListeners.AttemptAcquire();

    public void Dispose()
    {
        matches.Dispose();
        listeners.Dispose();
        allListeners.Dispose();
    }

    /// <summary>One IPv6 subscriber has a whole /64 to choose from.</summary>
    private static string Household(IPAddress? address) => address switch
    {
        { IsIPv4MappedToIPv6: true } => $"{address.MapToIPv4()}",
        { AddressFamily: AddressFamily.InterNetworkV6 } => Convert.ToHexString(address.GetAddressBytes(), 0, 8),
        _ => $"{address}",
    };
}
