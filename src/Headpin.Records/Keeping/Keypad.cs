using Headpin.Rules;

namespace Headpin.Records.Keeping;

/// <summary>What the keys of a scorekeeper's keypad mean, which depends on the pins that stand.</summary>
public static class Keypad
{
    public const char Strike = 'X', Spare = '/', Miss = '-', Foul = 'F';

    /// <summary>The ball that a key enters next in a game, or null when that would not be legal.</summary>
    /// <param name="key">One of the constants here, or a digit.</param>
    /// <param name="isSplit">Whether a count is to be circled.</param>
    public static Roll? RollOf(char key, Game game, bool isSplit = false)
    {
        Roll? roll = key switch
        {
            >= '1' and <= '9' => isSplit ? Roll.Split(key - '0') : Roll.Count(key - '0'),
            Strike when game.IsFreshRack || IsTen(game) => Roll.Count(game.PinsUp),
            Spare when IsSecondAtRack(game) => Roll.Count(game.PinsUp),
            Miss or '0' => Roll.Count(0),
            Foul => Roll.Foul,
            _ => null,
        };
        return roll is { } legal && game.CanRoll(legal) ? roll : null;
    }

    public static bool CanSplit(Game? game) => game?.CanRoll(Roll.Split(8)) == true;

    /// <summary>
    /// Whether the strike key stands for a ten in three balls: candlepin's ten-box, or a third ball at all ten.
    /// </summary>
    public static bool IsTen(Game game) =>
        game is { IsComplete: false, IsFreshRack: false } && !IsSecondAtRack(game)
        && (game.PinsUp == Rack.Full.Count || game.Rules == RuleSet.Candlepin);

    private static bool IsSecondAtRack(Game game) =>
        game is { IsComplete: false, IsFreshRack: false } && game.Balls[^1].IsOnFreshRack;
}
