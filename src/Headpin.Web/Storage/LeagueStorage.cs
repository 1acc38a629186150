using System.Text.Json;
using Headpin.Records.Leagues;

namespace Headpin.Web.Storage;

/// <summary>The saved value that holds the leagues' rules.</summary>
internal static class LeagueStorage
{
    public const string Key = "leagues";

    public static async Task<LeagueBook> LoadLeagues(this SavedValues savedValues) =>
        await savedValues.Load(Key, LeagueJson.Default.LeagueBook, book => book.Checked()) ?? LeagueBook.Empty;

    /// <summary>Starts from what is stored now, as another tab may have changed it.</summary>
    public static async Task ChangeLeagues(this SavedValues savedValues, Func<LeagueBook, LeagueBook> change)
    {
        SaveResult result;
        do
            result = await savedValues.Save(
                Key, change(await savedValues.LoadLeagues()), LeagueJson.Default.LeagueBook);
        while (result == SaveResult.Conflict);
    }

    public static string Merge(string stored, string incoming) =>
        JsonSerializer.Serialize(Open(stored).Merged(Open(incoming)), LeagueJson.Default.LeagueBook);

    private static LeagueBook Open(string json) =>
        JsonSerializer.Deserialize(json, LeagueJson.Default.LeagueBook)!.Checked();
}
