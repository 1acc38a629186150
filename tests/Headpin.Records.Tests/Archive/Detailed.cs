using CsCheck;
using Headpin.Records.Archive;

namespace Headpin.Records.Tests;

/// <summary>Kept games with everything that version 2 of the formats adds.</summary>
internal static class Detailed
{
    private static readonly Gen<string> AnyText =
        Gen.OneOf("", "", "Tuesday", "11-12", "'3/4", "=SUM(A1)", "a, \"b\"; c", "名前", "'", "0");

    private static readonly Gen<SeriesFacts> AnyFacts =
        AnyText.Array[6].Select(text => new SeriesFacts(text[0], text[1], text[2], text[3], text[4], text[5]));

    private static readonly Gen<MatchTerms> AnyMatch = Gen.Select(
        AnyText, AnyText, Gen.Int[1, 9], Gen.Int[1, 2], Gen.Int[1, 2], Gen.Bool,
        (team, opponents, games, each, overall, byTotal) =>
            new MatchTerms(team, opponents, games, each, overall, byTotal));

    private static readonly Gen<KeptGame> AnyAlone = Gen.Select(
        Kept.Any, AnyFacts, Gen.Int[-1, 2], Gen.Int[0, 300].Nullable(), Gen.Int[1, 10],
        (kept, facts, level, average, seat) => kept with
        {
            Key = kept.Key with { Seat = seat },
            Facts = facts,
            Level = KeptLevels.All.ElementAtOrDefault(level),
            Average = average,
        });

    private static readonly Gen<KeptGame> AnyInMatch = Gen.Select(
        AnyAlone, AnyMatch, Gen.Enum<TeamSide>(), Gen.Enum<SeatRole>(), Gen.Int[0, 300].Nullable(),
        (kept, match, side, role, given) => kept with { Match = match, Side = side, Role = role, GivenScore = given });

    public static Gen<KeptGame> Any { get; } = Gen.OneOf(AnyAlone, AnyInMatch);

    /// <summary>Everything about a game that a format must keep.</summary>
    public static string Describe(KeptGame kept) =>
        $"{Kept.Facts(kept)} {kept.Facts} {kept.Level} {kept.Match} "
        + $"{kept.Side} {kept.Role} {kept.Average} {kept.GivenScore}";

    /// <summary>What is left of that where a format has no place for the times.</summary>
    public static string Timeless(KeptGame kept) => Describe(kept with { Started = 0, Changed = 0 });
}
