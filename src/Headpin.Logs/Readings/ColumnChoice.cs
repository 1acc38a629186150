using Headpin.Logs.Text;

namespace Headpin.Logs.Readings;

/// <summary>The user's word on what a column means.</summary>
/// <param name="Column">Its header in any letter case, or its place, as in <c>#3</c>.</param>
public sealed record ColumnChoice(string Column, Meaning Meaning)
{
    public override string ToString() => $"{Column}={Meaning.Id()}";

    /// <summary>The columns that are meant, counting from 0.</summary>
    internal int[] Among(string[] headers)
    {
        int[] Where(Func<string, bool> fits) => [.. Enumerable.Range(0, headers.Length).Where(at => fits(headers[at]))];

        if (Where(header => header.Equals(Column, StringComparison.OrdinalIgnoreCase)) is [_, ..] exact)
            return exact;
        if (Column is ['#', .. var place] && Cell.Number(place) is { } number)
            return number >= 1 && number <= headers.Length ? [number - 1] : [];

        var key = Words.Key(Column);
        return key.Length == 0 ? [] : Where(header => Words.Key(header) == key);
    }
}
