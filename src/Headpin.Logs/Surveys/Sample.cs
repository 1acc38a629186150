using Headpin.Logs.Dates;
using Headpin.Logs.Tables;
using Headpin.Logs.Text;

namespace Headpin.Logs.Surveys;

/// <summary>The first rows under a header, taken before any is read, to show what each column holds.</summary>
internal static class Sample
{
    public const int MostRows = 300;

    private const int MostLinesInRow = 20;

    /// <summary>The cells of each line that is not blank and not an underline.</summary>
    public static IEnumerable<string[]> Rows(string text, char delimiter)
    {
        var row = new Row();
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            end = LineEnd(text, start);
            if (Cell.IsBlankLine(text.AsSpan(start..end)))
                continue;

            // A quoted cell may run on over several lines.
            var isClosed = row.Split(text.AsSpan(start..end), delimiter);
            for (var (more, last) = (0, end); !isClosed && more < MostLinesInRow && last < text.Length; more++)
            {
                last = LineEnd(text, last + 1);
                isClosed = row.Split(text.AsSpan(start..last), delimiter);
                end = isClosed ? last : end;
            }

            if (isClosed && row.ToArray() is var cells && !Table.IsUnderline(cells))
                yield return cells;
        }
    }

    /// <summary>
    /// The rows up to the next header, without summaries and without the headings that have one cell.
    /// </summary>
    public static List<string[]> Under(string[] header, IEnumerable<string[]> rows)
    {
        var sample = new List<string[]>();
        foreach (var row in rows.Take(MostRows))
        {
            var filled = Array.FindAll(row, cell => cell.Length > 0);
            if (row.SequenceEqual(header))
                continue;
            if (IsAnotherHeader(row, header))
                break;
            if (filled is [var first, ..] && !Words.IsSummary(first)
                && (filled.Length > 1 || Cell.Number(first) <= Cell.HighestScore))
                sample.Add(row);
        }

        return sample;
    }

    private static int LineEnd(string text, int start) =>
        text.AsSpan(start).IndexOfAny('\r', '\n') is >= 0 and var length ? start + length : text.Length;

    private static bool IsAnotherHeader(string[] row, string[] header) =>
        Header.CouldBe(row, fewest: 2)
        && Array.Exists(row, cell =>
            cell.Length is > 0 and < 20 && Vocabulary.IsColumnWord(Words.Key(cell)) && !Words.IsSummary(cell))
        && ((row[0].Length > 0 && row[0] == header[0]) || Header.IsKnown(row)
            || row.Count(cell => WrittenDate.Parse(cell).IsDate) > 1);
}
