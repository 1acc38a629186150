using Headpin.Logs.Readings;
using Headpin.Logs.Tables;

namespace Headpin.Logs.Surveys;

/// <summary>Finds the columns that number a series' games, or tell one series from another on the same day.</summary>
internal static class SeriesSurvey
{
    private const int UsualSeries = 3;

    public static void Run(Survey survey)
    {
        if (!survey.HasGames)
            return;

        var number = survey.With(Meaning.GameNumber) ?? survey.At(survey.Header.Columns.Named(Vocabulary.GameNumber));
        if (number is not { IsOpen: true } and not { Meaning: Meaning.GameNumber })
            number = survey.Open.Find(column => !column.Cells.IsEmpty && column.Cells.Numbers.Length == 0
                && column.Cells.Values.All(cell => GameNumbers.Of(cell) > 0));
        number?.Decide(Meaning.GameNumber, Survey.ByHeader);

        foreach (var column in survey.Open.Where(column => TellsSeriesApart(survey, column)))
            column.Decide(Meaning.Series, Survey.ByHeader);
        survey.NumbersSeries = number is not null && (number.IsChosen || StartsAgain(survey, number));
        if (!survey.NumbersSeries && survey.Scores.Count < 2 && survey.Header.Frame is null)
            WarnOfMerging(survey);
    }

    private static bool TellsSeriesApart(Survey survey, SurveyedColumn column)
    {
        // "Series" is as often their sum, and "Week" beside a date adds nothing.
        var cells = column.Cells;
        var isNamed = column.Words is [var word, .. var rest] && Vocabulary.SeriesWords.Contains(word)
            && rest is [] or ["id" or "no" or "number" or "num" or "name" or "type"];
        var isTick =
            column.Key is "league" or "practice" or "isleague" or "ispractice" or "tournament" && cells.AreFlags;
        if (!(isNamed || isTick || column.Words is ["game" or "play", "type"]) || cells.IsEmpty
            || (column.Words.Count == 1 && (cells.AreScores || cells.AreSums || cells.AreAverages)))
            return false;

        // One that differs from game to game numbers the games.
        var isSure = column.Words[0] is "week" or "wk" or "session" or "night" or "series";
        return isSure || survey.Scores.Count > 1 || survey.RowsBy(Meaning.Bowler, Meaning.Date).Any(rows =>
            rows.DistinctBy(row => cells.All[row]).Count() < rows.Count());
    }

    /// <summary>Numbers that run on through a season would make a night's first game its fortieth.</summary>
    private static bool StartsAgain(Survey survey, SurveyedColumn number) =>
        number.Cells.Values.All(cell => GameNumbers.Of(cell) > 0)
        && survey.RowsBy(Meaning.Bowler, Meaning.Date)
            .Select(rows => rows.Select(row => GameNumbers.Of(number.Cells.All[row])).ToList()).ToList() is var nights
        && 3 * nights.Count(night => night.Contains(1)) >= 2 * nights.Count;

    private static void WarnOfMerging(Survey survey)
    {
        var nights = survey.With(Meaning.Date) is null ? []
            : survey.RowsBy(Meaning.Bowler, Meaning.Date, Meaning.League, Meaning.Centre, Meaning.Series)
                .Where(rows => rows.Count() > UsualSeries).ToList();
        foreach (var column in survey.Open.Where(column =>
            column.Cells.AreNames && !column.IsAside && survey.With(Meaning.Bowler) is not null))
        {
            // Two runs of games, each under its own word.
            var hasRuns = nights.Exists(rows => rows.Select(row => column.Cells.All[row]).ToList() is var cells
                && cells.Distinct().Count() == 2
                && cells.Zip(cells.Skip(1)).Count(pair => pair.First != pair.Second) == 1 && !cells.Contains(""));
            if (hasRuns)
                survey.Doubt(
                    column,
                    $"A day's games count as one series, although column {Survey.Listed([column])} tells them apart.",
                    "If it names leagues or events",
                    Meaning.League);
        }
    }
}
