using CsCheck;
using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Records.Tests;

/// <summary>Kept games for tests: one from its marks, or any at all.</summary>
internal static class Kept
{
    public static readonly DateOnly Day = new(2025, 3, 14);

    private static readonly Gen<Roll> AnyRoll = Gen.Frequency(
        (6, Gen.Int[0, 10].Select(Roll.Count)),
        (3, Gen.Select(Gen.Int[0, 1023], Gen.Int[0, 1023], (one, other) => Roll.Leaving(Rack.FromMask(one & other)))),
        (1, Gen.Int[1, 8].Select(Roll.Split)),
        (1, Gen.Const(Roll.Foul)));

    private static readonly Gen<Game> AnyGame =
        Gen.Select(Gen.OneOf(RuleSet.All.ToArray()), AnyRoll.Array[1, 80], (rules, rolls) =>
        rolls.Aggregate(Game.New(rules), (game, roll) => game.CanRoll(roll) ? game.Roll(roll) : game));

    public static readonly Gen<KeptGame> Any = Gen.Select(
        AnyGame,
        Gen.OneOf("A", "Bé", "=1+1", "'=A", "-", "@home", "Smith, \"Ace\"; Jr", "<b>名前</b>", "Total", "Low"),
        Gen.Int[0, 1500],
        Gen.Int[0, 90],
        Gen.Enum<Venue>(),
        Gen.Bool,
        (game, name, total, handicap, venue, isDated) => new KeptGame(new GameKey("s", 2, 3), name, game)
        {
            Total = total <= 300 ? total : null,
            Handicap = handicap,
            Venue = venue,
            Date = isDated ? Day : null,
            Started = 1_741_978_800_000,
            Changed = 1_741_978_860_000,
        });

    public static KeptGame Of(string marks, string bowler = "A", string series = "s", int number = 1, int seat = 1) =>
        new(new GameKey(series, number, seat), bowler, Notation.Parse(marks, RuleSet.TenPin)) { Date = Day };

    public static KeptGame Total(int total, string bowler = "A", string series = "s", int number = 1, int seat = 1) =>
        Of("", bowler, series, number, seat) with { Total = total };

    /// <summary>Everything about a game that a format must keep.</summary>
    public static string Facts(KeptGame kept) =>
        $"{kept.Key} {kept.Bowler} {kept.Venue} {kept.Game.Rules} {IsoDate.Write(kept.Date)} {kept.Started} {kept.Changed} +{kept.Handicap} "
        + $"{Notation.PrintWithLeaves(kept.Game)} = {kept.Score}";

    /// <summary>Checks the same thousand cases on every run.</summary>
    public static void ForAll<T>(this Gen<T> cases, Action<T> check)
    {
        var random = new PCG(1, 300);
        for (var i = 0; i < 1000; i++)
            check(cases.Generate(random, null, out _));
    }

    public static string Fixture(string name) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Fixtures", name));
}
