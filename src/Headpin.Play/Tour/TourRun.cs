using Headpin.Physics;
using Headpin.Play.Careers;
using Headpin.Play.Matches;
using Headpin.Play.Opponents;
using Headpin.Play.Spares;

namespace Headpin.Play.Tour;

/// <summary>How the player struck or spared, for the goals that ask. Saved games hold these members.</summary>
/// <param name="Ball">A ball's id.</param>
/// <param name="Hook">As the hook control has it.</param>
/// <param name="Board">Where the player stood.</param>
public sealed record Clearance(bool IsStrike, string Ball, double Hook, double Board);

/// <summary>One attempt at an event. It has a match, in which the player has the first seat, or else a drill.</summary>
/// <param name="Earlier">The player's results in the rounds already won.</param>
public sealed record TourRun(
    TourEvent Event, string Id, MatchInPlay? Match, SparesRun? Drill, IReadOnlyList<Result> Earlier,
    IReadOnlyList<Clearance> Clearances)
{
    /// <summary>In the drill, or in the latest round.</summary>
    public int Score => Drill?.Score ?? Match!.Match.Sheet.Games[0].Score;

    public Rival? Rival => Event.Rivals.ElementAtOrDefault(Earlier.Count);

    public bool HasNextRound => HasWonRound && Earlier.Count + 1 < Event.Rivals.Count;

    public bool HasWonEveryRound => HasWonRound && !HasNextRound;

    public bool IsOver => Drill?.IsOver ?? (Match!.Match.IsOver && !HasNextRound);

    public int Stars => IsOver && Event.Goals[0].IsMet(this) ? Event.Goals.Count(goal => goal.IsMet(this)) : 0;

    private bool HasWonRound =>
        Match?.Match is { IsOver: true, Sheet.Games: [var ours, var theirs] } && ours.Score > theirs.Score;

    public static TourRun Start(TourEvent stop, Player player, Hand hand, int seed, DateTimeOffset now)
    {
        var run = new TourRun(stop, $"tour-{now.ToUnixTimeMilliseconds():x}-{seed:x}", null, null, [], []);
        return stop.Leaves.Count > 0
            ? run with
            {
                Drill = new(now, seed, stop.Oil, [.. stop.Leaves.Select(leave => LeaveTable.For(hand, leave))], []),
            }
            : run.Facing(player, seed, now);
    }

    public TourRun NextRound(DateTimeOffset now) =>
        (this with { Earlier = [.. Earlier, Result.Of(Id, Match!, seat: 0)] })
        .Facing(Match!.Match.Setup.Players[0], unchecked(Match.Match.Seed + 1), now);

    /// <summary>
    /// With the match as it now stands. A ball of the player's that has just struck or spared is noted.
    /// </summary>
    public TourRun With(MatchInPlay play)
    {
        var (before, after) = (Match!.Match.Sheet.Games[0].Balls, play.Match.Sheet.Games[0].Balls);
        var hasCleared = after.Count > before.Count && (after[^1].IsStrike || after[^1].IsSpare);
        return Noting(hasCleared ? Match.Thrown : null, hasCleared && after[^1].IsStrike) with { Match = play };
    }

    public TourRun With(SparesRun drill) =>
        Noting(drill.Score > Drill!.Score ? Drill.Thrown : null, isStrike: false) with { Drill = drill };

    /// <summary>A career with this run's badges, and its result once it is over.</summary>
    public Career Joining(Career career)
    {
        career = career.With(Drill is null ? Badge.EarnedIn(Match!, seat: 0) : Badge.EarnedIn(Drill), Id);
        if (!IsOver)
            return career;

        var last = Drill is null ? Result.Of(Id, Match!, seat: 0) : Result.Of(Id, Drill);
        Result[] rounds = [.. Earlier, last];
        return career.With(Event == Season.Final && Stars > 0 ? [Badge.Champion] : [], Id).With(last with
        {
            Kind = Event.Kind,
            Level = rounds.Min(round => round.Level),
            Form = (int)rounds.Average(round => round.Form),
            Frames = rounds.Sum(round => round.Frames),
            Stars = Stars,
        });
    }

    private TourRun Noting(LaneThrow? thrown, bool isStrike) => thrown is null ? this : this with
    {
        Clearances =
            [.. Clearances, new(isStrike, thrown.Ball.Id, Aim.Of(thrown.Delivery).Hook, thrown.Delivery.Board.Number)],
    };

    private TourRun Facing(Player player, int seed, DateTimeOffset now)
    {
        var setup = new MatchSetup([player], Event.Rules, Event.Oil, Event.Frames) { Team = Event.Team };
        if (Rival is { } rival)
        {
            var name = rival.Name.Equals(player.Name, StringComparison.OrdinalIgnoreCase)
                ? $"The other {rival.Name}"
                : rival.Name;
            setup = setup.Seating(new(name, rival.Style.Ball, Skill.League));
        }
        return this with { Match = MatchInPlay.Start(setup, seed, now) };
    }
}
