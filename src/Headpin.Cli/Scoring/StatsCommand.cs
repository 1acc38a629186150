using System.CommandLine;
using Headpin.Rules;

namespace Headpin.Cli.Scoring;

/// <summary><c>headpin stats</c>: a summary for each bowler in a log.</summary>
internal static class StatsCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("stats", "Summarise each bowler's games in a log.");
        var options = new LogOptions(command);
        options.File.Required = terminal.InputIsTyped;
        var handicap = new Option<string>("--handicap") { Description = "Add each bowler's league handicap.", HelpName = "90%of230" };
        handicap.Validators.Add(result =>
        {
            if (result.Tokens is [var rule] && !Handicap.TryParse(rule.Value, out _))
                result.AddError($"'{rule.Value}' is not a handicap. Write a percentage up to 100 and a basis up to 300, as in 90%of230.");
        });
        command.Add(handicap);
        command.SetAction(parsed =>
            Run(parsed, options, Handicap.TryParse(parsed.GetValue(handicap), out var rule) ? rule : null, terminal));
        return command;
    }

    private static int Run(ParseResult parsed, LogOptions options, Handicap? handicap, Terminal terminal)
    {
        var json = options.IsJson(parsed) ? new JsonLines(terminal.Output) : null;
        var bowlers = new Bowlers();
        var status = options.Read(parsed, terminal, bowlers.Add, onProblem: null);
        var gap = "";
        foreach (var bowler in bowlers.All)
        {
            if (json is not null)
                StatsJson.Write(json, bowler, handicap);
            else
                terminal.Text.Write(gap + StatsReport.Of(bowler, handicap));
            gap = "\n";
        }

        return status;
    }
}
