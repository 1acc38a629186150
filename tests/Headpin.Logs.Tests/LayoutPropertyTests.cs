using System.Text;
using CsCheck;
using Headpin.Rules;

namespace Headpin.Logs.Tests;

/// <summary>The same games, written in many layouts and spellings, are read alike or refused.</summary>
public class LayoutPropertyTests
{
    [Fact]
    public void Every_layout_gives_the_same_games_or_is_refused()
    {
        var random = new PCG(15, 300);
        var (read, refused) = (0, new List<string>());
        for (var season = 0; season < 40; season++)
        {
            var layouts = new Layouts(random);
            var expected = Listed(layouts.Games.Select(game => (game.Bowler, (DateOnly?)game.Date, game.Game.Score))!);
            foreach (var log in layouts.All())
            {
                var entries = Read(Encoding.UTF8.GetBytes(log),
                    new LogSettings(RuleSet.TenPin) { DateOrder = Dates.DateOrder.MonthFirst });
                var games = entries.OfType<LoggedGame>().ToList();
                if (games.Count == 0 && entries.Any(entry => entry is LogProblem))
                {
                    refused.Add(log);
                    continue;
                }

                var found = Listed(games.Select(game => (game.Bowler, game.Date, game.Score)));
                Assert.True(expected == found && !entries.Any(entry => entry is LogProblem),
                    $"{log}\n{expected}\n{found}\n{Summary(entries)}");
                read++;
            }
        }

        // A reader that refused everything would never be wrong.
        Assert.True(refused.Count <= read / 50, string.Join("\n\n", refused.Take(3)));
    }

    private static string Listed(IEnumerable<(string? Bowler, DateOnly? Date, int Score)> games) =>
        string.Join(", ", games.Select(game => $"{game.Bowler} {game.Date:O} {game.Score}").Order());
}
