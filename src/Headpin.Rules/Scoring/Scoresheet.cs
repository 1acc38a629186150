namespace Headpin.Rules;

/// <summary>
/// The games of several bowlers who take turns, a frame each. It never changes: each ball gives a new sheet.
/// </summary>
/// <remarks>A bowler is an index into <see cref="Games"/>, from 0.</remarks>
public sealed class Scoresheet
{
    // The order in which the balls were bowled. A bowler may go out of turn, so the games alone do not tell.
    private readonly Turn[] turns;

    private Scoresheet(Game[] games, Turn[] turns) => (Games, this.turns) = (Array.AsReadOnly(games), turns);

    /// <summary>Each bowler's game, in bowling order.</summary>
    public IReadOnlyList<Game> Games { get; }

    /// <summary>
    /// Whose ball it is, or null once every game is complete: whoever is part-way through a frame, else the first of
    /// those furthest behind.
    /// </summary>
    public int? Up
    {
        get
        {
            if (LastUp is { } last && Games[last] is { IsComplete: false, CurrentBall: > 1 })
                return last;

            int? up = null;
            for (var bowler = 0; bowler < Games.Count; bowler++)
            {
                if (!Games[bowler].IsComplete
                    && (up is not { } first || Games[bowler].CurrentFrame < Games[first].CurrentFrame))
                    up = bowler;
            }

            return up;
        }
    }

    /// <summary>
    /// Who bowled the ball that <see cref="Undo"/> would take back, or null when no ball has been bowled.
    /// </summary>
    public int? LastUp => turns.Length == 0 ? null : turns[^1].Bowler;

    /// <summary>Whether every game is complete.</summary>
    public bool IsComplete => Up is null;

    /// <summary>A sheet with no balls bowled.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is not at least one bowler.</exception>
    public static Scoresheet New(RuleSet rules, int bowlers)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(bowlers, 1);
        return Of(Enumerable.Repeat(Game.New(rules), bowlers));
    }

    /// <summary>A sheet of games already under way, whose balls are taken to have been bowled in turn.</summary>
    /// <exception cref="ArgumentException">There are no games.</exception>
    public static Scoresheet Of(params IEnumerable<Game> games)
    {
        Game[] all = [.. games];
        return all.Length == 0
            ? throw new ArgumentException("A scoresheet needs at least one game.", nameof(games))
            : new Scoresheet(all, [.. all.SelectMany(TurnsOf).OrderBy(turn => turn.Frame)]);
    }

    /// <summary>
    /// The sheet after a ball by the bowler who is <see cref="Up"/>. Their game tells beforehand whether it is legal.
    /// </summary>
    /// <exception cref="IllegalRollException">The ball is illegal, or every game is complete.</exception>
    public Scoresheet Roll(Roll roll) => RollFor(Up ?? 0, roll);

    /// <summary>The sheet after a ball by this bowler, in turn or not.</summary>
    /// <exception cref="IllegalRollException">The ball is illegal.</exception>
    public Scoresheet RollFor(int bowler, Roll roll) =>
        With(bowler, Games[bowler].Roll(roll), [.. turns, new Turn(bowler, Games[bowler].CurrentFrame)]);

    /// <summary>
    /// The sheet without the last ball bowled, whoever bowled it. A sheet with no balls is returned as it is.
    /// </summary>
    public Scoresheet Undo() => LastUp is { } bowler ? With(bowler, Games[bowler].Undo(), turns[..^1]) : this;

    /// <summary>
    /// The sheet with a bowler's game replaced, as by <see cref="Game.Correct"/>. Its frames keep their place in the
    /// order of play.
    /// </summary>
    public Scoresheet Correct(int bowler, Game corrected)
    {
        ArgumentNullException.ThrowIfNull(corrected);
        var order = new List<Turn>(turns);
        for (var frame = 1; frame <= Game.FrameCount; frame++)
        {
            var turn = new Turn(bowler, frame);
            var added = corrected.Frames[frame - 1].Balls.Count - Games[bowler].Frames[frame - 1].Balls.Count;
            for (; added < 0; added++)
                order.RemoveAt(order.LastIndexOf(turn));
            for (; added > 0; added--)
                order.Insert(order.Contains(turn) ? order.LastIndexOf(turn) : order.Count, turn);
        }

        return With(bowler, corrected, [.. order]);
    }

    private static IEnumerable<Turn> TurnsOf(Game game, int bowler) =>
        game.Bowled.Select(ball => new Turn(bowler, ball.Frame));

    private Scoresheet With(int bowler, Game game, Turn[] order)
    {
        Game[] games = [.. Games];
        games[bowler] = game;
        return new Scoresheet(games, order);
    }

    private readonly record struct Turn(int Bowler, int Frame);
}
