using System.Net;
using System.Net.Sockets;
using Headpin.Server.Matches;
using Orleans.Configuration;
using Orleans.Providers;
using Orleans.Runtime.Hosting;
using Orleans.Serialization;
using StackExchange.Redis;

namespace Headpin.Server.Hosting;

/// <summary>Sets up the Orleans silo that holds a node's matches: alone on SQLite, or in a cluster on Redis.</summary>
internal static class Silos
{
    /// <summary>It begins every Redis key, so changing it loses every stored match.</summary>
    private const string ServiceName = "headpin";

    /// <exception cref="IOException">The message says what could not be reached or opened.</exception>
    public static async Task<IHost> Build(NodeOptions options, CancellationToken closing)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        // Work that is cut short by Ctrl+C is no error worth printing.
        builder.Logging.AddFilter(level => level >= LogLevel.Error && !closing.IsCancellationRequested)
            .AddSimpleConsole(format => format.SingleLine = true)
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        builder.Services.AddSingleton(options);
        builder.Services.AddSerializer(serializer => serializer.AddAssembly(typeof(MatchGrain).Assembly));

        var address = Claimable(options.Cluster?.Silo ?? new IPEndPoint(IPAddress.Loopback, 0));
        var redis = options.Cluster is null ? null : await Connect(options.Cluster);
        var sqlite = redis is null ? SqliteStorage.Open(options.DataFolder, options.Clock) : null;
        builder.UseOrleans(silo =>
        {
            silo.ConfigureEndpoints(address.Address, address.Port, gatewayPort: 0);
            silo.Configure<ClusterOptions>(cluster => cluster.ServiceId = cluster.ClusterId = ServiceName);
            silo.Configure<SiloMessagingOptions>(messaging => messaging.ResponseTimeout = TimeSpan.FromSeconds(5));
            silo.Configure<GrainCollectionOptions>(grains => grains.CollectionAge = TimeSpan.FromMinutes(2));
            if (redis is not null)
            {
                UseRedis(silo, redis);
                return;
            }

            silo.UseDevelopmentClustering(address);
            silo.Services.AddGrainStorage(ProviderConstants.DEFAULT_STORAGE_PROVIDER_NAME, (_, _) => sqlite!);
        });
        return builder.Build();
    }

    private static void UseRedis(ISiloBuilder silo, ConnectionMultiplexer redis)
    {
        // The providers share one connection, which the silo's services close when they are disposed.
        silo.Services.AddSingleton<IConnectionMultiplexer>(_ => redis);
        silo.UseRedisClustering(membership =>
        {
            membership.ConfigurationOptions = new();
            membership.CreateMultiplexer = _ => Task.FromResult<(IConnectionMultiplexer, bool)>((redis, true));
        });
        silo.AddRedisGrainStorageAsDefault(settings => settings.Configure<IConnectionMultiplexer>((storage, shared) =>
        {
            storage.ConfigurationOptions = new();
            storage.CreateMultiplexer = _ => Task.FromResult((shared, true));
            storage.GrainStorageSerializer = new StoredTextSerializer();
            storage.EntryExpiry = TimeSpan.FromDays(OnlineLimits.IdleDays);
        }));

        // Orleans's defaults give a dead node 15 s or more, and its matches stand still until it is given up.
        // Much quicker than this, and a node that merely stalls is given up too.
        silo.Configure<ClusterMembershipOptions>(membership =>
        {
            membership.ProbeTimeout = TimeSpan.FromSeconds(2);
            membership.MaxProbeTimeout = TimeSpan.FromSeconds(2.5);
            membership.NumMissedProbesLimit = 3;
            membership.TableRefreshTimeout = TimeSpan.FromSeconds(5);
            membership.IAmAliveTablePublishTimeout = TimeSpan.FromSeconds(5);
        });
    }

    private static async Task<ConnectionMultiplexer> Connect(ClusterPlace cluster)
    {
        var settings = new ConfigurationOptions
        {
            EndPoints = { cluster.Redis },
            Password = cluster.RedisPassword,
            // While Redis is away, a request is refused at once, and the node tries to get back twice a second.
            BacklogPolicy = BacklogPolicy.FailFast,
            ReconnectRetryPolicy = new LinearRetry(500),
            AsyncTimeout = 4000,
        };
        try
        {
            return await ConnectionMultiplexer.ConnectAsync(settings);
        }
        catch (RedisConnectionException problem)
        {
            var where = $"{cluster.Redis.Host}:{cluster.Redis.Port}";
            throw new IOException($"cannot connect to Redis at {where}. Check its address and password.", problem);
        }
    }

    /// <summary>Tries the silo's address, for a clear error now and a real port in place of 0.</summary>
    private static IPEndPoint Claimable(IPEndPoint address)
    {
        try
        {
            using var trial = new TcpListener(address);
            trial.Start();
            return (IPEndPoint)trial.LocalEndpoint;
        }
        catch (SocketException problem)
        {
            throw new IOException($"cannot listen for other nodes on {address}: {problem.Message}.", problem);
        }
    }
}
