using Headpin.Physics;

namespace Headpin.Play.Matches;

/// <summary>A match, with what else it takes to pick it up again exactly where it was.</summary>
/// <param name="Lines">
/// How each player last lined up at a full rack, so that shooting a spare does not lose their strike line.
/// </param>
/// <param name="Thrown">The ball on its way, if any.</param>
public sealed record MatchInPlay(
    Match Match, DateTimeOffset Started, IReadOnlyList<Aim?> Lines, LaneThrow? Thrown = null)
{
    /// <summary>
    /// The easiest options that each person has thrown with. Null for a computer, and before a first ball.
    /// </summary>
    public IReadOnlyList<PlayerOptions?> OptionsUsed { get; init; } = new PlayerOptions?[Lines.Count];

    public static MatchInPlay Start(MatchSetup setup, int seed, DateTimeOffset now) =>
        new(Match.Start(setup, seed), now, new Aim?[setup.Players.Count]);

    public Aim Line(Hand hand) => Lines[Match.Up] ?? Aim.Opening(hand);

    /// <summary>Names one player's game of this match in the history.</summary>
    public string GameId(int player) => $"lane-{Started.ToUnixTimeMilliseconds():x}-{Match.Seed:x}-{player}";

    public MatchInPlay Releasing(LaneThrow thrown, Aim aim, PlayerOptions? options = null) => this with
    {
        OptionsUsed =
            [.. OptionsUsed.Select((used, player) => player == Match.Up ? options?.AsEasyAs(used) ?? used : used)],
        Thrown = thrown,
        Lines = [.. Lines.Select((line, player) => player == Match.Up && Match.Game.IsFreshRack ? aim : line)],
    };

    public (MatchInPlay Next, Call Call) After(Shot shot)
    {
        var (next, call) = Match.After(shot);
        return (this with { Match = next, Thrown = null }, call);
    }
}
