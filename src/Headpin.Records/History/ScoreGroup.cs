using Headpin.Records.Archive;

namespace Headpin.Records.History;

/// <summary>The finished games that have something in common, to set beside others.</summary>
public sealed class ScoreGroup(string name)
{
    private long pins;

    /// <summary>Empty for the games that do not say.</summary>
    public string Name => name;

    public int Games { get; private set; }

    public int HighGame { get; private set; }

    /// <summary>Scratch, with the fraction dropped.</summary>
    public int Average => (int)(pins / Games);

    /// <summary>The best average first, and last the games that do not say.</summary>
    public static List<ScoreGroup> By(Facet facet, List<KeptGame> games)
    {
        var groups = new Dictionary<string, ScoreGroup>(StringComparer.OrdinalIgnoreCase);
        ScoreGroup? group = null;
        foreach (var game in games)
        {
            if (!game.IsComplete)
                continue;

            // A series' games come together, so most belong where the last one did.
            var text = facet.Of(game);
            if (group?.Name != text && !groups.TryGetValue(text, out group))
                groups[text] = group = new ScoreGroup(text);
            group!.Add(game.Score);
        }

        return [.. groups.Values.OrderByDescending(each => each.Name.Length == 0 ? -1 : each.Average)];
    }

    /// <summary>The first games of each night, the second games, and so on. A 3D game has no night.</summary>
    public static List<ScoreGroup> ByGameOfNight(List<KeptGame> games)
    {
        var groups = new ScoreGroup?[GameKey.MostGames + 1];
        foreach (var game in games)
        {
            if (game is { Venue: Venue.Alley, IsComplete: true })
                (groups[game.Key.Number] ??= new ScoreGroup($"Game {game.Key.Number}")).Add(game.Score);
        }

        return [.. groups.OfType<ScoreGroup>()];
    }

    private void Add(int score)
    {
        Games++;
        pins += score;
        HighGame = Math.Max(HighGame, score);
    }
}
