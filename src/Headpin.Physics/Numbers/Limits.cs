using System.Globalization;

namespace Headpin.Physics;

/// <summary>A legal range, ends included.</summary>
public readonly record struct Limits(double Min, double Max)
{
    public bool Contains(double value) => value >= Min && value <= Max;

    public double Clamp(double value) => Math.Clamp(value, Min, Max);

    /// <summary>Why the value is refused, by its name, or null if it is legal.</summary>
    public string? Refusal(string name, double value, string unit = "") =>
        Contains(value)
            ? null
            : string.Create(CultureInfo.InvariantCulture, $"{name} must be from {Min} to {Max}{unit}, not {value}.");
}
