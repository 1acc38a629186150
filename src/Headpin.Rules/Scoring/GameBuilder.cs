namespace Headpin.Rules;

/// <summary>
/// Scores many balls without making a <see cref="Game"/> for each. One builder can serve a whole file.
/// </summary>
internal sealed class GameBuilder(RuleSet rules)
{
    private const int MostBalls = 3 * Game.FrameCount;

    private readonly Ball[] balls = new Ball[MostBalls];

    public Position Position = new(rules);

    public int Count { get; private set; }

    public void Restart(RuleSet rules) => (Position, Count) = (new Position(rules), 0);

    /// <summary>Adds the ball, or returns why it cannot be added.</summary>
    public Refusal? Add(Roll roll)
    {
        var refusal = Position.Check(roll);
        if (refusal is null)
            balls[Count++] = Position.Advance(roll);
        return refusal;
    }

    /// <summary>Adds balls that are known to be legal here.</summary>
    public void Replay(ReadOnlySpan<Ball> bowled)
    {
        foreach (var ball in bowled)
            balls[Count++] = Position.Advance(ball.Roll);
    }

    public Game ToGame() => new(balls.AsSpan(0, Count).ToArray(), Position);
}
