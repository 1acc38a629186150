using System.CommandLine;
using Headpin.Physics;
using Headpin.Play;
using Headpin.Play.Matches;
using Headpin.Play.Opponents;
using Headpin.Rules;

namespace Headpin.Tools;

internal static class OpponentsCommand
{
    public static Command Create()
    {
        var games = new Option<int>("--games") { Description = "Games for each level, two to a lane.", DefaultValueFactory = _ => 200 };
        var oil = new Option<string>("--oil") { Description = "A built-in pattern.", DefaultValueFactory = _ => OilPatterns.House.Id };
        var skills = new Option<Skill[]>("--skill") { Description = "Which levels.", DefaultValueFactory = _ => Enum.GetValues<Skill>() };
        oil.AcceptOnlyFromAmong([.. OilPatterns.All.Select(pattern => pattern.Id)]);

        var command = new Command("opponents", "Match each computer bowler with its twin, on oil that wears.") { games, oil, skills };
        command.SetAction(parsed =>
        {
            Console.WriteLine("| Level | Games | Average | Lowest | Highest | Strikes | Spares | Single pins | 10 pin |");
            foreach (var skill in parsed.GetRequiredValue(skills))
            {
                var setup = new MatchSetup([], RuleSet.TenPin, OilPatterns.Find(parsed.GetRequiredValue(oil))!).Adding(skill).Adding(skill);
                var seeds = ParallelEnumerable.Range(0, Math.Max(1, (parsed.GetValue(games) + 1) / 2));
                Console.WriteLine(Row(skill, [.. seeds.Select(seed => Play(setup, skill, seed))]));
            }
        });
        return command;
    }

    private static Played Play(MatchSetup setup, Skill skill, int seed)
    {
        var match = Match.Start(setup, seed);
        var tries = new List<(Rack Rack, bool Cleared)>();
        while (!match.IsOver)
        {
            var situation = match.Layout.Bowling(Aim.Opening(Hand.Right).Deliver(Hand.Right, 17));
            var turn = ComputerBowler.Plan(skill, situation, match.BallSeed);
            var shot = Simulator.Bowl(situation with { Ball = turn.Ball, Delivery = turn.Thrown });
            if (match.Game.IsFreshRack || match.Layout.Rack != Rack.Full)
                tries.Add((match.Layout.Rack, shot.Standing.Length == 0));
            match = match.After(shot).Next;
        }
        return new([.. match.Sheet.Games.Select(game => game.Score)], tries);
    }

    private static string Row(Skill skill, Played[] matches)
    {
        var scores = matches.SelectMany(match => match.Scores).ToArray();
        return $"| {skill} | {scores.Length} | {scores.Average():0.0} | {scores.Min()} | {scores.Max()} | {Rate(rack => rack == Rack.Full)} "
            + $"| {Rate(rack => rack != Rack.Full)} | {Rate(rack => rack.Count == 1)} | {Rate(rack => rack == Rack.Of(10))} |";

        string Rate(Func<Rack, bool> counts) =>
            matches.SelectMany(match => match.Tries).Where(at => counts(at.Rack)).ToArray() is { Length: > 0 } tries
                ? $"{100.0 * tries.Count(at => at.Cleared) / tries.Length:0.0}%"
                : "none";
    }

    private sealed record Played(int[] Scores, List<(Rack Rack, bool Cleared)> Tries);
}
