using System.Numerics;

namespace Headpin.Rules;

/// <summary>Everything about a game so far that bears on its next ball. All the rules of play are here.</summary>
/// <remarks>
/// A mutable struct of fields, so that a whole game is scored without allocating. Copy it to look ahead.
/// </remarks>
internal struct Position(RuleSet rules)
{
    /// <summary>In place of a mask, when only the number of standing pins is known.</summary>
    public const int Unknown = -1;

    public const int CurrentFrameStrike = 30;

    public readonly RuleSet Rules = rules;
    public int Frame = 1, Ball = 1, BallOnRack = 1, PinsUp = Rack.Size, Standing = Rack.FullMask, Score;
    public bool IsOver;

    // How many earlier frames are owed the next ball, and the ball after it.
    private int owedNext, owedAfterNext;
    private bool isFilling;

    /// <summary>The reason to refuse this ball, or null when it is legal.</summary>
    public readonly Refusal? Check(Roll roll) =>
        !IsOver && roll.Kind == RollKind.Count && (uint)roll.Value <= PinsUp ? null : CheckFully(roll);

    // Apart, so that the usual ball does not pay to set up these messages.
    private readonly Refusal? CheckFully(Roll roll)
    {
        var value = roll.Value;
        if (IsOver)
            return Refuse(RefusalReason.GameOver, "the game is over");
        if (roll.Kind == RollKind.Leave)
            return CheckLeave(value);
        if (value is < 0 or > Rack.Size)
            return Refuse(RefusalReason.OutOfRange, $"{roll} is out of range, as a ball knocks down 0 to 10 pins");
        if (value > PinsUp)
            return Refuse(RefusalReason.TooManyPins, $"{value} is more pins than the {PinsUp} standing");
        if (roll.Kind == RollKind.Split && (PinsUp < Rack.Size || value is < 1 or > 8))
            return Refuse(RefusalReason.ImpossibleSplit, "a split is left by knocking down 1 to 8 pins of a full rack");
        return null;
    }

    /// <summary>Plays a ball that passed <see cref="Check"/>.</summary>
    public Ball Advance(Roll roll)
    {
        int pins, leave;
        if (roll.Kind == RollKind.Leave)
        {
            leave = roll.Value;
            pins = PinsUp - BitOperations.PopCount((uint)leave);
        }
        else
        {
            pins = roll.Value;
            leave = pins == 0 ? Standing : pins == PinsUp ? 0 : Unknown;
        }

        if (BallOnRack == 1 && pins >= Rules.PinsForStrike)
            pins = Rack.Size;

        var clears = pins == PinsUp;
        var isMark = clears && BallOnRack <= 2;
        var ball = new Ball(roll, Frame, Ball, pins, BallOnRack, clears, leave);
        AddScore(pins, isMark);

        isFilling |= isMark && Frame == Game.FrameCount && Rules.HasBonusBalls;
        var endsFrame = isFilling ? Ball == 3 : clears || Ball == Rules.BallsPerFrame;
        IsOver = endsFrame && Frame == Game.FrameCount;
        if (IsOver)
            return ball;

        Ball = endsFrame ? 1 : Ball + 1;
        Frame += endsFrame ? 1 : 0;
        var resets = endsFrame || clears;
        BallOnRack = resets ? 1 : BallOnRack + 1;
        PinsUp = resets ? Rack.Size : PinsUp - pins;
        Standing = resets ? Rack.FullMask : leave;
        return ball;
    }

    public readonly Refusal Refuse(RefusalReason reason, string cause) => new(reason, Frame, Ball, cause);

    private readonly Refusal? CheckLeave(int leave)
    {
        if (Standing != Unknown && (leave & ~Standing) != 0)
            return Refuse(RefusalReason.PinAlreadyDown, $"pin {new Rack(leave & ~Standing).Pins[0]} is already down");
        var count = BitOperations.PopCount((uint)leave);
        return count > PinsUp
            ? Refuse(RefusalReason.PinAlreadyDown, $"{count} pins cannot be left of the {PinsUp} standing")
            : null;
    }

    private void AddScore(int pins, bool isMark)
    {
        Score += pins * (1 + owedNext);
        owedNext = owedAfterNext;
        owedAfterNext = 0;
        if (!isMark)
            return;

        if (!Rules.HasBonusBalls)
        {
            Score += BallOnRack == 1 ? CurrentFrameStrike - Rack.Size : Rack.Size - pins;
        }
        else if (Frame < Game.FrameCount)
        {
            owedNext++;
            owedAfterNext = BallOnRack == 1 ? 1 : 0;
        }
    }
}
