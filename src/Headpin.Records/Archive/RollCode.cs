using System.Globalization;
using System.Text;
using Headpin.Rules;

namespace Headpin.Records.Archive;

/// <summary>
/// A game's balls exactly as they were given. Unlike a mark, each can be read without knowing what stands, which makes
/// a long history several times quicker to open in the browser's interpreter.
/// </summary>
internal static class RollCode
{
    private const int MostBalls = 30;

    public static string Write(Game game)
    {
        var code = new StringBuilder();
        foreach (var roll in game.Rolls)
        {
            if (roll.Leave is { } leave)
                code.Append('L').Append(leave.Mask.ToString("x3", CultureInfo.InvariantCulture));
            else
                code.Append(roll.IsMarkedSplit ? "S" : "").Append(roll.IsFoul ? 'F' : "0123456789T"[roll.Pins!.Value]);
        }

        return code.ToString();
    }

    /// <exception cref="FormatException">The code is not a legal game.</exception>
    public static Game Read(ReadOnlySpan<char> code, RuleSet rules)
    {
        Span<Roll> rolls = stackalloc Roll[MostBalls];
        var count = 0;
        for (var at = 0; at < code.Length; count++)
        {
            if (count == MostBalls)
                throw new FormatException("There are too many balls.");
            var letter = code[at++];
            rolls[count] = letter switch
            {
                >= '0' and <= '9' => Roll.Count(letter - '0'),
                'T' => Roll.Count(10),
                'F' => Roll.Foul,
                'S' when at < code.Length => Roll.Split(code[at++] - '0'),
                'L' when at + 3 <= code.Length && code[at] <= '3' =>
                    Roll.Leaving(Rack.FromMask((Hex(code[at++]) << 8) | (Hex(code[at++]) << 4) | Hex(code[at++]))),
                _ => throw NotABall(),
            };
        }

        try
        {
            return Game.Of(rules, rolls[..count]);
        }
        catch (IllegalRollException illegal)
        {
            throw new FormatException(illegal.Message, illegal);
        }
    }

    private static int Hex(char digit) => digit switch
    {
        >= '0' and <= '9' => digit - '0',
        >= 'a' and <= 'f' => digit - 'a' + 10,
        _ => throw NotABall(),
    };

    private static FormatException NotABall() => new("A ball cannot be read.");
}
