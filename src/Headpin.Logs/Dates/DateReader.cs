using Headpin.Rules;

namespace Headpin.Logs.Dates;

/// <summary>
/// Gives games their dates. One such as 3/4/2025 waits for a later one, such as 3/14/2025, to show which number is the
/// month.
/// </summary>
internal sealed class DateReader(LogSettings settings)
{
    // Bounds on what is held in memory, whatever the size of the log.
    private const int LongestWait = 10_000, MostRemembered = 10_000;

    private readonly Dictionary<string, WrittenDate> remembered = [];
    private DateOrder? order = settings.DateOrder;
    private (string? Text, WrittenDate Date) last;
    private bool hasGivenUp;

    public IEnumerable<LogEntry> Fill(IEnumerable<LogEntry> entries)
    {
        var waiting = new Queue<LogEntry>();
        foreach (var entry in entries)
        {
            var date = Written(entry);
            order ??= date.Proves;
            var mustWait = order is null && !hasGivenUp && (waiting.Count > 0 || date.IfDayFirst != date.IfMonthFirst);
            if (!mustWait && waiting.Count == 0)
            {
                yield return Dated(entry, date);
                continue;
            }

            waiting.Enqueue(entry);
            while ((!mustWait || waiting.Count > LongestWait) && waiting.TryDequeue(out var ready))
                yield return Dated(ready, Written(ready));
        }

        foreach (var entry in waiting)
            yield return Dated(entry, Written(entry));
    }

    private LogEntry Dated(LogEntry entry, WrittenDate date)
    {
        if (entry is not LoggedGame { DateText: { } text } game)
            return entry;

        game.Date = date.In(order);
        if (game.Date is not null)
            return game;
        if (!date.IsDate)
            return game.Warn(game.DateColumn, $"{Glyphs.Quote(text)} is not a date, so the game has none.");
        if (hasGivenUp)
            return game;

        hasGivenUp = true;
        return game.Warn(
            game.DateColumn,
            $"{Glyphs.Quote(text)} could have its day or its month first, so such dates are left out until the order "
            + "is given.");
    }

    private WrittenDate Written(LogEntry entry)
    {
        if (entry is not LoggedGame { DateText: { } text })
            return default;
        if (text != last.Text)
            last = (text, Parse(text));
        return last.Date;
    }

    private WrittenDate Parse(string text)
    {
        if (remembered.TryGetValue(text, out var date))
            return date;
        if (remembered.Count == MostRemembered)
            remembered.Clear();

        date = UnixTime.Parse(text) is { } time ? WrittenDate.Surely(settings.DayOf(time)) : WrittenDate.Parse(text);
        return date.IsDate ? remembered[text] = date : date;
    }
}
