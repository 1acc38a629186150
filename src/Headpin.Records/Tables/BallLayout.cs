using Headpin.Records.Dates;
using Headpin.Records.Text;
using Headpin.Rules;

namespace Headpin.Records.Tables;

/// <summary>What is wrong with a cell. Its column counts from 0.</summary>
internal sealed record CellFault(int Column, string Message);

/// <summary>A way of spreading a game's balls over a row.</summary>
/// <param name="columns">Every column that holds balls, in the order they are bowled.</param>
internal abstract class BallLayout(int[] columns)
{
    public static BallLayout? Of(Header header) => header switch
    {
        { Frames: [{ Length: > 1 }, ..] frames } => new BallColumns(frames),
        { Frames: { } frames } => new FrameColumns(frames),
        { Rolls: [_, ..] rolls } => new RollColumns(rolls),
        _ => null,
    };

    public bool IsBlank(Row row)
    {
        foreach (var column in columns)
        {
            if (!Cell.Value(row[column]).IsEmpty)
                return false;
        }

        return true;
    }

    /// <summary>Adds the row's balls to an empty game.</summary>
    /// <param name="recorded">The row's total, which may settle between two readings.</param>
    public CellFault? Read(Row row, GameBuilder game, int? recorded) => ReadBalls(row, game, recorded) is { } fault ? Explained(fault, row) : null;

    /// <summary>A fault put down to the spreadsheet, if its cell holds a date.</summary>
    public static CellFault Explained(CellFault fault, Row row) => row[fault.Column].Length > 3 && WrittenDate.IsMangled(row[fault.Column])
        ? fault with { Message = $"{Glyphs.Quote(row[fault.Column])} is a date, which a spreadsheet makes of pins such as 7/2. Format the column as text and enter it again." }
        : fault;

    /// <summary>Adds a cell that holds one ball. Returns what is wrong with it, if anything.</summary>
    public static string? AddBall(ReadOnlySpan<char> cell, GameBuilder game)
    {
        if (Cell.Number(cell) is { } pins)
            return game.Add(pins)?.Message;
        return MarkReader.ReadAlone(cell, game.Position, out var roll)?.Message ?? game.Add(roll)?.Message;
    }

    /// <summary>Whether the cell is what logs put in the box of a ball that was not needed.</summary>
    public static bool IsFiller(ReadOnlySpan<char> cell) => cell is [] or "-1" || (cell is [var mark] && Glyphs.IsDash(mark)) || Cell.Number(cell) == 0;

    public static string BallTooMany(int frame) => $"Frame {frame} is over before this ball.";

    public static string BallMissing(in Position position) => $"Frame {position.Frame}, ball {position.Ball} is missing. Write - for a miss.";

    protected abstract CellFault? ReadBalls(Row row, GameBuilder game, int? recorded);
}
