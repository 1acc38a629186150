namespace Headpin.Play.Saving;

internal static class BestsOf
{
    public static Dictionary<string, int> Both(
        IReadOnlyDictionary<string, int> ours, IReadOnlyDictionary<string, int> theirs, Func<int, int, int> better) =>
        ours.Concat(theirs)
            .GroupBy(best => best.Key, best => best.Value)
            .ToDictionary(same => same.Key, same => same.Aggregate(better));
}
