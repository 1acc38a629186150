using System.Buffers;
using Headpin.Logs.Dates;
using Headpin.Logs.Lines;

namespace Headpin.Logs.Text;

/// <summary>
/// Tells what could be a person's name from a title, a remark or a word that logs use for something else.
/// </summary>
internal static class Names
{
    private const int MostWords = 3, MostLetters = 40;

    private static readonly SearchValues<char> NeverInNames = SearchValues.Create(":;|=!?/\t");

    private static readonly string[] TitleWords =
    (
        "night nights evening morning afternoon day today yesterday spring summer autumn fall winter doubles singles "
        + "trios "
        + "mixed open classic cup club team teams home away my our the history record records stats statistics sheet "
        + "data "
        + "table tabelle feuil hoja blad cancelled canceled holiday closed postponed test input output example sample "
        + "diary "
        + "journal standings match round squad bowl casual final finals qualifying recap total end done thanks"
    ).Split(' ');

    /// <summary>Whether the text, with nothing around it to tell, reads as a name.</summary>
    public static bool IsLikely(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (text.Length > MostLetters || text.ContainsAny(NeverInNames) || text is not [var first, ..]
            || !char.IsLetter(first))
            return false;

        var words = Words.Of(text);
        if (words is ["player" or "bowler", { Length: <= 2 }])
            return true;
        if (words.Count > MostWords || text.ContainsAnyInRange('0', '9') || Words.IsSummary(text)
            || MarkShape.Fits(text))
            return false;

        // One word may be typed in any case, but "what a night" is a remark.
        var isCapitalised = !char.IsLower(first) && !char.IsLower(text[text.LastIndexOf(' ') + 1]);
        return (isCapitalised || !text.Contains(' ')) && !words.Exists(IsTitleWord)
            && !text.Contains("XX", StringComparison.Ordinal)
            && !(words is [var only] && (Tables.Vocabulary.IsColumnWord(only) || IsOnlyAMonth(only)));
    }

    /// <summary>Whether a label that has this word is about a league, a place or the log itself.</summary>
    public static bool IsHeadingWord(string word) => IsSeriesWord(word) || word
        is "season" or "bowling" or "scores" or "results" or "games" or "log" or "alley" or "lanes" or "centre"
            or "center"
        or "venue" or "location" or "title" or "note" or "notes" or "source" or "page" or "report" or "export"
            or "exported"
        or "generated" or "created" or "updated" or "printed";

    /// <summary>Whether a heading that has this word starts another series.</summary>
    public static bool IsSeriesWord(string word) =>
        word is "league" or "week" or "tournament" or "event" or "practice" or "session";

    private static bool IsTitleWord(string word) =>
        IsHeadingWord(word) || TitleWords.Contains(word) || (word.Length > 5 && WrittenDate.IsWeekday(word));

    private static bool IsOnlyAMonth(string word) =>
        word is not ("jan" or "april" or "may" or "june") && WrittenDate.IsMonth(word);
}
