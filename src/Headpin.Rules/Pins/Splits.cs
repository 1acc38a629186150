namespace Headpin.Rules;

/// <summary>The definition of a split, on a <see cref="Rack.Mask"/>.</summary>
internal static class Splits
{
    private const int P1 = 1, P2 = 2, P3 = 4, P4 = 8, P5 = 16, P6 = 32, P7 = 64, P8 = 128, P9 = 256, P10 = 512;

    // The pins as the bowler sees them, from left to right. A pin hidden behind another shares its column.
    private static readonly int[] Columns = [P7, P4, P2 | P8, P1 | P5, P3 | P9, P6, P10];

    private static readonly (int Pair, int Ahead)[] SideBySide =
        [(P2 | P3, P1), (P4 | P5, P2), (P5 | P6, P3), (P7 | P8, P4), (P8 | P9, P5), (P9 | P10, P6)];

    public static bool Include(int mask) => mask != 0 && (mask & P1) == 0 && (HasGapBetween(mask) || HasGapAhead(mask));

    private static bool HasGapBetween(int mask)
    {
        var unseen = mask;
        foreach (var column in Columns)
        {
            if ((mask & column) == 0 && unseen != mask && unseen != 0)
                return true;
            unseen &= ~column;
        }

        return false;
    }

    private static bool HasGapAhead(int mask)
    {
        foreach (var (pair, ahead) in SideBySide)
        {
            if ((mask & (pair | ahead)) == pair)
                return true;
        }

        return false;
    }
}
