using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Logs;

/// <summary>Turns the games of a log into kept games. One bowler's games of one day make a series, and names match in any letter case.</summary>
/// <param name="Id">Unique to this import: its series are named after it.</param>
/// <param name="Now">In Unix milliseconds.</param>
/// <param name="Bowler">For games that name none.</param>
public sealed record LogImport(string Id, long Now, string Bowler)
{
    /// <summary>A log has no ids, so a repeat is a game that looks like a kept one. Each kept game excuses one.</summary>
    /// <param name="kept">The games that are not to be added again.</param>
    public ImportPlan Of(IReadOnlyList<LogEntry> entries, IReadOnlyList<KeptGame> kept)
    {
        var here = new Dictionary<string, int>(kept.CountBy(Likeness));
        var spellings = new HashSet<string>(kept.Select(game => game.Bowler), StringComparer.OrdinalIgnoreCase);
        var (games, latest, repeats) = (new List<KeptGame>(), new Dictionary<string, KeptGame>(), 0);
        foreach (var logged in entries.OfType<LoggedGame>().Where(logged => logged.Game is not { Balls: [] }))
        {
            var game = Kept(logged, games.Count);
            if (!spellings.Add(game.Bowler) && spellings.TryGetValue(game.Bowler, out var usual))
                game = game with { Bowler = usual };
            if (Likeness(game) is var likeness && here.GetValueOrDefault(likeness) > 0)
            {
                here[likeness]--;
                repeats++;
                continue;
            }

            var visit = Visit(game);
            if (game.Date is not null && latest.GetValueOrDefault(visit) is { Key.Number: < GameKey.MostGames } before)
                game = game with { Key = before.Key with { Number = before.Key.Number + 1 }, Started = before.Started };
            games.Add(latest[visit] = game);
        }

        return new ImportPlan(games, repeats, Problems(entries.OfType<LogProblem>()), Problems(entries.SelectMany(RemarksOn)));
    }

    private static FileProblem[] Problems(IEnumerable<LogProblem> problems) =>
        [.. problems.Select(problem => new FileProblem(problem.Place, problem.Message))];

    private static string Visit(KeptGame game) => $"{game.Date?.DayNumber} {game.Venue.Id()} {game.Game.Rules} {game.Bowler}";

    // On a known day the score is enough, so that a league's sheet of totals matches the games that were kept ball by ball.
    private static string Likeness(KeptGame game) =>
        $"{Visit(game)}\t{game.Score} {game.IsComplete} {(game is { Date: null, Total: null } ? game.Game : null)}";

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
            Handicap = logged.Handicap,
            Venue = logged.Venue,
            Date = logged.Date,
            Started = Now + index,
            Changed = Now,
        };
}
