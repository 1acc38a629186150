using Headpin.Logs.Lines;
using Headpin.Logs.Readings;
using Headpin.Logs.Tables;
using Headpin.Logs.Text;
using Headpin.Rules;

namespace Headpin.Logs.Surveys;

/// <summary>Finds the columns that hold whole games, and warns of any that look so but are left out.</summary>
internal static class ScoreSurvey
{
    public static void Run(Survey survey)
    {
        FindNotation(survey);
        var games = ChosenGames(survey);
        if (!survey.HasFrames && (games.Count == 0 || games.Exists(column => column.Meaning == Meaning.BowlerTotal)
            || survey.Header.Series.Length > 0))
            games.AddRange(NamedGames(survey, findsOthers: games.Count > 0));

        var total = survey.At(survey.Header.Total) is { IsOpen: true } named ? named : null;
        if (games.Count == 0 && !survey.HasFrames && !survey.Notation.Exists(column => column.Meaning == Meaning.Marks))
            games = UnnamedGames(survey, total);

        if (games.Count == 0)
            TakeTotal(survey, total);
        else if (survey.HasFrames
            || (games is [{ IsChosen: true, Meaning: Meaning.Total } one]
                && ScoreHeading.Parse(one.Header) is { IsDate: false }))
            survey.Total = games[0];
        else
            ScoreHeadings.Decide(survey, [.. games.OrderBy(column => column.Index)]);

        WarnOfOthers(survey);
    }

    private static List<SurveyedColumn> ChosenGames(Survey survey)
    {
        // To say that a column of scores is a bowler is to say whose they are.
        foreach (var column in survey.Columns.Where(column =>
            column is { IsChosen: true, Meaning: Meaning.Bowler, Cells.AreScores: true }))
        {
            if (!survey.Header.HasBalls && survey.Header is { Series: [], Total: null })
                column.Choose(Meaning.BowlerTotal);
        }

        return [.. survey.Columns.Where(column => column.Meaning is Meaning.Total or Meaning.BowlerTotal)];
    }

    private static void FindNotation(Survey survey)
    {
        survey.Notation.AddRange(survey.Columns.Where(column => column.Meaning == Meaning.Marks));
        var hasTotal = survey.Header.Total is not null || survey.With(Meaning.Total) is not null;
        foreach (var column in survey.Header.Notation.Select(at => survey.Columns[at]).Where(column => column.IsOpen))
        {
            var cells = column.Cells;
            var isSure = Vocabulary.SureNotation.Contains(column.Key);
            var hasMarks = Array.Exists(cells.Values, cell => IsMarks(cell, hasTotal));
            var mayBeLast = column.Index == survey.Header.Width - 1 && !hasTotal;
            if (column.Index != survey.Header.Total && !survey.HasFrames
                && (hasMarks || (isSure && cells.Numbers.Length == 0)))
                column.Decide(Meaning.Marks, isSure ? Survey.ByHeader : "by its header and its cells");
            if (isSure || hasMarks || cells.IsEmpty || mayBeLast || (!hasTotal && cells.CouldBeScores))
                survey.Notation.Add(column);
        }
    }

    // Beside a total, an id or a list of running totals is not to be blamed as a bad game.
    private static bool IsMarks(string cell, bool hasTotal)
    {
        var hasStrikeOrSpare = cell.AsSpan().ContainsAny("Xx/");
        if (cell.Length <= 3)
            return hasStrikeOrSpare && MarkShape.Fits(cell);

        var (marks, others) = MarkShape.Count(cell);
        var counts = cell.Split(' ', ',').Count(part => Cell.Number(part) <= Rack.Size);
        return marks > (hasTotal ? others : 0)
            && (hasStrikeOrSpare || counts > 2 || TotalsLine.Read(cell) is { Games.Count: > 1 }
                || PinCounts.TryParse(cell, RuleSet.TenPin, out _, out _));
    }

    /// <summary>Columns such as Game 1 and Game 2. Beside chosen bowlers, the other bowlers too.</summary>
    private static List<SurveyedColumn> NamedGames(Survey survey, bool findsOthers)
    {
        var series = survey.Open.FindAll(column => survey.Header.Series.Contains(column.Index));
        if (series.Count == 0)
            return findsOthers ? Unknown(survey) : [];

        // A program that saves "Game 1" twice calls the second "Game 1.1".
        var repeats = survey.Open.Where(column =>
            series.Exists(game => column.Header.StartsWith($"{game.Header}.", StringComparison.Ordinal)));
        return [.. series.Union(repeats)];
    }

