namespace Headpin.Logs.Text;

/// <summary>The cells of one line of CSV, unquoted and cleaned. One row is reused for a whole file.</summary>
internal sealed class Row
{
    // A stray quotation mark must cost one row, not the rest of the file.
    private const int MostLinesInCell = 50;

    private char[] chars = new char[256];
    private (int Start, int Length)[] cells = new (int, int)[64];

    private enum Ending
    {
        Closed,
        StillOpen,
        Broken,
    }

    public int Count { get; private set; }

    /// <summary>A cell, counting from 0. Empty for no column, or one past the end of a short row.</summary>
    public ReadOnlySpan<char> this[int? column] =>
        column is int at && (uint)at < (uint)Count ? chars.AsSpan(cells[at].Start, cells[at].Length) : [];

    /// <summary>Splits the current line, with any that a quoted cell runs on to. False when a quote is never closed.</summary>
    public bool Read(LineReader lines, char delimiter)
    {
        var ending = Parse(lines.Text, delimiter, isJoined: false);
        var column = Count;
        for (var joined = 0; ending == Ending.StillOpen && joined < MostLinesInCell && lines.Join(); joined++)
            ending = Parse(lines.Text, delimiter, isJoined: true);
        if (ending == Ending.Closed)
            return true;

        lines.Unjoin();
        Count = column;
        return false;
    }

    /// <summary>Splits one line. False when a quote is not closed in it.</summary>
    public bool Split(ReadOnlySpan<char> line, char delimiter) => Parse(line, delimiter, isJoined: false) == Ending.Closed;

    public string[] ToArray()
    {
        var texts = new string[Count];
        for (var i = 0; i < Count; i++)
            texts[i] = this[i].ToString();
        return texts;
    }

    private Ending Parse(ReadOnlySpan<char> line, char delimiter, bool isJoined)
    {
        if (chars.Length < line.Length)
            chars = new char[2 * line.Length];
        line.CopyTo(chars);
        Count = 0;
        for (var at = 0; at <= line.Length; at++)
        {
            while (at < line.Length && line[at] == ' ')
                at++;
            int start = at, end;
            if (at < line.Length && line[at] == '"')
            {
                if ((end = Unquote(line, ref at)) < 0)
                    return Ending.StillOpen;
                if (isJoined && at < line.Length && line[at] != delimiter)
                    return Ending.Broken;
                while (at < line.Length && line[at] != delimiter)
                    chars[end++] = line[at++];
            }
            else
            {
                while (at < line.Length && line[at] != delimiter)
                    at++;
                end = at;
            }

            Add(start, end);
        }

        return Ending.Closed;
    }

    /// <summary>Writes a quoted cell over itself without its quotes. Returns its new end, or -1 when it is not closed.</summary>
    private int Unquote(ReadOnlySpan<char> line, ref int at)
    {
        for (var end = at++; at < line.Length; chars[end++] = line[at++])
        {
            if (line[at] == '"' && (++at == line.Length || line[at] != '"'))
                return end;
        }

        return -1;
    }

    private void Add(int start, int end)
    {
        while (start < end && Cell.IsPadding(chars[start]))
            start++;
        while (start < end && Cell.IsPadding(chars[end - 1]))
            end--;

        // ="7/2" is how an export tells a spreadsheet to leave a cell as text.
        if (end - start > 2 && chars[start] == '=' && chars[start + 1] == '"' && chars[end - 1] == '"')
            (start, end) = (start + 2, end - 1);
        if (Count == cells.Length)
            Array.Resize(ref cells, 2 * Count);
        cells[Count++] = (start, end - start);
    }
}
