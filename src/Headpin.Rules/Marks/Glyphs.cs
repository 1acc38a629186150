namespace Headpin.Rules;

/// <summary>The characters that keyboards and word processors put in place of a scoresheet's own.</summary>
internal static class Glyphs
{
    public static bool IsDash(char c) => c is '-' or (>= '\u2010' and <= '\u2015') or '\u2212' or '\uFE63' or '\uFF0D';
}
