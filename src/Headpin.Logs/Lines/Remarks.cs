using Headpin.Logs.Text;

namespace Headpin.Logs.Lines;

internal enum Remark
{
    /// <summary>The line is meant as a game, even if it is not a legal one.</summary>
    None,

    /// <summary>It names the bowler of the games below.</summary>
    Bowler,

    /// <summary>It dates the games below.</summary>
    Date,

    /// <summary>A comment, a rule, a summary, or a heading in the words that logs use for them.</summary>
    Heading,

    /// <summary>Other words: a title above the first game, and a mistake below it.</summary>
    Prose,
}

/// <summary>Recognises the lines of a log that are about its games.</summary>
internal static class Remarks
{
    public static ReadOnlySpan<char> WithoutComment(ReadOnlySpan<char> line) =>
        line.TrimStart(" \"") is ['#', ..] or ['/', '/', ' ', ..] ? [] : line.IndexOf(" # ") is var at and >= 0 ? line[..at] : line;

    /// <param name="text">The line after its label.</param>
    public static Remark KindOf(ReadOnlySpan<char> line, LineLabel label, ReadOnlySpan<char> text, bool areTotals)
    {
        if (IsRule(line) || (Words.IsSummary(label.Name) && !text.ContainsAny("Xx/")))
            return Remark.Heading;

        var (marks, others) = MarkShape.Count(text);
        if (marks >= MarkShape.Convincing && marks > others)
            return Remark.None;

        var key = label.Name is null ? "" : Words.Key(label.Name);
        if (key is "bowler" or "player" or "name" && label.HasColon && marks == 0)
            return Remark.Bowler;
        if (key is "date" ? label.HasColon || label.Date is not null : label.Date is not null && marks == 0)
            return Remark.Date;
        if (label.Name is not null && (key is "score" or "sep" || Words.Of(label.Name).Exists(IsHeadingWord)))
            return Remark.Heading;
        if (marks + others == 0)
            return label.Name is null ? Remark.Heading : Remark.Prose;

        var isShapedLikeGame = marks > others && (label.End == 0 || label.IsSetApart || areTotals || marks > 2 || text.ContainsAny("Xx/"));
        var followsName = label.HasColon && Words.Of(label.Name).Count <= 2;
        return isShapedLikeGame || followsName ? Remark.None : Remark.Prose;
    }

    /// <summary>Whether the line is drawn, not written. Ask only when it is not a whole game of gutter balls.</summary>
    public static bool IsRule(ReadOnlySpan<char> line) =>
        line.Trim("=_*~ ").IsEmpty || line.StartsWith("```")
            || (line.Contains("----", StringComparison.Ordinal) && line.Trim("-+|: ").IsEmpty);

    private static bool IsHeadingWord(string word) => word
        is "league" or "season" or "week" or "tournament" or "event" or "practice" or "bowling" or "scores" or "results" or "games" or "log"
        or "alley" or "lanes" or "centre" or "center" or "venue" or "location" or "title" or "note" or "notes" or "source" or "page"
        or "report" or "export" or "exported" or "generated" or "created" or "updated" or "printed";
}
