namespace Headpin.Play;

/// <summary>The moment of letting go.</summary>
/// <param name="Power">From 0 to 1.</param>
public sealed record Release(Aim Aim, double Power)
{
    /// <summary>The aim without the gesture's flaw.</summary>
    public Aim Meant { get; init; } = Aim;

    public bool IsSwipe { get; init; }
}
