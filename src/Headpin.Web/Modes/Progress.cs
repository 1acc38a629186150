using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Headpin.Play.Saving;
using Headpin.Web.Storage;

namespace Headpin.Web.Modes;

/// <summary>Where the modes keep their progress, and how a restored backup adds to it.</summary>
internal static class Progress
{
    public const string ChallengeKey = "challenge";
    public const string SkittlesKey = "skittles";

    public static void AddPlayServices(this IServiceCollection services) => services.AddSingleton<Matches.MatchStore>();

    public static void MergeOnRestore(SavedValues savedValues)
    {
        savedValues.MergeOnRestore(ChallengeKey, (ours, theirs) => Merge(ours, theirs, SavedJson.Default.SavedChallenge, (a, b) => a.Merged(b.Checked())));
        savedValues.MergeOnRestore(SkittlesKey, (ours, theirs) => Merge(ours, theirs, SavedJson.Default.SavedSkittles, (a, b) => a.Merged(b.Checked())));
    }

    private static string Merge<T>(string ours, string theirs, JsonTypeInfo<T> shape, Func<T, T, T> merge) =>
        JsonSerializer.Serialize(merge(JsonSerializer.Deserialize(ours, shape)!, JsonSerializer.Deserialize(theirs, shape)!), shape);
}
