using System.Globalization;

namespace Headpin.Records.Archive;

/// <summary>What tells a kept game from every other, on any device.</summary>
/// <param name="Series">The visit to the lanes that it belongs to. It holds no slash and no control character.</param>
/// <param name="Number">Which game of the series it is, from 1.</param>
/// <param name="Seat">The bowler's place in the order of play, from 1.</param>
public readonly record struct GameKey(string Series, int Number, int Seat)
{
    public const int MostGames = 99, MostSeats = 10, LongestSeries = 200;

    public bool IsValid =>
        Number is >= 1 and <= MostGames && Seat is >= 1 and <= MostSeats
        && Series.Length is > 0 and <= LongestSeries && !Series.Contains('/') && !Series.Any(char.IsControl);

    /// <summary>How the key of each game in a series begins.</summary>
    public static string PrefixOf(string series) => $"{series}/";

    /// <summary>Keys sort into the order of play, so the tenth seat is written as A.</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{PrefixOf(Series)}{Number:00}/{Seat:X}");

    internal static GameKey Parse(ReadOnlySpan<char> text) =>
        text is [_, .., '/', >= '0' and <= '9' and var tens, >= '0' and <= '9' and var units, '/', var seat]
        && seat is (>= '1' and <= '9') or 'A'
            ? new GameKey(text[..^5].ToString(), ((tens - '0') * 10) + units - '0', seat == 'A' ? 10 : seat - '0')
            : throw new FormatException("The key is not a game's.");
}
