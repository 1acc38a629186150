using System.Text;

namespace Headpin.Logs.Text;

/// <summary>
/// Streams a text file's lines, whatever its encoding and line ends, in bounded memory and without a string for each.
/// </summary>
internal sealed class LineReader
{
    public const int LongestLine = 1 << 20;

    private const int ChunkSize = 1 << 13, LongestLookAhead = 1 << 16;

    private readonly Stream input = Stream.Null;
    private readonly Decoder? decoder;
    private readonly byte[] bytes = [];
    private readonly IReadOnlyList<int>? sourceLines;
    private char[] chars;
    private bool isDrained;

    // The current line begins at chars[start]. The other offsets count from there, so that they survive a move of the
    // buffer.
    private int start, filled, length, consumed;
    private int firstLength, joinedLines, number;

    /// <param name="signature">The bytes already taken from the stream.</param>
    public LineReader(ReadOnlySpan<byte> signature, Stream input)
    {
        this.input = input;
        bytes = new byte[ChunkSize];
        chars = new char[signature.Length + (4 * ChunkSize)];
        decoder = TextEncoding.DecoderFor(signature);
        Decode(signature);
    }

    /// <summary>Reads text that was made from another format.</summary>
    /// <param name="sourceLines">For each line, the line of the file that it came from.</param>
    public LineReader(string text, IReadOnlyList<int>? sourceLines = null)
    {
        this.sourceLines = sourceLines;
        chars = text.ToCharArray();
        filled = chars.Length;
        isDrained = true;
        NarrowDigits(chars);
    }

    /// <summary>The current line's number, from 1.</summary>
    public int Number => sourceLines is [_, ..] ? sourceLines[Math.Clamp(number, 1, sourceLines.Count) - 1] : number;

    /// <summary>
    /// The current line, without a byte-order mark: files joined end to end have them in the middle too.
    /// </summary>
    public ReadOnlySpan<char> Text => chars.AsSpan(start, length).TrimStart('\uFEFF');

    /// <summary>Why reading stopped early, if it did.</summary>
    public string? Fault { get; private set; }

    public bool MoveNext()
    {
        SkipLineEnd();
        (start, filled) = (start + consumed, filled - consumed);
        number += 1 + joinedLines;
        (joinedLines, consumed) = (0, 0);
        var hasLine = FindLineEnd();
        firstLength = length;
        if (length > LongestLine)
            Fault = "The line is longer than the limit of 1 MB, so reading stopped here.";
        else if (hasLine && Text.ContainsAnyInRange('\u0001', '\u0006'))
            Fault = "This is not text, so reading stopped here. Save the games as text, CSV or xlsx.";
        return hasLine && Fault is null;
    }

    /// <summary>
    /// Makes the next line part of this one, for a quoted cell that runs on. False when there is none or it would pass
    /// the limit.
    /// </summary>
    public bool Join()
    {
        SkipLineEnd();
        joinedLines++;
        return FindLineEnd() && length <= LongestLine;
    }

    /// <summary>
    /// The next whole lines, left unread. Asking may move <see cref="Text"/>, so take that again after.
    /// </summary>
    public ReadOnlySpan<char> Ahead()
    {
        if (!Has(consumed + LongestLookAhead))
            return chars.AsSpan(start + consumed, filled - consumed);
        var ahead = chars.AsSpan(start + consumed, LongestLookAhead);
        return ahead[..(ahead.LastIndexOfAny('\r', '\n') + 1)];
    }

    /// <summary>Gives back the joined lines, to be read as lines of their own.</summary>
    public void Unjoin() => (length, consumed, joinedLines) = (firstLength, firstLength, 0);

    private void SkipLineEnd()
    {
        if (number > 0 && Has(consumed) && chars[start + consumed++] == '\r' && Has(consumed)
            && chars[start + consumed] == '\n')
            consumed++;
    }

    private bool FindLineEnd()
    {
        var hasLine = Has(consumed);
        while (consumed <= LongestLine && Has(consumed))
        {
            var end = chars.AsSpan(start + consumed, filled - consumed).IndexOfAny('\r', '\n');
            consumed = end < 0 ? filled : consumed + end;
            if (end >= 0)
                break;
        }

        length = consumed;
        return hasLine;
    }

    private bool Has(int offset)
    {
        while (offset >= filled && !isDrained)
        {
            // A chunk gives at most a character a byte, and a few more for bytes left over from the chunk before.
            var target = filled + 2 * ChunkSize > chars.Length ? new char[2 * chars.Length] : chars;
            Array.Copy(chars, start, target, 0, filled);
            (chars, start) = (target, 0);

            var count = input.Read(bytes);
            isDrained = count == 0;
            Decode(bytes.AsSpan(0, count));
        }

        return offset < filled;
    }

    private void Decode(ReadOnlySpan<byte> chunk)
    {
        var text = chars.AsSpan(filled, decoder!.GetChars(chunk, chars.AsSpan(filled), flush: isDrained));
        filled += text.Length;
        NarrowDigits(text);
    }

    // East Asian keyboards type full-width digits.
    private static void NarrowDigits(Span<char> text)
    {
        for (int at; (at = text.IndexOfAnyInRange('０', '９')) >= 0; text = text[at..])
            text[at] -= (char)('０' - '0');
    }
}
