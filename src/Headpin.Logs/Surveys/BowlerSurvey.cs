using Headpin.Logs.Dates;
using Headpin.Logs.Readings;
using Headpin.Logs.Tables;
using Headpin.Logs.Text;

namespace Headpin.Logs.Surveys;

/// <summary>
/// Finds who bowled where no header says so, and warns wherever several bowlers may be counted as one.
/// </summary>
internal static class BowlerSurvey
{
    public static void Run(Survey survey)
    {
        if (!survey.HasGames || survey.IsExport)
            return;

        var bowler = survey.With(Meaning.Bowler);
        if (bowler is { Cells.IsEmpty: false } || survey.Scores.Exists(score => score.Bowler is not null))
        {
            WarnOfNamesakes(survey, bowler);
            return;
        }

        // Where each ball names its bowler, those columns tell.
        if (survey.Header.HasBalls
            && survey.Columns.Any(column => column.Meaning == Meaning.Frames && column.Has(Vocabulary.Bowler)))
            return;

        var candidates = survey.Open.FindAll(column => HoldsPeople(column) || IsPersonsId(column));
        var best = candidates.Where(column => TellsRowsApart(survey, column))
            .OrderBy(column => !column.Has(Vocabulary.PersonWords) && !column.Words.Contains("name"))
            .ThenByDescending(column => MostInOneNight(survey, column))
            .FirstOrDefault();
        if (best is not null && bowler is not { IsChosen: true })
        {
            bowler?.Reopen();
            best.Decide(Meaning.Bowler, Survey.ByCells);
            if (!best.Has(Vocabulary.PersonWords))
                survey.Doubt(best, $"Column {Survey.Listed([best])} is read as the bowlers' names, by its cells alone.",
                    "If it is not", Meaning.Ignore);
            WarnOfNamesakes(survey, best);
            return;
        }

        foreach (var column in survey.Columns.Where(column => MayBeBowlers(survey, column, candidates)))
            survey.Doubt(
                column,
                $"Every game counts as one bowler's, although column {Survey.Listed([column])} tells the rows apart.",
                "If it says who bowled",
                Meaning.Bowler);
    }

    /// <summary>Whether the cells could be names, and nothing says that they are something else.</summary>
    public static bool HoldsPeople(SurveyedColumn column) =>
        column.Cells.AreNames && !column.IsAside && !column.Has(Vocabulary.Status)
        && (column.Has(Vocabulary.PersonWords) || !column.Has(Vocabulary.SeriesWords))
        && !column.Cells.Values.All(cell => GameNumbers.Of(cell) > 0 || Words.Of(cell) is [var word, ..]
            && (WrittenDate.IsWeekday(word) || Names.IsSeriesWord(word)
                || (column.Key == "month" && WrittenDate.IsMonth(word))));

    private static bool IsPersonsId(SurveyedColumn column) =>
        column.Has(Vocabulary.PersonWords) && column.Words[^1] is "id" or "no" or "number" or "num"
            && !column.Cells.IsEmpty;

    private static bool TellsRowsApart(Survey survey, SurveyedColumn column)
    {
        var isFirst = survey.Columns.Take(column.Index).All(before => !before.Cells.AreNames);
        if (column.Has(Vocabulary.PersonWords) || (isFirst && column.Words is [.., "name"] or [])
            || (column.Index == 0 && !survey.Header.NamesScores))
            return column.Cells.Distinct > 1 || column.Cells.AreNames;

        // Remarks and the weather stand after the scores, and are not in capitals.
        var firstScore =
            Array.FindIndex(survey.Columns, other => other.Meaning is Meaning.Total or Meaning.Marks or Meaning.Frames);
        var isCapitalised = column.Cells.Values.All(cell => !char.IsLower(cell[0]));
        return MostInOneNight(survey, column) > 1
            && (column.Index < firstScore || (isCapitalised && RepeatsGames(survey)));
    }

    private static int MostInOneNight(Survey survey, SurveyedColumn column) => survey.RowsBy(Meaning.Date)
        .Select(rows => rows.Select(row => column.Cells.All[row]).Where(cell => cell.Length > 0).Distinct().Count())
        .DefaultIfEmpty()
        .Max();

    /// <summary>Whether a night has more first games than one bowler would bowl.</summary>
    private static bool RepeatsGames(Survey survey)
    {
        var number = survey.Open.Find(column => Vocabulary.GameNumber.Contains(column.Key));
        return survey.With(Meaning.Date) is not null && survey.RowsBy(Meaning.Date).Any(rows =>
            survey.Scores.Count > 1
                ? rows.Count() > 1
                : number is not null && rows.DistinctBy(row => number.Cells.All[row]).Count() < rows.Count());
    }

    private static bool MayBeBowlers(Survey survey, SurveyedColumn column, List<SurveyedColumn> candidates) =>
        column.Cells.Distinct > 1 && (candidates.Contains(column)
            || (column.IsOpen && column.Words.Contains("team") && !column.Cells.CouldBeScores)
            || (column.IsOpen && !Vocabulary.GameNumber.Contains(column.Key) && !column.Cells.AreScores
                && !column.Cells.AreSums
                && (!column.IsAside || column.Words.Contains("id")) && !column.Has(Vocabulary.SeriesWords)
                && column.Cells.Distinct < column.Cells.Values.Length
                && column.Index <= 2 && RepeatsGames(survey) && MostInOneNight(survey, column) > 1));

    /// <summary>Two people may share a name, and have an id, a team or a second name to tell them apart.</summary>
    private static void WarnOfNamesakes(Survey survey, SurveyedColumn? bowler)
    {
        if (bowler is null || survey.With(Meaning.Surname) is not null)
            return;

        foreach (var column in survey.Open.Where(column => column.Cells.Distinct > 1))
        {
            var isOfPerson = IsPersonsId(column)
                || (column.Cells.AreNames && !column.IsAside
                    && (column.Has(Vocabulary.PersonWords) || column.Words.Contains("name")));
            var groups = isOfPerson ? survey.RowsBy(Meaning.Bowler)
                : column.Words.Contains("team") && column.Cells.AreNames
                ? survey.RowsBy(Meaning.Bowler, Meaning.Date, Meaning.League)
                : [];
            if (groups.Any(rows =>
                rows.Select(row => column.Cells.All[row]).Where(cell => cell.Length > 0).Distinct().Count() > 1))
                survey.Doubt(
                    column,
                    $"Rows with one name count as one bowler's, although column {Survey.Listed([column])} tells them "
                    + "apart.",
                    "If they are different people",
                    Meaning.Surname);
        }
    }
}
