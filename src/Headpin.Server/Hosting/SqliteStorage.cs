using Microsoft.Data.Sqlite;
using Orleans.Storage;

namespace Headpin.Server.Hosting;

/// <summary>Matches in one SQLite file, which several copies of the server can share.</summary>
internal sealed class SqliteStorage : IGrainStorage, IDisposable
{
    public const string FileName = "matches.db";

    private const int SecondsToWaitForLock = 3;

    // A commit returns only once it is on the disk.
    private const string Schema = """
        PRAGMA journal_mode = WAL;
        PRAGMA synchronous = FULL;
        CREATE TABLE IF NOT EXISTS matches (
          id TEXT PRIMARY KEY, etag TEXT NOT NULL, written INTEGER NOT NULL, json TEXT NOT NULL);
        """;

    private readonly SqliteConnection connection;
    private readonly TimeProvider clock;
    private readonly SemaphoreSlim turn = new(1);
    private DateTimeOffset nextSweep;

    private SqliteStorage(SqliteConnection connection, TimeProvider clock)
    {
        this.connection = connection;
        this.clock = clock;
    }

    /// <exception cref="IOException">The message names the file and the cause.</exception>
    public static SqliteStorage Open(string folder, TimeProvider clock)
    {
        var file = Path.Combine(folder, FileName);
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = file,
            Pooling = false,
            DefaultTimeout = SecondsToWaitForLock,
        };
        var storage = new SqliteStorage(new SqliteConnection(settings.ToString()), clock);
        try
        {
            Directory.CreateDirectory(folder);
            storage.connection.Open();
            storage.Execute(Schema);
            storage.SweepIfDue();
            return storage;
        }
        catch (Exception problem) when (problem is SqliteException or IOException or UnauthorizedAccessException)
        {
            storage.Dispose();
            throw new IOException($"cannot keep matches in {file}: {problem.Message}", problem);
        }
    }

    public Task ReadStateAsync<T>(string stateName, GrainId grainId, IGrainState<T> grainState) => InTurn(() =>
    {
        using var command = Command("SELECT etag, json FROM matches WHERE id = ?1", grainId.Key.ToString());
        using var row = command.ExecuteReader();
        var exists = row.Read();
        grainState.RecordExists = exists;
        grainState.ETag = exists ? row.GetString(0) : null;
        grainState.State = (T)(object)new StoredText { Text = exists ? row.GetString(1) : null };
    });

    public Task WriteStateAsync<T>(string stateName, GrainId grainId, IGrainState<T> grainState) => InTurn(() =>
    {
        const string Upsert = """
            INSERT INTO matches VALUES (?1, ?2, ?3, ?4)
            ON CONFLICT DO UPDATE SET etag = ?2, written = ?3, json = ?4 WHERE etag = ?5
            """;
        SweepIfDue();
        var etag = Guid.NewGuid().ToString("N");
        var now = clock.GetUtcNow().ToUnixTimeSeconds();
        var text = (grainState.State as StoredText)!.Text;
        if (Execute(Upsert, grainId.Key.ToString(), etag, now, text, grainState.ETag) == 0)
            throw new InconsistentStateException("Another server has changed this match since it was read.");

        grainState.ETag = etag;
        grainState.RecordExists = true;
    });

    public Task ClearStateAsync<T>(string stateName, GrainId grainId, IGrainState<T> grainState) =>
        throw new NotSupportedException("A match is removed only by being left idle.");

    public void Dispose()
    {
        connection.Dispose();
        turn.Dispose();
    }

    /// <summary>SQLite blocks, so its work is done off the grain's thread, one job at a time.</summary>
    private async Task InTurn(Action job)
    {
        await turn.WaitAsync().ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        try
        {
            job();
        }
        finally
        {
            turn.Release();
        }
    }

    private void SweepIfDue()
    {
        var now = clock.GetUtcNow();
        if (now < nextSweep)
            return;

        Execute("DELETE FROM matches WHERE written < ?1", now.AddDays(-OnlineLimits.IdleDays).ToUnixTimeSeconds());
        nextSweep = now.AddDays(1);
    }

    private int Execute(string sql, params object?[] values)
    {
        using var command = Command(sql, values);
        return command.ExecuteNonQuery();
    }

    private SqliteCommand Command(string sql, params object?[] values)
    {
        var command = new SqliteCommand(sql, connection);
        foreach (var (index, value) in values.Index())
            command.Parameters.AddWithValue($"?{index + 1}", value ?? DBNull.Value);
        return command;
    }
}
