using System.Globalization;
using Headpin.Logs.PinPal;
using Microsoft.Data.Sqlite;

namespace Headpin.Cli.Scoring;

/// <summary>Opens a private copy of a database, as it may have come on standard input or after other bytes.</summary>
internal sealed class NativeSqliteFile : ISqliteFile
{
    private readonly string path = Path.GetTempFileName();
    private readonly SqliteConnection connection;

    public NativeSqliteFile(byte[] content)
    {
        File.WriteAllBytes(path, content);
        var settings =
            new SqliteConnectionStringBuilder { DataSource = path, Mode = SqliteOpenMode.ReadOnly, Pooling = false };
        connection = new SqliteConnection(settings.ConnectionString);
    }

    public string[] Query(string sql)
    {
        try
        {
            connection.Open();
            using var command = new SqliteCommand(sql, connection);
            using var rows = command.ExecuteReader();
            var cells = new List<string>();
            while (rows.Read())
            {
                for (var column = 0; column < rows.FieldCount; column++)
                    cells.Add(Convert.ToString(rows.GetValue(column), CultureInfo.InvariantCulture) ?? "");
            }

            return [.. cells];
        }
        catch (SqliteException fault)
        {
            throw new InvalidDataException(fault.Message, fault);
        }
    }

    public void Dispose()
    {
        connection.Dispose();
        File.Delete(path);
    }
}
