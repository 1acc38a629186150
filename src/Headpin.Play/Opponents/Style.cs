using Headpin.Physics;
using Headpin.Play.Coaching;

namespace Headpin.Play.Opponents;

/// <summary>How a computer bowler bowls. The misses are fitted to the averages, which docs/coach.md measures.</summary>
/// <param name="Hook">As the player's control: negative curves to the left.</param>
/// <param name="SpareBall">Thrown straight at spares. Null for a bowler who has only the one ball.</param>
public sealed record Style(
    int Average, BowlingBall Ball, double Hook, double SpeedMph, BowlingBall? SpareBall, Miss Miss,
    Hand Hand = Hand.Right)
{
    private static readonly Style Rookie =
        new(120, Balls.Reactive with { Pounds = 11 }, -0.25, 16, null, new(0.6, 0.7, 0.7, 0.15))
        {
            LapseShare = 0.6,
            SpareLapseShare = 0.7,
            SpareLeanBoards = 0.7,
        };

    private static readonly Style League =
        new(175, Balls.Reactive, -0.42, 17, Balls.Plastic, new(0.6, 0.6, 0.5, 0.15))
        {
            LapseShare = 0.48,
            SpareLapseShare = 0.3,
        };

    private static readonly Style Pro =
        new(215, Balls.Reactive, -0.7, 19, Balls.Plastic, new(0.7, 0.78, 0.4, 0.12)) { SpareLeanBoards = -0.2 };

    /// <summary>
    /// Added to the miss's lean at a spare: more for an unpractised line, less for a good straight ball.
    /// </summary>
    public double SpareLeanBoards { get; init; }

    /// <summary>
    /// The share of balls that are pulled or pushed well off their line. Real bowlers mix good balls with bad ones: an
    /// even miss that gave their average would strike less than they do, split more, and find the gutter too often.
    /// </summary>
    public double LapseShare { get; init; }

    /// <summary>The same at a spare: less for a practised straight ball, and more for a guess.</summary>
    public double SpareLapseShare { get; init; }

    public static Style Of(Skill skill) => skill switch
    {
        Skill.Rookie => Rookie,
        Skill.League => League,
        Skill.Pro => Pro,
        _ => throw new ArgumentOutOfRangeException(nameof(skill), skill, "There is no such computer bowler."),
    };
}
