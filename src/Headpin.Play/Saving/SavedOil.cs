using Headpin.Physics;

namespace Headpin.Play.Saving;

internal static class SavedOil
{
    public static OilPattern Open(string id) =>
        OilPatterns.Find(id) ?? throw new FormatException($"there is no oil called '{id}'");
}
