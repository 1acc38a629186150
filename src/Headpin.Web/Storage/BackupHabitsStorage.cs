using Headpin.Records.Backups;

namespace Headpin.Web.Storage;

/// <summary>The saved value that remembers the last backup.</summary>
internal static class BackupHabitsStorage
{
    public const string Key = "backups";

    public static async Task<BackupHabits> LoadBackupHabits(this SavedValues savedValues) =>
        await savedValues.Load(Key, BackupHabitsJson.Default.BackupHabits, habits => habits.Checked())
            ?? BackupHabits.Default;

    public static async Task ChangeBackupHabits(
        this SavedValues savedValues, Func<BackupHabits, BackupHabits> change) =>
        await savedValues.Save(
            Key, change(await savedValues.LoadBackupHabits()), BackupHabitsJson.Default.BackupHabits);
}
