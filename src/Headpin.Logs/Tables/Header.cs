using Headpin.Logs.Text;
using Headpin.Rules;

namespace Headpin.Logs.Tables;

/// <summary>A line that names a table's columns, and which of them hold what. Columns count from 0.</summary>
internal sealed class Header
{
    private const int MostColumns = 2000, MostRolls = 30;

    private readonly string[] names;

    private Header(string[] names, char delimiter)
    {
        (this.names, Delimiter, Columns) = (names, delimiter, new Columns(names));
        Frame = Columns.Named(Vocabulary.Frame);
        var byBall = Columns.ByBall(Vocabulary.Balls) is [{ Length: > 1 }, ..] balls ? balls : null;
        Rolls = byBall is null ? FindRolls() : [];
        Frames = (byBall ?? (Rolls.Length == 0 ? Columns.ByFrame(Vocabulary.Balls) : null)) is { } frames ? Columns.Widened(frames) : null;

        Notation = Columns.AllNamed(Vocabulary.Notation);
        Bowler = Columns.Named(Vocabulary.Bowler);
        Date = Columns.Named(Vocabulary.Date) ?? Columns.AnyDate();
        Series = HasBalls ? [] : FindSeries();
        Total = Columns.Named(Vocabulary.Total) ?? (HasBalls ? null : Columns.Named(Vocabulary.LastResortTotal));
    }

    public char Delimiter { get; }

    public Columns Columns { get; }

    public int Width => names.Length;

    /// <summary>Each frame's columns: one for the whole frame, or one for each ball.</summary>
    public int[][]? Frames { get; }

    /// <summary>Columns for balls that name no frame.</summary>
    public int[] Rolls { get; }

    /// <summary>A column for each of several games.</summary>
    public int[] Series { get; }

    /// <summary>Columns that may hold a whole game. "Game" as often holds its number, so each row's content decides.</summary>
    public int[] Notation { get; }

    /// <summary>The frame's number, in a table with a row for each frame or ball.</summary>
    public int? Frame { get; }

    public bool HasBalls => Frames is not null || Rolls.Length > 0;

    public int? Bowler { get; }

    public int? Date { get; }

    public int? Total { get; }

    /// <summary>False for a header over one column, or over columns lined up with spaces: the lines below it are read on their own.</summary>
    public bool IsTable => Delimiter != ' ';

    private bool NamesScores =>
        HasBalls || Series.Length > 1 || Total is not null || Frame is not null
        || (Notation.Length + Series.Length > 0 && (Bowler ?? Date) is not null);

    /// <summary>The header that this line is, under whichever delimiter makes it one, or null.</summary>
    public static Header? Find(ReadOnlySpan<char> line, Row scratch)
    {
        foreach (var delimiter in "\t;,|")
        {
            if (line.Contains(delimiter) && scratch.Split(line, delimiter) && Of(scratch, delimiter) is { } header)
                return header;
        }

        if (!scratch.Split(line.Trim(" ,;\t"), ' ') || CouldBe(scratch) is not (> 0 and var named))
            return null;

        // Any sentence may have the word "score" in it, so here every word must name a column.
        var spaced = new Header(scratch.ToArray(), ' ');
        var known =
            spaced.Notation.Append(spaced.Bowler ?? -1).Append(spaced.Date ?? -1).Append(spaced.Total ?? -1).Where(column => column >= 0);
        return spaced.Frames is not null || known.Distinct().Count() == named ? spaced : null;
    }

    /// <summary>The header that these cells are, or null.</summary>
    public static Header? Of(Row row, char delimiter) =>
        CouldBe(row) > 1 && new Header(row.ToArray(), delimiter) is { NamesScores: true } header ? header : null;

    /// <summary>The columns, unless they are the ones that hold the balls.</summary>
    public int[][]? BesideBalls(int[][]? columns) => columns?[0][0] == Frames?[0][0] ? null : columns;

    /// <summary>This header joined with a second row that numbers the balls under each frame, or null when the row is not that.</summary>
    public Header? Above(Row row)
    {
        if (Frames is not [{ Length: > 1 }, ..] frames)
            return null;

        var joined = new string[Math.Max(Width, row.Count)];
        for (var column = 0; column < joined.Length; column++)
        {
            var top = Array.Find(frames, frame => frame.Contains(column))?[0] ?? column;
            joined[column] = $"{(top < Width ? names[top] : "")} {row[column]}";
        }

        var numbersBalls = frames.All(frame => frame[1] < joined.Length
            && ColumnName.Parse(names[frame[0]]).Ball == 0 && ColumnName.Parse(joined[frame[0]]).Ball == 1
            && ColumnName.Parse(joined[frame[1]]).Ball == 2);
        return numbersBalls ? new Header(joined, Delimiter) : null;
    }

    private int[] FindSeries()
    {
        if (Columns.Numbered(Vocabulary.Series) is { Length: > 0 } games)
            return games;

        // "Name, 1, 2, 3" or "1st, 2nd, 3rd": too few to be frames.
        var numbered = Array.FindAll(Columns.Numbered(""), column => names[column] is [>= '1' and <= '9', ..] and { Length: 1 or 3 });
        return numbered.Length > 1 && Frame is null && (Bowler ?? Date) is not null ? numbered : [];
    }

    private int[] FindRolls()
    {
        // Plain numbers are frames, each perhaps repeated for its balls, unless they count on past the fill balls.
        if (Columns.Numbered("") is { Length: > Game.FrameCount + 2 } numbered && names[numbered[0]] != names[numbered[1]])
            return numbered;
        var rolls = Columns.Rolls(Vocabulary.Balls);
        return rolls.Length >= Game.FrameCount || Frame is not null ? rolls : [];
    }

    /// <summary>
    /// How many cells have names, or none for a row that holds scores. This is quick, as every bad row of a log comes through here.
    /// </summary>
    private static int CouldBe(Row row)
    {
        var (named, numbers, highest) = (0, 0, 1);
        for (var column = 0; column < row.Count; column++)
        {
            var cell = row[column];
            var number = Cell.Number(cell);
            if (number < highest || number > MostRolls || cell is [>= '0' and <= '9', '/' or '-'])
                return 0;
            named += cell.IsEmpty ? 0 : 1;
            numbers += number is null ? 0 : 1;
            highest = number ?? highest;
        }

        var countsGames = numbers > 1 && numbers == highest;
        return row.Count <= MostColumns && (countsGames || numbers is 0 or >= Game.FrameCount) ? named : 0;
    }
}
