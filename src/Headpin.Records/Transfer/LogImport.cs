using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Records.Transfer;

/// <summary>Turns the games of a log into kept games. One bowler's games of one day make a series.</summary>
/// <param name="Id">Unique to this import: its series are named after it.</param>
/// <param name="Now">In Unix milliseconds.</param>
/// <param name="Bowler">For games that name none.</param>
public sealed record LogImport(string Id, long Now, string Bowler)
{
    /// <summary>A log has no ids, so a repeat is a game with the same bowler, date, rules and marks. Each kept game excuses one.</summary>
    /// <param name="kept">The games that are not to be added again.</param>
    public Arrival Of(IReadOnlyList<LogEntry> entries, IEnumerable<KeptGame> kept)
    {
        var here = kept.ToLookup(game => $"{game.Date?.DayNumber} {game.Score} {game.Bowler}");
        var excused = new HashSet<KeptGame>(ReferenceEqualityComparer.Instance);
        var (games, latest) = (new List<KeptGame>(), new Dictionary<string, KeptGame>());
        foreach (var logged in entries.OfType<LoggedGame>())
        {
            var game = Kept(logged, games.Count);
            if (game.IsBlank || here[$"{game.Date?.DayNumber} {game.Score} {game.Bowler}"].Any(other => IsSame(game, other) && excused.Add(other)))
                continue;

            var visit = $"{game.Date?.DayNumber} {game.Venue} {game.Game.Rules} {game.Bowler}";
            if (game.Date is not null && latest.GetValueOrDefault(visit) is { Key.Number: < GameKey.MostGames } before)
                game = game with { Key = before.Key with { Number = before.Key.Number + 1 }, Started = before.Started };
            games.Add(latest[visit] = game);
        }

        return new Arrival(games, excused.Count, [.. entries.OfType<LogProblem>()], [.. entries.SelectMany(RemarksOn)]);
    }

    private static bool IsSame(KeptGame one, KeptGame other) =>
        one.Game.Rules == other.Game.Rules && (one.Total is not null || other.Total is not null
            ? one.IsComplete && other.IsComplete
            : one.Game.ToString() == other.Game.ToString());

    private static IEnumerable<LogProblem> RemarksOn(LogEntry entry) => entry switch
    {
        LoggedGame game => game.Warnings,
        SkippedLine line => [new LogProblem(line.Place, $"Skipped {line.Excerpt}, which holds no game.")],
        _ => [],
    };

    private KeptGame Kept(LoggedGame logged, int index) =>
        new(new GameKey($"{Id}-{index}", 1, 1), KeptGame.CleanName(logged.Bowler ?? Bowler), logged.Game ?? Game.New(logged.Rules))
        {
            Total = logged.Game is null ? logged.Score : null,
            Date = logged.Date,
            Started = Now + index,
            Changed = Now,
        };
}
