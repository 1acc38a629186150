using System.CommandLine;
using Headpin.Logs;
using Headpin.Logs.Dates;
using Headpin.Rules;

namespace Headpin.Cli.Scoring;

/// <summary>The options that <c>score</c> and <c>stats</c> share, and the reading of the log that they name.</summary>
internal sealed class LogOptions
{
    private readonly Option<string> rules = new("--rules")
    {
        Description = "The rule set, for games that do not name their own. The default is tenpin.",
    };
    private readonly Option<string> dates = new("--dates")
    {
        Description = "Whether 3/4/2025 has its day or its month first, if the log does not show.",
    };
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON object a line." };

    public LogOptions(Command command)
    {
        AcceptOnly(rules, [.. RuleSet.All.Select(ruleSet => ruleSet.Id)]);
        AcceptOnly(dates, ["dmy", "mdy"]);
        foreach (var option in (Option[])[File, rules, dates, json])
            command.Add(option);
    }

    public Option<string> File { get; } = new("--file")
    {
        Description = "A log in text, CSV, TSV or xlsx, a Headpin backup, or - for standard input.",
        HelpName = "path",
    };

    public RuleSet Rules(ParseResult parsed) => RuleSet.Find(parsed.GetValue(rules)) ?? RuleSet.TenPin;

    public bool IsJson(ParseResult parsed) => parsed.GetValue(json);

    /// <summary>
    /// Hands over each game and problem of the log, after reporting what belongs on standard error. Returns the exit status.
    /// </summary>
    public int Read(ParseResult parsed, Terminal terminal, Action<LoggedGame> onGame, Action<LogProblem>? onProblem)
    {
        using var file = NamedFile.Open(parsed.GetValue(File) ?? "-");
        DateOrder? order =
            parsed.GetValue(dates)?.ToLowerInvariant() switch { "dmy" => DateOrder.DayFirst, "mdy" => DateOrder.MonthFirst, _ => null };
        var (status, isJson) = (ExitStatus.Done, IsJson(parsed));
        foreach (var entry in GameLog.Read(file ?? terminal.Input, Rules(parsed), order))
        {
            switch (entry)
            {
                case LoggedGame game:
                    onGame(game);
                    for (var i = 0; i < game.Warnings.Count; i++)
                        Report(terminal, $"warning: {game.Warnings[i]}");
                    break;
                case LogProblem problem:
                    onProblem?.Invoke(problem);
                    Report(terminal, problem.ToString());
                    status = ExitStatus.BadInput;
                    break;
                case SkippedLine skipped when !isJson:
                    Report(terminal, $"note: {skipped.Place}: Skipped {skipped.Excerpt}.");
                    break;
            }
        }

        return status;
    }

    // The parser's own check minds letter case, and spreads its message over several lines.
    private static void AcceptOnly(Option<string> option, string[] values)
    {
        option.HelpName = string.Join('|', values);
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var given] && !values.Contains(given.Value, StringComparer.OrdinalIgnoreCase))
                result.AddError($"{option.Name} takes one of {string.Join(", ", values)}, not '{given.Value}'.");
        });
    }

    private static void Report(Terminal terminal, string message)
    {
        // On a screen the two streams meet, and a message belongs beside its game.
        if (terminal.OutputIsScreen)
            terminal.Text.Flush();
        terminal.Complain(message);
    }
}
