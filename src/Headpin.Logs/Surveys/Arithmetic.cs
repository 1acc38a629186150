using Headpin.Logs.Text;

namespace Headpin.Logs.Surveys;

/// <summary>Finds the columns that are worked out from others, and so hold no games of their own.</summary>
internal static class Arithmetic
{
    /// <summary>Whether the column is the sum of the parts in nearly every row, with or without their blinds.</summary>
    public static bool IsSum(SurveyedColumn column, IReadOnlyList<SurveyedColumn> parts) =>
        parts.Count > 1 && Holds(column, parts, (figure, all) => figure == all.Sum());

    /// <summary>Whether the column is the sum, the mean, the best or the worst of the games.</summary>
    public static bool SumsUp(SurveyedColumn column, IReadOnlyList<SurveyedColumn> games) =>
        IsSum(column, games) || (games.Count > 1
        && ((column.Key is "max" && Holds(column, games, (figure, all) => figure == all.Max()))
            || (column.Cells.AreAverages
                && Holds(column, games, (figure, all) => Math.Abs(figure - all.Average()) < 1))));

    /// <summary>Whether the column is one other plus the handicap.</summary>
    public static bool IsWithHandicap(SurveyedColumn column, SurveyedColumn scratch, SurveyedColumn? handicap) =>
        handicap is not null && Array.Exists(handicap.Cells.Numbers, pins => pins > 0)
            && IsSum(column, [scratch, handicap]);

    private static bool Holds(
        SurveyedColumn column, IReadOnlyList<SurveyedColumn> parts, Func<double, int[], bool> rule)
    {
        var (tried, held, hadSeveral) = (0, 0, false);
        for (var row = 0; row < column.Cells.All.Length; row++)
        {
            int[] all = [.. parts.Select(part => PinsIn(part.Cells.All[row])).Where(pins => pins > 0)];
            if (ColumnCells.Figure(column.Cells.All[row]) is not { } figure || all.Length == 0)
                continue;
            tried++;
            held += rule(figure, all) ? 1 : 0;
            hadSeveral |= all.Length > 1;
        }

        return hadSeveral && 5 * held >= 4 * tried;
    }

    private static int PinsIn(string cell) => Cell.Number(cell) ?? Words.Of(cell).Max(word => Cell.Number(word)) ?? 0;
}
