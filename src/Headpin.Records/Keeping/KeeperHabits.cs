using System.Text.Json.Serialization;
using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Records.Keeping;

/// <summary>What the scorekeeper remembers from last time, as it is stored.</summary>
/// <param name="Series">The series last started on this device, or null.</param>
/// <param name="ByPins">Whether balls are entered by the pins left standing, not on the keypad.</param>
/// <param name="HandicapRule">As a league writes it, such as "90% of 220".</param>
public sealed record KeeperHabits(
    int Version, IReadOnlyList<Bowler> Bowlers, string Rules, bool HasHandicap, string? Series, bool ByPins, string HandicapRule)
{
    public static KeeperHabits Default { get; } = new(1, Lineup.Default.Bowlers, RuleSet.TenPin.Id, false, null, false, "90% of 220");

    /// <exception cref="FormatException">The stored value is damaged.</exception>
    public Lineup ToLineup() =>
        Bowlers.Count is >= 1 and <= Lineup.MostBowlers && Bowlers.All(bowler => bowler is { Handicap: >= 0 and <= KeptGame.HighestScore })
        && RuleSet.Find(Rules) is { } rules
            ? new Lineup(Bowlers, rules, HasHandicap)
            : throw new FormatException("The last line-up cannot be read.");

    public KeeperHabits With(Lineup lineup) =>
        this with { Bowlers = lineup.Bowlers, Rules = lineup.Rules.Id, HasHandicap = lineup.HasHandicap };
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(KeeperHabits))]
public sealed partial class KeeperJson : JsonSerializerContext;
