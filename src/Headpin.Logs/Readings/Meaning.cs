namespace Headpin.Logs.Readings;

/// <summary>What a column holds.</summary>
public enum Meaning
{
    Ignore,
    Bowler,
    Date,
    League,

    /// <summary>A game's score. Where several columns have this meaning, each is a game.</summary>
    Total,

    /// <summary>The scores of the bowler whom the header names.</summary>
    BowlerTotal,

    /// <summary>A whole game in notation.</summary>
    Marks,
    GameNumber,

    /// <summary>Anything that tells one series from another, such as a week or a squad.</summary>
    Series,

    /// <summary>A tick, or a word such as "absent", where nobody bowled the score.</summary>
    Blind,
    Centre,
    Lane,
    Ball,
    Oil,
    Note,
    Surname,
    Rules,

    /// <summary>A frame, a ball, or a detail of one. Only a header can say which, so this cannot be chosen.</summary>
    Frames,
}

/// <summary>The names that users know meanings by.</summary>
public static class Meanings
{
    private static readonly string[] Ids =
    [
        "ignore", "bowler", "date", "league", "total", "bowler-total", "marks", "game-number", "series", "blind",
        "centre", "lane", "ball", "oil", "note", "surname", "rules", "frames",
    ];

    public static IEnumerable<Meaning> Choosable => Enumerable.Range(0, (int)Meaning.Frames).Select(at => (Meaning)at);

    public static string Id(this Meaning meaning) => Ids[(int)meaning];

    /// <summary>Null unless the text names a meaning that can be chosen.</summary>
    public static Meaning? Find(string id) => id.Trim().ToLowerInvariant() switch
    {
        "center" => Meaning.Centre,
        "score" => Meaning.Total,
        var known => Array.IndexOf(Ids, known) is >= 0 and < (int)Meaning.Frames and var at ? (Meaning)at : null,
    };
}
