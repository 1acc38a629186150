using System.Globalization;

namespace Headpin.Rules;

/// <summary>Reads a whole game, deciding first whether it is in pin counts or in marks.</summary>
internal static class GameReader
{
    public static NotationError? Read(ReadOnlySpan<char> text, GameBuilder game)
    {
        text = text.TrimEnd();
        var isList = text.TrimStart() is ['[', .., ']'];
        var start = isList ? text.IndexOf('[') + 1 : 0;
        text = isList ? text[..^1] : text;
        return AreCounts(new Tokens(text, start), isList)
            ? ReadCounts(new Tokens(text, start), game)
            : ReadMarks(text, start, game);
    }

    /// <summary>Reads a token that is a pin count from 0 to 10, or F.</summary>
    private static bool TryCount(ReadOnlySpan<char> token, out Roll roll)
    {
        (var isCount, roll) = token switch
        {
            [>= '0' and <= '9'] => (true, Roll.Count(token[0] - '0')),
            ['1', '0'] => (true, Roll.Count(Rack.Size)),
            [var mark] => (Glyphs.IsFoul(mark), Roll.Foul),
            _ => default,
        };
        return isCount;
    }

    // In a programmer's list, 11 and -1 are counts out of range. Anywhere else they are marks.
    private static bool AreCounts(Tokens tokens, bool isList)
    {
        while (tokens.MoveNext())
        {
            if (!TryCount(tokens.Current, out _)
                && !(isList && int.TryParse(tokens.Current, CultureInfo.InvariantCulture, out _)))
                return false;
        }

        return true;
    }

    private static NotationError? ReadCounts(Tokens tokens, GameBuilder game)
    {
        while (tokens.MoveNext())
        {
            var roll = TryCount(tokens.Current, out var count)
                ? count
                : int.Parse(tokens.Current, CultureInfo.InvariantCulture);
            if (game.Add(roll) is { } refusal)
                return new NotationError(tokens.Start, refusal);
        }

        return null;
    }

    private static NotationError? ReadMarks(ReadOnlySpan<char> text, int start, GameBuilder game)
    {
        ref readonly var position = ref game.Position;
        var isBallByBall = false;
        NotationError? ifBallByBall = null;
        for (var tokens = new Tokens(text, start); tokens.MoveNext();)
        {
            var token = tokens.Current;
            var (frame, startsMidFrame) = (position.Frame, position.Ball > 1 && position.Frame < Game.FrameCount);
            if (token is "10" && !position.IsOver
                && (isBallByBall || startsMidFrame || !SpellsMissesAsZero(new Tokens(text, start))))
                return AmbiguousTen(tokens.Start);
            if (token is "10")
                ifBallByBall ??= AmbiguousTen(tokens.Start);
            else if (token is [>= '1' and <= '9', >= '0' and <= '9'] && AreNumbers(text[start..]))
                ifBallByBall ??= Mixed(tokens.Start, token);

            isBallByBall |= startsMidFrame;
            if (isBallByBall && ifBallByBall is not null)
                return ifBallByBall;

            for (var at = tokens.Start; at < tokens.End;)
            {
                var index = at;
                if (position.Frame > frame && Straddles(token, startsMidFrame, position.Rules) is { } cause)
                    return new NotationError(tokens.Start, $"Frame {frame}: {Glyphs.Quote(token)} {cause}.");
                if (MarkReader.Read(text[..tokens.End], ref at, position, out var roll) is { } error)
                    return error;
                if (game.Add(roll) is { } refusal)
                    return new NotationError(index, refusal);
            }
        }

        return null;
    }

    /// <summary>
    /// Why a token may not run on into another frame. Left alone, one missing ball would shift every later one.
    /// </summary>
    private static string? Straddles(ReadOnlySpan<char> token, bool startsMidFrame, RuleSet rules)
    {
        if (startsMidFrame && token is [>= '0' and <= '9', var dash, >= '0' and <= '9'] && Glyphs.IsDash(dash))
            return $"runs into the next frame. A dash is a miss: for two balls, write {token[0]}{token[2]}";
        if (startsMidFrame)
            return "runs into the next frame, so a ball is missing before it";
        var isTenPinFrame = token is ['9', not '9' and var next] && !Glyphs.IsStrike(next);
        return isTenPinFrame ? $"has a ball too many, as nine on a fresh rack is a strike in {rules}" : null;
    }

    private static bool SpellsMissesAsZero(Tokens tokens)
    {
        var hasZero = false;
        while (tokens.MoveNext())
        {
            var isInLeave = false;
            foreach (var c in tokens.Current is "10" ? [] : tokens.Current)
            {
                isInLeave = c == '[' || (isInLeave && c != ']');
                if (!isInLeave && Glyphs.IsDash(c))
                    return false;
                hasZero |= !isInLeave && c == '0';
            }
        }

        return hasZero;
    }

    private static bool AreNumbers(ReadOnlySpan<char> text)
    {
        foreach (var c in text)
        {
            if (!char.IsAsciiDigit(c) && !Glyphs.IsSeparator(c))
                return false;
        }

        return true;
    }

    private static NotationError AmbiguousTen(int index) =>
        new(index, "Among marks, '10' is ambiguous. Write X for a strike, or 1- for one pin and a miss.");

    private static NotationError Mixed(int index, ReadOnlySpan<char> token) =>
        new(index, $"{Glyphs.Quote(token)} is out of range among pin counts, which are from 0 to 10.");
}
