using System.CommandLine;
using Headpin.Logs;
using Headpin.Logs.Lines;
using Headpin.Logs.Readings;
using Headpin.Records.Transfer;
using Headpin.Rules;

namespace Headpin.Cli.Scoring;

/// <summary><c>headpin score</c>: a game from the arguments, a log, or the keyboard.</summary>
internal static class ScoreCommand
{
    public static Command Create(Terminal terminal)
    {
        var game = new Argument<string[]>("game")
        {
            Description = "Pin counts (10 7 3 9 0) or marks (X 7/ 9-). With no game or file, asks ball by ball.",
        };
        var command = new Command("score", "Score a game, or every game in a log.") { game };
        var options = new LogOptions(command);
        command.SetAction(parsed => GameArguments.WithMissesKept(parsed.Tokens) is { } args
            ? HeadpinCommand.Run(args, terminal)
            : Run(parsed, parsed.GetValue(game) ?? [], options, terminal));
        return command;
    }

    private static int Run(ParseResult parsed, string[] words, LogOptions options, Terminal terminal)
    {
        var hasFile = parsed.GetValue(options.File) is not null;
        if (GameArguments.Misuse(words, hasFile) is { } misuse)
        {
            terminal.Complain(misuse);
            terminal.Error.WriteLine("See 'headpin score --help'.");
            return ExitStatus.BadUsage;
        }

        var reading = new LogReading();
        var output = new ScoreOutput(terminal, options.IsJson(parsed), reading);
        var rules = options.Rules(parsed);
        if (words.Length > 0)
            return ScoreTyped(GameArguments.Join(words), rules, output);
        if (hasFile || !terminal.InputIsTyped)
            return options.Read(
                parsed, parsed.GetValue(options.File) ?? "-", terminal, reading, output.Write, output.Write);

        var bowled = new BallPrompt(terminal, keepsOutputClear: options.IsJson(parsed)).Ask(Game.New(rules));
        if (options.IsJson(parsed))
            output.Write(Typed(bowled));
        return ExitStatus.Done;
    }

    private static int ScoreTyped(string text, RuleSet rules, ScoreOutput output)
    {
        if (!PinCounts.TryParse(text, rules, out var game, out var error))
        {
            output.Write(new LogProblem(new Place(1, error.Index + 1), error.Message));
            var hint = File.Exists(text) ? " To score the file of that name, put --file before it." : "";
            throw new BadInputException($"column {error.Index + 1}: {error.Message}{hint}");
        }

        output.Write(Typed(game));
        return ExitStatus.Done;
    }

    private static LoggedGame Typed(Game game) => new(new Place(1), game.Rules, game, Recorded: null);
}
