using Headpin.Physics;
using Headpin.Play.Coaching;

namespace Headpin.Play.Opponents;

/// <summary>How a computer bowler bowls. The misses are fitted to the averages, which docs/coach.md measures.</summary>
/// <param name="Hook">As the player's control: negative curves to the left.</param>
/// <param name="SpareBall">Thrown straight at spares. Null for a bowler who has only the one ball.</param>
public sealed record Style(
    int Average, BowlingBall Ball, double Hook, double SpeedMph, BowlingBall? SpareBall, Miss Miss, Hand Hand = Hand.Right)
{
    private static readonly Style Rookie = new(120, Balls.Urethane, -0.15, 15, null, new(2, 2.35, 0.8, 0.2));
    private static readonly Style League = new(170, Balls.Reactive, -0.3, 17, Balls.Plastic, new(1.4, 1.3, 0.6, 0.15));
    private static readonly Style Pro = new(215, Balls.Reactive, -0.7, 19, Balls.Plastic, new(0.65, 0.57, 0.4, 0.12));

    /// <summary>Added to the miss's lean at a spare, whose line a bowler has practised less than the strike ball's.</summary>
    public double SpareLeanBoards { get; init; }

    /// <summary>
    /// How much wider the miss is on one ball in three. Real bowlers mix good balls with bad ones: an even miss that gave
    /// their average would find the pocket less often than they do, and split more.
    /// </summary>
    public double Lapse { get; init; } = 1;

    public static Style Of(Skill skill) => skill switch
    {
        Skill.Rookie => Rookie,
        Skill.League => League,
        Skill.Pro => Pro,
        _ => throw new ArgumentOutOfRangeException(nameof(skill), skill, "There is no such computer bowler."),
    };
}
