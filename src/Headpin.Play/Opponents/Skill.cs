namespace Headpin.Play.Opponents;

/// <summary>The computer bowlers. Saved games hold these names.</summary>
public enum Skill
{
    Rookie,
    League,
    Pro,
}
