using Headpin.Logs.Text;
using Headpin.Rules;

namespace Headpin.Logs;

/// <summary>What the readers of one text file or one worksheet share.</summary>
internal sealed class SheetContext(LineReader lines, RuleSet rules, string? sheetName)
{
    private readonly GameBuilder builder = new(rules);

    public RuleSet Rules => rules;

    /// <summary>From a line such as "Bowler: A", for the games below it that name none.</summary>
    public string? Bowler { get; set; }

    /// <summary>From a line that is only a date, for the games below it that have none.</summary>
    public string? DateText { get; set; }

    /// <summary>What the current line gave, waiting to be handed out.</summary>
    public List<LogEntry> Found { get; } = [];

    public Place Here(int? column = null) => new(lines.Number, column, sheetName);

    public LogProblem Problem(int? column, string message) => new(Here(column), message);

    public SkippedLine Skipped()
    {
        var words = lines.Text.ToString().Split([' ', ',', ';', '|', '"', '\t'], StringSplitOptions.RemoveEmptyEntries);
        return new SkippedLine(Here(), Glyphs.Quote(string.Join(' ', words)));
    }

    /// <summary>An empty game to fill. It is the same builder each time, so finish with one before asking for another.</summary>
    public GameBuilder NewGame(RuleSet gameRules)
    {
        builder.Restart(gameRules);
        return builder;
    }
}
