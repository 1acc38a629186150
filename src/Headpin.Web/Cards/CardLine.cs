using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Web.Cards;

/// <summary>One bowler's line on a scorecard.</summary>
public sealed record CardLine(string Name, Game Game)
{
    /// <summary>The score of a game that was entered as only a total, whose frames are left empty.</summary>
    public int? Total { get; init; }

    public int Handicap { get; init; }

    public int Score => Total ?? Game.Score;

    public static CardLine Of(KeptGame kept) =>
        new(kept.Bowler, kept.Total is null ? kept.Game : Game.New(kept.Game.Rules)) { Total = kept.Total, Handicap = kept.Handicap };
}

/// <summary>A box on a scorecard.</summary>
/// <param name="Line">The index of the bowler's line.</param>
public readonly record struct CardBox(int Line, int Frame, int Ball);
