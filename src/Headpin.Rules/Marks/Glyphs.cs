using System.Runtime.CompilerServices;

namespace Headpin.Rules;

/// <summary>A scoresheet's characters, and those that keyboards and word processors put in their place.</summary>
internal static class Glyphs
{
    public static bool IsDash(char c) => c is '-' or (>= '\u2010' and <= '\u2015') or '\u2212' or '\uFE63' or '\uFF0D';

    public static bool IsStrike(char c) => c is 'X' or 'x' or '×' or '✕' or '✖' or '✗';

    public static bool IsSpare(char c) => c is '/' or '\u2044' or '\u2215' or '\uFF0F';

    public static bool IsFoul(char c) => c is 'F' or 'f';

    public static bool IsMiss(char c) => c is '0' or 'G' or 'g' || IsDash(c);

    public static bool IsCircled(char c) => c is >= '①' and <= '⑨';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSeparator(char c) =>
        c is ' ' or ',' or '|' or ';' || (c is < ' ' or > '~' && char.IsWhiteSpace(c));

    /// <summary>Whether the character can be part of a game in marks, leaves aside.</summary>
    public static bool IsMark(char c) =>
        char.IsAsciiDigit(c) || c is '(' or ')' or 'S' or 's' || IsStrike(c) || IsSpare(c) || IsMiss(c) || IsFoul(c)
            || IsCircled(c);

    /// <summary>Users' text for a message: in quotes, and cut short if it is long.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        const int Longest = 30;
        return text.Length <= Longest
            ? $"'{text}'"
            : $"'{text[..(char.IsLowSurrogate(text[Longest]) ? Longest - 1 : Longest)]}...'";
    }
}
