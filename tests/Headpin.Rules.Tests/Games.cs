namespace Headpin.Rules.Tests;

/// <summary>Games in scoresheet notation.</summary>
internal static class Games
{
    public const string NineEmptyFrames = "-- -- -- -- -- -- -- -- --";

    public static Game Bowl(string marks, string rules = "tenpin") => Notation.Parse(marks, RuleSet.Find(rules)!);

    public static Game Tenth(string marks) => Bowl($"{NineEmptyFrames} {marks}");

    public static Rack Pins(string pins) => Rack.TryParse(pins, out var rack) ? rack : throw new FormatException(pins);

    public static string Totals(Game game) => string.Join(' ', game.Frames.Select(frame => frame.Total)).Trim();
}
