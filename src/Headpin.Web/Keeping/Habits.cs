using Headpin.Records.Keeping;
using Headpin.Web.Storage;

namespace Headpin.Web.Keeping;

/// <summary>The scorekeeper's place on the shelf.</summary>
internal static class Habits
{
    private const string Key = "keeper";

    public static async Task<KeeperHabits> LoadHabits(this Shelf shelf) =>
        await shelf.Load(Key, KeeperJson.Default.KeeperHabits, habits => habits.With(habits.ToLineup())) ?? KeeperHabits.Default;

    /// <summary>Starts from what is stored now, as another tab may have changed it.</summary>
    public static async Task ChangeHabits(this Shelf shelf, Func<KeeperHabits, KeeperHabits> change) =>
        await shelf.Save(Key, change(await shelf.LoadHabits()), KeeperJson.Default.KeeperHabits);
}
