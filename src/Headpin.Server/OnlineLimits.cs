namespace Headpin.Server;

/// <summary>What one server puts up with. Each is well above real use, and docs/online.md states them.</summary>
public static class OnlineLimits
{
    /// <summary>The largest real body, a ball with every figure at full precision, is under 300 bytes.</summary>
    public const int BodyBytes = 4096;

    public const int ListenersToAMatch = 100;
    public const int ListenersToANode = 15_000;
    public const int MatchesAnHour = 1500;
    public const int IdleDays = 30;

    /// <summary>Counting those who have left. It bounds a match's events, which are all stored together.</summary>
    public const int SeatsEverTaken = 24;

    /// <summary>How long the others must have been kept waiting before they can go on without the host.</summary>
    public const int MinutesForHost = 2;
}
