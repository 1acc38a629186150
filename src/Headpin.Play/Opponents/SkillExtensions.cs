namespace Headpin.Play.Opponents;

public static class SkillExtensions
{
    /// <summary>About what this bowler averages on the house pattern.</summary>
    public static int Average(this Skill skill) => Style.Of(skill).Average;
}
