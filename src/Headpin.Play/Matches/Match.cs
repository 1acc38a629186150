using Headpin.Physics;
using Headpin.Rules;

namespace Headpin.Play.Matches;

/// <summary>A game for each player, on one lane whose oil they all wear.</summary>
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

    /// <summary>The frame of the bowler who is up, counted from the first that this match bowls.</summary>
    public int Frame => Game.CurrentFrame - SkippedFrames;

    public bool HasBegun => Sheet.Games[0].Balls.Any(ball => ball.Frame > SkippedFrames);

    public Layout Layout => new(Pins, Oil, Player.Ball) { Teammates = Teammates, FreshOil = Setup.Oil.Lay() };

    /// <summary>Everyone with the best score.</summary>
    public IReadOnlyList<Player> Leaders =>
        [.. Setup.Players.Where((_, i) => Sheet.Games[i].Score == Sheet.Games.Max(game => game.Score))];

    private int SkippedFrames => MatchSetup.FullFrames - Setup.Frames;

    /// <summary>
    /// The team's unseen bowlers are shared out among the players, and follow only strike balls down the lane.
    /// </summary>
    private int Teammates => Game.IsFreshRack ? Math.Max(0, (Setup.Team - 1 - Up) / Setup.Players.Count) : 0;

    public static Match Start(MatchSetup setup, int seed)
    {
        if (setup.Problem is { } problem)
            throw new ArgumentException(problem, nameof(setup));

        // The frames that a short match leaves out are scored as gutter balls, and not shown.
        var game = Game.Of(
            setup.Rules, [.. Enumerable.Repeat(Roll.Leaving(Rack.Full), 2 * (MatchSetup.FullFrames - setup.Frames))]);
        return new(
            setup,
            Scoresheet.Of(setup.Players.Select(_ => game)),
            PinSetter.Spot(Rack.Full, seed),
            setup.Oil.Lay(),
            seed);
    }

    public int OpenFrames(int seat) => Sheet.Games[seat].Frames.Skip(SkippedFrames).Count(frame => frame.IsOpen);

    public Match WithPlayer(Player player) => this with { Setup = Setup.With(Up, player) };

    public Match WithBall(BowlingBall ball) => WithPlayer(Player with { Ball = ball });

    public (Match Next, Call Call) After(Shot shot)
    {
        var next =
            this with { Sheet = Sheet.Roll(Roll.Leaving(shot.Leave())), Pins = shot.Standing, Oil = shot.Oil ?? Oil };
        if (next.Game.IsFreshRack)
            next = next with { Pins = PinSetter.Spot(Rack.Full, next.BallSeed) };
        return (next, Commentary.On(this, shot, next));
    }
}
