using System.Globalization;

namespace Headpin.Play.Skittles;

/// <summary>A layout and the score to beat on it, as a link holds them: <c>20270301.14</c>.</summary>
public sealed record SkittlesLink(int Seed, int? ToBeat = null)
{
    /// <summary>Null when the text is not a link.</summary>
    public static SkittlesLink? Parse(string text) => text.Split('.').Select(Number).ToArray() switch
    {
        [{ } seed] => new(seed),
        [{ } seed, <= SkittlesLayout.PinCount and var score] => new(seed, score),
        _ => null,
    };

    public override string ToString() => ToBeat is null ? $"{Seed}" : $"{Seed}.{ToBeat}";

    private static int? Number(string digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