    private static List<SurveyedColumn> UnnamedGames(Survey survey, SurveyedColumn? total)
    {
        var unknown = Unknown(survey).FindAll(column => column != total);
        if (total is null || total.Cells.IsEmpty)
            return unknown.Count > 0
                && survey.Notation.TrueForAll(column => !column.Cells.AreScores || unknown.Count > 1) ? unknown : [];

        // Bowlers side by side each have a column called Score, and the cells under a merged Score have no header.
        var twins = survey.Open.FindAll(column => column.Key == total.Key && column.Cells.CouldBeScores);
        if (twins.Count > 1)
            return [.. twins.Union(unknown.Where(column => column.Header.Length == 0))];
        if (total.Cells.AreScores && unknown.Count > 0
            && unknown.Index().All(next =>
                next.Item is { Header: "" } && next.Item.Index == total.Index + 1 + next.Index))
            return [total, .. unknown];

        var isOfAll = Arithmetic.IsSum(total, unknown) || (unknown.Count > 1 && total.Cells.AreSums);
        var areDated =
            unknown.Exists(column => ScoreHeading.Parse(column.Header) is { IsDate: true } or { IsSeries: true });
        return isOfAll || areDated || (unknown.Count > 0 && !total.Cells.CouldBeScores && !total.Cells.AreSums)
            ? unknown
            : [];
    }

    /// <summary>
    /// The undecided columns whose cells look like games, and are not worked out from the ones before them.
    /// </summary>
    private static List<SurveyedColumn> Unknown(Survey survey)
    {
        var open = survey.Open.FindAll(column =>
            !column.IsAside && (!survey.IsOfKeys || column.Has(Vocabulary.Series) || column.Cells.AreGames));
        var hasScores = open.Exists(column => column.Cells.AreScores);
        var games = new List<SurveyedColumn>();
        foreach (var column in open)
        {
            var heading = ScoreHeading.Parse(column.Header);
            var isOccasion = heading.IsDate || heading.IsSeries;

            // A child's scores are low, and a bowler may have missed every night. Beside others, they are games too.
            var followsGames = games is [.., var last] && last.Index == column.Index - 1
                && !Vocabulary.IsColumnWord(column.Key);
            var isAmongGames = hasScores && (isOccasion || (followsGames && column.Header.Length > 0));
            var fits = column.Cells.AreScores
                || (column.Cells.CouldBeScores && (isOccasion || (hasScores && followsGames)))
                || (isAmongGames && column.Cells.AreUnbowled && (isOccasion || !column.Cells.IsEmpty));
            if (fits && Arithmetic.SumsUp(column, games))
                column.Decide(Meaning.Ignore, "it sums up the games before it");
            else if (fits)
                games.Add(column);
        }

        return games;
    }

    private static void TakeTotal(Survey survey, SurveyedColumn? total)
    {
        // Leagues also award points, and a result may be a win.
        if (total is null || (Vocabulary.LastResortTotal.Contains(total.Key)
            && total.Cells is { IsEmpty: false, CouldBeScores: false } && !survey.Notation.Contains(total)))
        {
            survey.Notation.Find(column =>
                column.IsOpen && column.Cells.CouldBeScores)?.Decide(Meaning.Total, "by its header and its cells");
            return;
        }

        var handicap = survey.Open.Find(column => Vocabulary.HandicapWords.Contains(column.Key));
        var scratch = survey.Open.Find(column => column != total && column.Cells.CouldBeScores && column != handicap
            && Arithmetic.IsWithHandicap(total, column, handicap));
        if (scratch is not null)
            total.Decide(Meaning.Ignore, "it includes the handicap");

        survey.Total = scratch ?? total;
        survey.Total.Decide(Meaning.Total, scratch is null ? Survey.ByHeader : "it is the total without the handicap");
        if (!survey.HasFrames && total.Cells is { Numbers.Length: > 1, AreScores: false, AreSums: false }
            && total.Cells.Numbers.Max() <= 30)
            survey.Doubt(total, $"The numbers under {Survey.Listed([total])} count as games, low as they are.",
                "If they are points", Meaning.Ignore);
    }

    private static void WarnOfOthers(Survey survey)
    {
        var games = survey.Scores.ConvertAll(score => survey.Columns[score.Column]);
        var hasBowlers = survey.Scores.Exists(score => score.Bowler is not null);
        var handicap = survey.Open.Find(column => Vocabulary.HandicapWords.Contains(column.Key));
        foreach (var column in survey.HasGames ? survey.Open : [])
        {
            if (column.IsAside || !(column.Cells.AreScores
                || (hasBowlers && column.Cells.CouldBeScores && !Vocabulary.IsColumnWord(column.Key)))
                || (survey.HasFrames && (column.Has(Vocabulary.Total) || Vocabulary.Notation.Contains(column.Key)
                    || survey.Header.Frame is not null)))
                continue;

            var isDerived = Arithmetic.SumsUp(column, games)
                || (survey.Total is { } total && column.Cells.All.SequenceEqual(total.Cells.All))
                || games.Append(survey.Total)
                    .Any(game => game is not null && Arithmetic.IsWithHandicap(column, game, handicap));
            if (isDerived)
                column.Decide(Meaning.Ignore, "it is worked out from other columns");
            else
                survey.Doubt(
                    column,
                    $"Column {Survey.Listed([column])} looks like scores, but is ignored.",
                    "If it holds games",
                    hasBowlers ? Meaning.BowlerTotal : column.Cells.AreGames ? Meaning.Marks : Meaning.Total);
        }
    }
}
