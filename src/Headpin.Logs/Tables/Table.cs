using Headpin.Logs.Text;

namespace Headpin.Logs.Tables;

/// <summary>The rows under one header.</summary>
internal sealed class Table(Header header, SheetContext sheet)
{
    private GameRows? gameRows;
    private FrameRows? frameRows;

    public char Delimiter => header.Delimiter;

    /// <summary>Adds what the row holds to the sheet. False when it is no part of a game, and so may be another header.</summary>
    public bool Read(Row row)
    {
        if (gameRows is null && frameRows is null)
        {
            if (IsUnderline(row))
                return true;
            if (header.Above(row) is { } joined)
            {
                header = joined;
                return true;
            }

            if (header is { Frame: not null, Frames: null })
                frameRows = new FrameRows(header, sheet);
            else
                gameRows = new GameRows(header, sheet);
        }

        return gameRows?.Read(row) ?? frameRows!.Read(row);
    }

    public void Finish() => frameRows?.Finish();

    private static bool IsUnderline(Row row) =>
        row.ToArray() is var cells && cells.All(cell => cell.Trim('-', ':', '=', '+').Length == 0) && cells.Any(cell => cell.Length > 2);
}
