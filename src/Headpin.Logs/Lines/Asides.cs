using Headpin.Rules;

namespace Headpin.Logs.Lines;

/// <summary>
/// Watches the words that are passed over in a heading or beside a name, in case they tell games apart.
/// </summary>
internal sealed class Asides(SheetContext sheet)
{
    private (string? Bowler, string? DateText, string? Aside) last;
    private string? firstHeading;

    /// <param name="besideName">The words on the game's own line.</param>
    public LoggedGame Check(LoggedGame game, string? besideName)
    {
        if (game.Bowler is null && sheet.Above.Aside is { } heading && (firstHeading ??= heading) != heading)
            Doubt(firstHeading, heading, "If they are bowlers, write Bowler: before each, on a line of its own.");
        if (besideName is not null && last.Aside is not null && besideName != last.Aside
            && (last.Bowler, last.DateText) == (game.Bowler, game.DateText))
            Doubt(last.Aside, besideName, "If they are bowlers or leagues, put a header above that names the columns.");

        last = (game.Bowler, game.DateText, besideName);
        return besideName is null ? game : game with { Series = $"{game.Series} {besideName}" };
    }

    private void Doubt(string first, string second, string advice) => sheet.DoubtOnce(advice, new LogDoubt(
        sheet.Here(),
        $"{Glyphs.Quote(first)} and {Glyphs.Quote(second)} are passed over, and their games count as one bowler's. "
        + $"{advice}"));
}
