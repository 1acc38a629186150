namespace Headpin.Online;

/// <summary>A match as the server stores it: see docs/online.md.</summary>
/// <param name="Moved">When the match last went forward. A reaction does not count.</param>
/// <param name="TokenHashes">By seat, the SHA-256 of each token.</param>
/// <param name="Lane">As it is after the last event. Null until the start.</param>
public sealed record StoredMatch(
    int Version,
    DateTimeOffset Moved,
    IReadOnlyList<string> TokenHashes,
    IReadOnlyList<MatchEvent> Events,
    LaneState? Lane)
{
    public const int CurrentVersion = 1;
}
