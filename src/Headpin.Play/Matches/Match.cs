using Headpin.Physics;
using Headpin.Rules;

namespace Headpin.Play.Matches;

/// <summary>Ten frames for each player, on one lane whose oil they all wear.</summary>
/// <param name="Pins">Where each pin stands, which after a first ball may be off its spot.</param>
/// <param name="Seed">Fixes how each rack is spotted.</param>
public sealed record Match(MatchSetup Setup, Scoresheet Sheet, IReadOnlyList<StandingPin> Pins, Oil Oil, int Seed)
{
    /// <summary>Whose ball it is; once the match is over, who bowled last.</summary>
    public int Up => Sheet.Up ?? Setup.Players.Count - 1;

    public Player Player => Setup.Players[Up];

    public Game Game => Sheet.Games[Up];

    public bool IsOver => Sheet.IsComplete;

    /// <summary>A seed that is different for every ball of the match.</summary>
    public int BallSeed => unchecked(Seed + 7919 * Sheet.Games.Sum(game => game.Balls.Count));

    public Layout Layout => new(Pins, Oil, Player.Ball);

    /// <summary>Everyone with the best score.</summary>
    public IReadOnlyList<Player> Leaders => [.. Setup.Players.Where((_, i) => Sheet.Games[i].Score == Sheet.Games.Max(game => game.Score))];

    public static Match Start(MatchSetup setup, int seed) => setup.Problem is { } problem
        ? throw new ArgumentException(problem, nameof(setup))
        : new(setup, Scoresheet.New(setup.Rules, setup.Players.Count), PinSetter.Spot(Rack.Full, seed), setup.Oil.Lay(), seed);

    public Match WithBall(BowlingBall ball) => this with { Setup = Setup.With(Up, Player with { Ball = ball }) };

    public (Match Next, Call Call) After(Shot shot)
    {
        var next = this with { Sheet = Sheet.Roll(Roll.Leaving(shot.Leave())), Pins = shot.Standing, Oil = shot.Oil ?? Oil };
        if (next.Game.IsFreshRack)
            next = next with { Pins = PinSetter.Spot(Rack.Full, next.BallSeed) };
        return (next, Commentary.On(this, shot, next));
    }
}
