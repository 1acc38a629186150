namespace Headpin.Online;

public enum CueKind
{
    /// <summary>The match has not started.</summary>
    Lobby,

    /// <summary>It is this hand's ball.</summary>
    Bowl,

    /// <summary>There is a ball to show.</summary>
    Watch,

    /// <summary>Someone else is yet to throw.</summary>
    WaitForBowler,

    /// <summary>The server is yet to confirm a ball, or to say how the lane stands.</summary>
    WaitForServer,
    Results,
}

/// <summary>What a screen is to do next. It sets the lane out again whenever its cue changes.</summary>
/// <param name="Number">Of the next ball.</param>
/// <param name="Seat">Whose that is.</param>
/// <param name="Throw">The ball to watch.</param>
public sealed record Cue(CueKind Kind, int Number, int? Seat, SentBall? Throw = null);
