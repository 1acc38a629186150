using Headpin.Records.Keeping;
using Headpin.Rules;

namespace Headpin.Records.Tests;

/// <summary>Drives a scorekeeper by its keys.</summary>
internal static class Keepers
{
    public const string NineFrames = "XXXXXXXXX";

    public static Scorekeeper Start(int bowlers = 1, RuleSet? rules = null) => new(Series.Start(
        "s", new Lineup(
            [.. "ABCDEFGH"[..bowlers].Select(name => new Bowler($"{name}"))],
            rules ?? RuleSet.TenPin,
            false), Kept.Day, 0));

    public static Scorekeeper Press(this Scorekeeper keeper, string keys) =>
        keys.Replace(" ", "", StringComparison.Ordinal).Aggregate(
        keeper, (now, key) => now.Enter(
            Keypad.RollOf(key, now.Facing!) ?? throw new InvalidOperationException($"{key} is not enabled.")));

    public static string Enabled(this Scorekeeper keeper) =>
        string.Concat("123456789X/-F".Where(key => keeper.Facing is { } game && Keypad.RollOf(key, game) is not null));

    /// <summary>The open game, a bowler at a time.</summary>
    public static string Card(this Scorekeeper keeper) =>
        string.Join(" | ", keeper.Lines.Select(line => line.Total is { } total ? $"={total}" : $"{line.Game}"));
}
