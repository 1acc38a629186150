using System.Globalization;

namespace Headpin.Rules;

/// <summary>A ball as it is given to a game, which decides whether it is legal and what it is worth.</summary>
/// <remarks>
/// A number converts to a roll, so <c>game.Roll(7)</c> is <c>game.Roll(Roll.Count(7))</c>. The default is a miss.
/// </remarks>
public readonly record struct Roll
{
    // Fields, because the browser's interpreter pays for every call on the way to scoring a ball.
    internal readonly RollKind Kind;

    /// <summary>The mask of the leave if there is one, else the count.</summary>
    internal readonly int Value;

    private Roll(RollKind kind, int value) => (Kind, Value) = (kind, value);

    /// <summary>A foul: it uses up a ball and scores nothing, and whatever it knocked down is set up again.</summary>
    public static Roll Foul => new(RollKind.Foul, 0);

    /// <summary>
    /// How many pins fell, or null when the roll was given as a <see cref="Leave"/>. A foul has none.
    /// </summary>
    public int? Pins => Kind == RollKind.Leave ? null : Value;

    /// <summary>The pins left standing, or null when the roll was not given that way.</summary>
    public Rack? Leave => Kind == RollKind.Leave ? new Rack(Value) : null;

    /// <summary>Whether this is <see cref="Foul"/>.</summary>
    public bool IsFoul => Kind == RollKind.Foul;

    /// <summary>Whether this was made by <see cref="Split"/>.</summary>
    public bool IsMarkedSplit => Kind == RollKind.Split;

    /// <summary>The same as <see cref="Count"/>.</summary>
    public static implicit operator Roll(int pins) => Count(pins);

    /// <summary>
    /// A ball that knocked down this many pins. Any number is taken here; a game refuses one out of range.
    /// </summary>
    public static Roll Count(int pins) => new(RollKind.Count, pins);

    /// <summary>A ball that left these pins standing.</summary>
    public static Roll Leaving(Rack standing) => new(RollKind.Leave, standing.Mask);

    /// <summary>
    /// A circled count: a ball that knocked down this many pins and left a split, with no record of which.
    /// </summary>
    public static Roll Split(int pins) => new(RollKind.Split, pins);

    /// <summary>The roll as <c>7</c>, <c>F</c>, <c>(8)</c> for a marked split, or <c>[7-10]</c> for a leave.</summary>
    public override string ToString() => Kind switch
    {
        RollKind.Foul => "F",
        RollKind.Leave => $"[{Leave}]",
        RollKind.Split => string.Create(CultureInfo.InvariantCulture, $"({Value})"),
        _ => Value.ToString(CultureInfo.InvariantCulture),
    };
}

internal enum RollKind : byte
{
    Count,
    Leave,
    Split,
    Foul,
}
