using System.Text.Json.Serialization;

namespace Headpin.Records.Backups;

/// <summary>What one device remembers about keeping its games safe, as it is stored. No backup carries it.</summary>
/// <param name="LastBackup">When a backup was last saved here, in Unix milliseconds, or null.</param>
/// <param name="IsWarned">Whether the player has put away the warning that the browser may erase the games.</param>
public sealed record BackupHabits(int Version, long? LastBackup, bool IsWarned)
{
    public static BackupHabits Default { get; } = new(1, null, false);

    /// <exception cref="FormatException">The stored value is damaged.</exception>
    public BackupHabits Checked() => LastBackup is < 0 or > BackedUpGame.LatestTime
        ? throw new FormatException("The time of the last backup cannot be one.")
        : this;
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(BackupHabits))]
public sealed partial class BackupHabitsJson : JsonSerializerContext;
