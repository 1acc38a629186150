using Headpin.Logs.Readings;

namespace Headpin.Logs.Tables;

/// <summary>How the rows under one header are to be read, as decided from the header and the first rows.</summary>
internal sealed class TablePlan(string[] names, char delimiter, Header header, Meaning[] meanings)
{
    public string[] Names => names;

    public char Delimiter => delimiter;

    /// <summary>Where the frames and balls are.</summary>
    public Header Header => header;

    public int? Bowler { get; } = First(meanings, Meaning.Bowler);

    public int? Date { get; } = First(meanings, Meaning.Date);

    public int? GameNumber { get; } = First(meanings, Meaning.GameNumber);

    /// <summary>How many lines the header takes.</summary>
    public int Height { get; init; } = 1;

    /// <summary>The one total of a row that holds one game.</summary>
    public int? Total { get; init; }

    /// <summary>Columns that may hold a whole game, the likeliest first.</summary>
    public int[] Notation { get; init; } = [];

    /// <summary>The games of a row that holds several, or whose headers say whose or when they are.</summary>
    public ScoreColumn[] Scores { get; init; } = [];

    /// <summary>Year, month and day, where the date is spread over three columns.</summary>
    public int[] DateParts { get; init; } = [];

    /// <summary>Whether no row holds a game, as in a table of standings.</summary>
    public bool IsRefused { get; init; }

    /// <summary>Whether game numbers start again with each series, and do not run on through the log.</summary>
    public bool NumbersSeries { get; init; }

    /// <summary>
    /// The columns that are written only on a block's first row, so that a blank stands for the cell above.
    /// </summary>
    public int[] Carried { get; init; } = [];

    /// <summary>Unknown columns that were empty in the first rows, and so could not be judged.</summary>
    public int[] Unjudged { get; init; } = [];

    /// <summary>
    /// Whether Headpin wrote the table. It has no summaries, and a bowler may well be called Low or Vacant.
    /// </summary>
    public bool IsExport { get; init; }

    public required TableReading Reading { get; init; }

    public IReadOnlyList<LogDoubt> Doubts { get; init; } = [];

    public int? Column(Meaning meaning) => First(meanings, meaning);

    public int[] Columns(Meaning meaning) =>
        [.. Enumerable.Range(0, meanings.Length).Where(at => meanings[at] == meaning)];

    public Remedy RemedyFor(string condition, int column, Meaning meaning) =>
        new(condition, new ColumnChoice(Reading.Columns[column].Name, meaning));

    private static int? First(Meaning[] meanings, Meaning meaning) =>
        Array.IndexOf(meanings, meaning) is >= 0 and var at ? at : null;
}

/// <summary>A column of games, and what its header says of them.</summary>
internal sealed record ScoreColumn(int Column)
{
    public string? Bowler { get; init; }

    /// <summary>Where a row has several bowlers side by side, the column that names this one.</summary>
    public int? BowlerColumn { get; init; }

    public string? DateText { get; init; }

    /// <summary>A week, or a date with no year.</summary>
    public string? Series { get; init; }

    /// <summary>
    /// Its place among the row's games of one series, from 1. It is 0 where the row has only this one.
    /// </summary>
    public int Number { get; init; }

    /// <summary>Tells apart the row's series, where Game 1 to Game 3 come round again.</summary>
    public int Round { get; init; }
}
