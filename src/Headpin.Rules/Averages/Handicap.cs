using System.Globalization;

namespace Headpin.Rules;

/// <summary>
/// A league's handicap rule: a percentage of the gap between a bowler's average and a basis, such as 90% of 230.
/// </summary>
public readonly record struct Handicap
{
    private const int MostPercent = 100, HighestBasis = 300;

    /// <summary>The rule "<paramref name="percent"/>% of <paramref name="basis"/>".</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The percentage is not from 0 to 100, or the basis is not from 0 to 300.
    /// </exception>
    public Handicap(int percent, int basis)
    {
        Percent = percent is >= 0 and <= MostPercent
            ? percent
            : throw new ArgumentOutOfRangeException(nameof(percent), percent, "Must be from 0 to 100.");
        Basis = basis is >= 0 and <= HighestBasis
            ? basis
            : throw new ArgumentOutOfRangeException(nameof(basis), basis, "Must be from 0 to 300.");
    }

    /// <summary>How much of the gap is made up, from 0 to 100.</summary>
    public int Percent { get; }

    /// <summary>The average at which the handicap is nothing.</summary>
    public int Basis { get; }

    /// <summary>Reads <c>90%of230</c>, with or without spaces and the percent sign.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Handicap handicap)
    {
        handicap = default;
        var of = text.IndexOf("of", StringComparison.OrdinalIgnoreCase);
        if (of < 0 || !TryNumber(text[..of].Trim().TrimEnd('%'), MostPercent, out var percent)
            || !TryNumber(text[(of + 2)..], HighestBasis, out var basis))
            return false;
        handicap = new Handicap(percent, basis);
        return true;
    }

    /// <summary>
    /// The pins added to each game of a bowler with this average. The fraction is dropped, and it is never negative.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The average is negative.</exception>
    public int For(int average)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(average);
        return Math.Max(0, Basis - average) * Percent / 100;
    }

    /// <summary>The rule as a league writes it, such as <c>90% of 230</c>.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Percent}% of {Basis}");

    private static bool TryNumber(ReadOnlySpan<char> text, int most, out int number) =>
        int.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out number) && number <= most;
}
