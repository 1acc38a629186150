namespace Headpin.Rules;

/// <summary>One of a game's ten frames, whether or not it has been bowled.</summary>
public sealed class Frame
{
    private readonly Ball[] gameBalls;
    private readonly int start, count;

    private Frame(int number, int boxes, Ball[] gameBalls, int start, int count, bool isComplete, int? total)
    {
        (Number, Boxes, IsComplete, Total) = (number, boxes, isComplete, total);
        (this.gameBalls, this.start, this.count) = (gameBalls, start, count);
    }

    /// <summary>From 1 to 10.</summary>
    public int Number { get; }

    /// <summary>How many ball boxes a scorecard draws for it: the most balls it can hold.</summary>
    public int Boxes { get; }

    /// <summary>The balls bowled in it so far, fill balls included.</summary>
    public IReadOnlyList<Ball> Balls => field ??= Array.AsReadOnly(Span.ToArray());

    /// <summary>The balls' marks run together, such as <c>7/</c> or <c>XX9</c>. Empty before its first ball.</summary>
    public string Marks => count switch
    {
        0 => "",
        1 => gameBalls[start].Mark,
        2 => gameBalls[start].Mark + gameBalls[start + 1].Mark,
        _ => gameBalls[start].Mark + gameBalls[start + 1].Mark + gameBalls[start + 2].Mark,
    };

    /// <summary>The running total, or null until the frame is complete and its bonus is known.</summary>
    public int? Total { get; }

    /// <summary>Whether all its balls have been bowled. Its <see cref="Total"/> may still wait for a bonus.</summary>
    public bool IsComplete { get; }

    /// <summary>Whether its first ball is a strike.</summary>
    public bool IsStrike => count > 0 && gameBalls[start].IsStrike;

    /// <summary>Whether its second ball is a spare.</summary>
    public bool IsSpare => count > 1 && gameBalls[start + 1].IsSpare;

    /// <summary>Whether it is complete, and neither a strike nor a spare.</summary>
    public bool IsOpen => IsComplete && !IsStrike && !IsSpare;

    /// <summary>
    /// The pins that stood for a spare, or null when none did or the balls do not tell which. A full rack is no leave.
    /// </summary>
    public Rack? Leave
    {
        get
        {
            foreach (var ball in Span)
            {
                if (ball.IsOnFreshRack && !ball.IsStrike)
                    return ball.Leave == Rack.Full ? null : ball.Leave;
            }

            return null;
        }
    }

    /// <summary>Whether any of its balls left a split.</summary>
    public bool HasSplit
    {
        get
        {
            foreach (var ball in Span)
            {
                if (ball.IsSplit)
                    return true;
            }

            return false;
        }
    }

    private ReadOnlySpan<Ball> Span => gameBalls.AsSpan(start, count);

    /// <summary>The <see cref="Marks"/>.</summary>
    public override string ToString() => Marks;

    internal static Frame[] AllOf(Ball[] balls, in Position position)
    {
        var frames = new Frame[Game.FrameCount];
        int? total = 0;
        for (int number = 1, end = 0; number <= frames.Length; number++)
        {
            var start = end;
            while (end < balls.Length && balls[end].Frame == number)
                end++;
            var isComplete = position.IsOver || number < position.Frame;
            total += isComplete ? Worth(balls.AsSpan(start), end - start, position.Rules) : null;
            frames[number - 1] = new Frame(
                number, position.Rules.BoxesIn(number), balls, start, end - start, isComplete, total);
        }

        return frames;
    }

    /// <summary>What a complete frame scores, given its own balls and all that follow.</summary>
    private static int? Worth(ReadOnlySpan<Ball> balls, int own, RuleSet rules)
    {
        var isMark = balls[0].IsStrike || balls[1].IsSpare;
        if (isMark && !rules.HasBonusBalls)
            return balls[0].IsStrike ? Position.CurrentFrameStrike : Rack.Size + balls[0].Pins;

        // A strike with its two bonus balls, or a spare with its one, is three balls either way.
        var counted = isMark ? 3 : own;
        return balls.Length < counted ? null : balls[0].Pins + balls[1].Pins + (counted == 3 ? balls[2].Pins : 0);
    }
}
