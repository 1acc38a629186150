using Microsoft.Data.Sqlite;

namespace Headpin.Cli.Tests.Scoring;

/// <summary>The fixture's PinPal backup, as it is or after some SQL.</summary>
internal static class PinPalFile
{
    public static byte[] Bytes =>
        File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Fixtures", "android.pinpal"));

    public static byte[] After(string sql)
    {
        using var file = new ScratchFile();
        File.WriteAllBytes(file.Path, Bytes);
        using (var connection = new SqliteConnection($"Data Source={file.Path};Pooling=false"))
        {
            connection.Open();
            using var command = new SqliteCommand(sql, connection);
            command.ExecuteNonQuery();
        }

        return File.ReadAllBytes(file.Path);
    }
}
