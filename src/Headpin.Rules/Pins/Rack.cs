using System.Numerics;

namespace Headpin.Rules;

/// <summary>A set of standing pins, numbered from 1 (the head pin) to 10 (the back right corner).</summary>
public readonly record struct Rack
{
    internal const int Size = 10;
    internal const int FullMask = (1 << Size) - 1;

    private readonly ushort mask;

    internal Rack(int mask) => this.mask = (ushort)mask;

    /// <summary>All ten pins.</summary>
    public static Rack Full => new(FullMask);

    /// <summary>No pins. This is also the default value.</summary>
    public static Rack Empty => default;

    /// <summary>The pins as bits: pin 1 is the lowest, so a full rack is 1023.</summary>
    public int Mask => mask;

    /// <summary>How many pins stand.</summary>
    public int Count => BitOperations.PopCount(mask);

    /// <summary>The numbers of the standing pins, lowest first.</summary>
    public IReadOnlyList<int> Pins
    {
        get
        {
            var pins = new int[Count];
            for (int pin = 1, found = 0; found < pins.Length; pin++)
            {
                if (Contains(pin))
                    pins[found++] = pin;
            }

            return pins;
        }
    }

    /// <summary>
    /// Whether the head pin is down, and so is a pin between standing pins or just ahead of two that stand side by
    /// side.
    /// </summary>
    public bool IsSplit => Splits.Include(mask);

    /// <summary>What bowlers call this leave, such as "Big four", or null when it has no name.</summary>
    public string? Name => LeaveNames.Of(this);

    /// <summary>The rack in which just these pins stand.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A pin is not from 1 to 10.</exception>
    public static Rack Of(params ReadOnlySpan<int> pins)
    {
        var mask = 0;
        foreach (var pin in pins)
        {
            if (pin is < 1 or > Size)
                throw new ArgumentOutOfRangeException(nameof(pins), pin, "Pins are numbered from 1 to 10.");
            mask |= 1 << (pin - 1);
        }

        return new Rack(mask);
    }

    /// <summary>The rack with this <see cref="Mask"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The mask is not from 0 to 1023.</exception>
    public static Rack FromMask(int mask) =>
        mask is >= 0 and <= FullMask
            ? new Rack(mask)
            : throw new ArgumentOutOfRangeException(nameof(mask), mask, "A mask is from 0 to 1023.");

    /// <summary>
    /// Reads pin numbers between dashes, commas or spaces, each pin once. Blank text is the empty rack.
    /// </summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Rack rack)
    {
        rack = Empty;
        text = text.Trim();
        int mask = 0, at = 0;
        while (at < text.Length)
        {
            if (text[at] is < '1' or > '9')
                return false;
            var pin = text[at..] is ['1', '0', ..] ? Size : text[at] - '0';
            if ((mask & (1 << (pin - 1))) != 0)
                return false;
            mask |= 1 << (pin - 1);

            var end = at += pin == Size ? 2 : 1;
            while (at < text.Length && (text[at] is ',' or ' ' || Glyphs.IsDash(text[at])))
                at++;
            var isSeparated = at > end;
            if (isSeparated == (at == text.Length))
                return false;
        }

        rack = new Rack(mask);
        return true;
    }

    /// <summary>Whether this pin stands. False for a number that is no pin's.</summary>
    public bool Contains(int pin) => pin is >= 1 and <= Size && (mask & (1 << (pin - 1))) != 0;

    /// <summary>The pins as bowlers write them, such as <c>4-6-7</c>. Empty text for the empty rack.</summary>
    public override string ToString() => string.Join('-', Pins);
}
