namespace Headpin.Rules;

/// <summary>How a bowler has done against one leave.</summary>
public sealed class LeaveTally
{
    internal LeaveTally(Rack leave, int attempts, int conversions) =>
        (Leave, Attempts, Conversions) = (leave, attempts, conversions);

    /// <summary>The pins that a first ball left.</summary>
    public Rack Leave { get; }

    /// <summary>How often a second ball was bowled at them.</summary>
    public int Attempts { get; }

    /// <summary>How often that ball was a spare.</summary>
    public int Conversions { get; }

    /// <summary>Conversions as a share of attempts, from 0 to 1.</summary>
    public double Rate => (double)Conversions / Attempts;
}
