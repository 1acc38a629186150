using System.Diagnostics.CodeAnalysis;

namespace Headpin.Rules;

/// <summary>One bowler's game. It never changes: each ball gives a new game, and a refused ball gives none.</summary>
public sealed partial class Game
{
    internal const int FrameCount = 10;

    internal readonly Ball[] Bowled;
    internal readonly Position Position;

    internal Game(Ball[] bowled, in Position position)
    {
        Bowled = bowled;
        Position = position;
    }

    /// <summary>The rules it is scored by.</summary>
    public RuleSet Rules => Position.Rules;

    /// <summary>
    /// Every ball so far, as it was given. With <see cref="Rules"/>, this is all that <see cref="Of"/> needs to rebuild
    /// the game.
    /// </summary>
    public IReadOnlyList<Roll> Rolls => field ??= Array.AsReadOnly(Array.ConvertAll(Bowled, ball => ball.Roll));

    /// <summary>Every ball so far, as it was scored.</summary>
    public IReadOnlyList<Ball> Balls => field ??= Array.AsReadOnly(Bowled);

    /// <summary>All ten frames, including those not yet bowled.</summary>
    public IReadOnlyList<Frame> Frames => field ??= Array.AsReadOnly(Frame.AllOf(Bowled, Position));

    /// <summary>The pins and bonuses earned so far. It never falls.</summary>
    public int Score => Position.Score;

    /// <summary>The score, or null until the game is complete.</summary>
    public int? FinalScore => IsComplete ? Score : null;

    /// <summary>The final score if every ball from now on clears the pins. It never rises.</summary>
    public int BestFinish
    {
        get
        {
            var ahead = Position;
            while (!ahead.IsOver)
                ahead.Advance(ahead.PinsUp);
            return ahead.Score;
        }
    }

    /// <summary>Whether the last ball has been bowled.</summary>
    public bool IsComplete => Position.IsOver;

    /// <summary>The frame of the next ball, from 1. It stays at 10 once the game is complete.</summary>
    public int CurrentFrame => Position.Frame;

    /// <summary>
    /// The place of the next ball in its frame, from 1. It stays at the last ball once the game is complete.
    /// </summary>
    public int CurrentBall => Position.Ball;

    /// <summary>How many pins the next ball faces: none once the game is complete.</summary>
    public int PinsUp => IsComplete ? 0 : Position.PinsUp;

    /// <summary>
    /// Which pins the next ball faces, or null when a count left that unknown. Empty once the game is complete.
    /// </summary>
    public Rack? Standing =>
        IsComplete ? Rack.Empty : Position.Standing == Position.Unknown ? null : new Rack(Position.Standing);

    /// <summary>
    /// Whether the next ball is the first at its rack, and so can be a strike. After a miss or a foul ten pins stand,
    /// but this is false.
    /// </summary>
    public bool IsFreshRack => !IsComplete && Position.BallOnRack == 1;

    /// <summary>A game with no balls bowled.</summary>
    public static Game New(RuleSet rules) => Of(rules);

    /// <summary>The game with these balls bowled. Quicker than rolling them one at a time.</summary>
    /// <exception cref="IllegalRollException">One of the balls is illegal.</exception>
    public static Game Of(RuleSet rules, params ReadOnlySpan<Roll> rolls)
    {
        ArgumentNullException.ThrowIfNull(rules);
        var position = new Position(rules);
        var balls = new Ball[rolls.Length];
        for (var i = 0; i < balls.Length; i++)
            balls[i] = position.Check(rolls[i]) is { } refusal
                ? throw new IllegalRollException(refusal)
                : position.Advance(rolls[i]);
        return new Game(balls, position);
    }

    /// <summary>Whether this would be a legal next ball.</summary>
    public bool CanRoll(Roll roll) => Position.Check(roll) is null;

    /// <summary>The game after this ball.</summary>
    /// <exception cref="IllegalRollException">The ball is illegal.</exception>
    public Game Roll(Roll roll) =>
        TryRoll(roll, out var next, out var refusal) ? next : throw new IllegalRollException(refusal);

    /// <summary>Gives either the game after this ball or the reason that the ball is illegal.</summary>
    public bool TryRoll(Roll roll, [NotNullWhen(true)] out Game? next, [NotNullWhen(false)] out Refusal? refusal)
    {
        var position = Position;
        refusal = position.Check(roll);
        next = refusal is null ? new Game([.. Bowled, position.Advance(roll)], position) : null;
        return refusal is null;
    }

    /// <summary>The game as <see cref="Notation.Print(Game)"/> writes it, such as <c>X 7/ 9-</c>.</summary>
    public override string ToString() => Notation.Print(this);
}
