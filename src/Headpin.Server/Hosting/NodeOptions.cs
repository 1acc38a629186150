using System.Net;

namespace Headpin.Server.Hosting;

/// <summary>How one server hosts online matches.</summary>
/// <param name="DataFolder">Where the SQLite database is kept, unless this is a node of a cluster.</param>
public sealed record NodeOptions(string DataFolder)
{
    public ClusterPlace? Cluster { get; init; }

    public int MatchesAnHour { get; init; } = OnlineLimits.MatchesAnHour;

    /// <summary>The reverse proxies whose X-Forwarded-For is believed.</summary>
    public IReadOnlyList<IPAddress> Proxies { get; init; } = [];

    /// <summary>This computer's address on the local network, for links that are made on the computer itself.</summary>
    public Func<IPAddress?> SharedAddress { get; init; } = () => null;

    /// <summary>Told why the node could not start, which players are not.</summary>
    public Action<string> OnFailedStart { get; init; } = _ => { };

    public TimeProvider Clock { get; init; } = TimeProvider.System;
}

/// <summary>Where a node finds the others, and they find it.</summary>
public sealed record ClusterPlace(DnsEndPoint Redis, IPEndPoint Silo)
{
    /// <summary>Not public, so that printing the record cannot give it away.</summary>
    internal string? RedisPassword { get; private init; }

    public ClusterPlace WithPassword(string? password) => this with { RedisPassword = password };
}
