using Headpin.Logs.Dates;
using Headpin.Logs.Lines;
using Headpin.Logs.Readings;
using Headpin.Logs.Tables;

namespace Headpin.Logs.Surveys;

/// <summary>
/// Tells a table that sums up games from one that lists them, and takes back the "games" found in it.
/// </summary>
internal static class StandingsSurvey
{
    /// <summary>A lower average is of something else, such as the first ball or its speed.</summary>
    private const int LowestAverage = 30;

    public static void Run(Survey survey)
    {
        var games = survey.Columns.Where(column => column.Meaning is Meaning.Total or Meaning.BowlerTotal).ToList();
        if (survey.HasFrames || survey.Header.Series.Length > 0 || survey.With(Meaning.Marks) is not null
            || games.Exists(column => column.IsChosen || column.Cells.AreGames) || !Shows(survey, games))
            return;

        foreach (var column in games)
            column.Reopen();
        survey.Total = null;
        survey.Scores.Clear();
        survey.Notation.Clear();
        survey.Doubts.Clear();
        survey.IsStandings = true;

        const string Message = "This table is skipped, as it sums up games and does not list them.";
        if (games is [var likeliest, ..])
            survey.Doubt(likeliest, Message, $"If {Survey.Listed([likeliest])} holds single games", Meaning.Total);
        else
            survey.Doubt(Message);
    }

    private static bool Shows(Survey survey, List<SurveyedColumn> games)
    {
        var others = survey.Columns.Except(games)
            .Where(column => column.Cells.Values.Any(cell => ColumnCells.Figure(cell) > 1)).ToList();
        var countsGames =
            survey.Open.Exists(column => Vocabulary.GameCount.Contains(column.Key) && !column.Cells.AreGames
            && (column.Key != "played" || others.Contains(column)));
        var signs = (countsGames ? 1 : 0)
            + Vocabulary.StandingsWords.Count(words => others.Exists(column => column.Has(words)));
        signs += others.Exists(column => column.Key == "w") && survey.Open.Exists(column => column.Key == "l") ? 2 : 0;
        if (games.Count == 0)
            return !survey.HasGames
                && (signs > 0 || others.Exists(column => column.Cells.AreSums || column.Cells.AreAverages));

        // A figure for each year or month is an average.
        if (games.Count > 1 && games.TrueForAll(column => MarkShape.IsYear(column.Header) || IsMonth(column))
            && survey.With(Meaning.Date) is null)
            return true;

        // A log of games may have an average and a rank beside them, but it has a bowler on many rows, or a date.
        var listsNights = survey.With(Meaning.Date) is not null
            || survey.Open.Exists(column => Vocabulary.GameNumber.Contains(column.Key))
            || survey.With(Meaning.Bowler) is { } bowler && bowler.Cells.Distinct < bowler.Cells.Values.Length;
        if (survey.Total is { } total)
        {
            var isScore = total.Words.Contains("score");
            return (total.Cells.AreSums && (total.Cells.Values.Length > 1 || signs > 0))
                || IsOfSeveralAverages(survey, total)
                || (countsGames && !isScore)
                || (!listsNights && signs >= (isScore ? 3 : 2))
                || (total.Reason == Survey.ByCells && !isScore && (signs > 0 || HasOtherFigures(survey, games)));
        }

        // Headers that are dates, weeks or numbered are games beside any figures. Other words may be figures
        // themselves.
        var areWords =
            games.Exists(column => ScoreHeading.Parse(
                column.Header) is { IsDate: false, IsSeries: false, IsNumbered: false, Label.Length: > 0 });
        var hasNames = survey.With(Meaning.Bowler) is not null
            || (!listsNights && survey.Open.Exists(column => BowlerSurvey.HoldsPeople(column)));
        return areWords && hasNames && survey.Scores.TrueForAll(score => score.BowlerColumn is null)
            && !survey.Columns.Except(games).Any(column => Arithmetic.SumsUp(column, games))
            && (signs > 0 || HasOtherFigures(survey, games));
    }

    // Low scorers' series stay under 300, but are still several times their average.
    private static bool IsOfSeveralAverages(Survey survey, SurveyedColumn total) =>
        survey.Open.Find(column => column.Has(Vocabulary.StandingsWords[0])) is { Cells.IsEmpty: false } average
        && Enumerable.Range(0, survey.RowCount).All(row =>
            ColumnCells.Figure(average.Cells.All[row]) is > LowestAverage and var figure
            && total.NumberAt(row) >= 2 * (int)figure);

    private static bool IsMonth(SurveyedColumn column) =>
        column.Words is [_] or [_, { Length: 4 }] && WrittenDate.IsMonth(column.Words[0]);

    private static bool HasOtherFigures(Survey survey, List<SurveyedColumn> games) => survey.Open.Exists(column =>
        !games.Contains(column) && !column.Words.Contains("id") && column.Key != "year"
            && (column.Cells.AreSums || column.Cells.AreAverages));
}
