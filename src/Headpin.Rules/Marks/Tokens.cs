namespace Headpin.Rules;

/// <summary>Walks the runs of text between separators. A leave in square brackets stays with its ball.</summary>
internal ref struct Tokens(ReadOnlySpan<char> text, int start)
{
    private readonly ReadOnlySpan<char> text = text;

    public int Start, End = start;

    public readonly ReadOnlySpan<char> Current => text[Start..End];

    public bool MoveNext()
    {
        var at = End;
        while (at < text.Length && Glyphs.IsSeparator(text[at]))
            at++;
        Start = at;
        for (var isInLeave = false; at < text.Length && (isInLeave || !Glyphs.IsSeparator(text[at])); at++)
            isInLeave = text[at] == '[' || (isInLeave && text[at] != ']');
        End = at;
        return End > Start;
    }
}
