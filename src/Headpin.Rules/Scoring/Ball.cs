namespace Headpin.Rules;

/// <summary>A ball as it stands on the scoresheet.</summary>
public readonly struct Ball
{
    private static readonly string[] Counts = ["-", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10"];

    private readonly byte frame, number, pins, ballOnRack;
    private readonly bool clears;
    private readonly short leave;

    internal Ball(Roll roll, int frame, int number, int pins, int ballOnRack, bool clears, int leave)
    {
        Roll = roll;
        this.frame = (byte)frame;
        this.number = (byte)number;
        this.pins = (byte)pins;
        this.ballOnRack = (byte)ballOnRack;
        this.clears = clears;
        this.leave = (short)leave;
    }

    /// <summary>The ball as it was given.</summary>
    public Roll Roll { get; }

    /// <summary>The number of its frame, from 1.</summary>
    public int Frame => frame;

    /// <summary>Its place in its frame, from 1.</summary>
    public int Number => number;

    /// <summary>The pins it counts for: none for a foul, and ten for any strike.</summary>
    public int Pins => pins;

    /// <summary>The pins it left standing, or null when a count does not tell.</summary>
    public Rack? Leave => leave == Position.Unknown ? null : new Rack(leave);

    /// <summary>Whether it was the first ball at its rack, as a fill ball after a strike or spare is.</summary>
    public bool IsOnFreshRack => ballOnRack == 1;

    /// <summary>Whether it cleared a fresh rack.</summary>
    public bool IsStrike => clears && ballOnRack == 1;

    /// <summary>Whether it cleared a rack as the second ball at it.</summary>
    public bool IsSpare => clears && ballOnRack == 2;

    /// <summary>Whether it was a foul.</summary>
    public bool IsFoul => Roll.Kind == RollKind.Foul;

    /// <summary>Whether it left a split, which a scoresheet circles. Only a ball at all ten pins can.</summary>
    public bool IsSplit =>
        Roll.Kind == RollKind.Split
            || (leave > 0 && !clears && pins + new Rack(leave).Count == Rack.Size && Splits.Include(leave));

    /// <summary>
    /// What goes in its box: <c>X</c>, <c>/</c>, <c>-</c>, <c>F</c> or its count, which is <c>10</c> only for a third
    /// ball at a full rack.
    /// </summary>
    public string Mark => IsStrike ? "X" : IsSpare ? "/" : IsFoul ? "F" : Counts[pins];

    /// <summary>The <see cref="Mark"/>.</summary>
    public override string ToString() => Mark;
}
