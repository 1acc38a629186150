namespace Headpin.Records.Transfer;

/// <summary>Where something is in a log.</summary>
/// <param name="Line">The line of text or the row of a sheet, from 1.</param>
/// <param name="Column">The cell in a table, or the character in a line of text, from 1.</param>
/// <param name="Sheet">The sheet's name, in a workbook.</param>
public readonly record struct Place(int Line, int? Column = null, string? Sheet = null)
{
    public override string ToString() =>
        $"{(Sheet is null ? "" : $"sheet '{Sheet}', ")}line {Line}{(Column is null ? "" : $", column {Column}")}";
}
