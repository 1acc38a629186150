using Headpin.Logs.Lines;
using Headpin.Logs.Readings;
using Headpin.Logs.Text;
using Headpin.Rules;

namespace Headpin.Logs;

/// <summary>What the readers of one text file or one worksheet share.</summary>
internal sealed class SheetContext(LogSettings settings, LogReading reading, string? sheetName)
{
    private const int MostNames = 10_000;

    private readonly GameBuilder builder = new(settings.Rules);
    private readonly Dictionary<string, bool> isAbsentee = [];
    private readonly HashSet<string> doubted = [];

    public LogSettings Settings => settings;

    public LogReading Reading => reading;

    public RuleSet Rules { get; } = settings.Rules;

    public LineReader Lines { get; set; } = new("");

    /// <summary>What the lines above say of the games below.</summary>
    public Headings Above { get; set; } = new();

    public Asides Asides => field ??= new Asides(this);

    /// <summary>Whether sentences among the games are to be expected, as in Markdown, and so are no mistake.</summary>
    public bool HasProse { get; set; }

    /// <summary>What the current line gave, waiting to be handed out.</summary>
    public List<LogEntry> Found { get; } = [];

    public Place Here(int? column = null) => new(Lines.Number, column, sheetName);

    public LogProblem Problem(int? column, string message) => new(Here(column), message);

    public SkippedLine Skipped()
    {
        var words = Lines.Text.ToString().Split([' ', ',', ';', '|', '"', '\t'], StringSplitOptions.RemoveEmptyEntries);
        return new SkippedLine(Here(), Glyphs.Quote(string.Join(' ', words)));
    }

    /// <summary>
    /// Reports a doubt, unless one with the same key has been: a long log would repeat it on every line.
    /// </summary>
    public void DoubtOnce(string key, LogDoubt doubt)
    {
        if (doubted.Add(key))
            Found.Add(doubt);
    }

    /// <summary>The bowler of a game that names none. The first use of a name that only stood alone is noted.</summary>
    public string? BowlerAbove()
    {
        if (Above.UnusedNameAt is { } place)
        {
            Found.Add(
                new LogNote(place, $"{Glyphs.Quote(Above.Bowler)} is taken as the bowler of the games below it."));
            Above = Above with { UnusedNameAt = null };
        }

        return Above.Bowler;
    }

    /// <summary><see cref="Absence.IsName"/>, remembered, because it is asked of every game.</summary>
    public bool IsAbsentee(string? name)
    {
        if (name is null)
            return false;
        if (isAbsentee.Count == MostNames)
            isAbsentee.Clear();
        return isAbsentee.TryGetValue(name, out var known) ? known : isAbsentee[name] = Absence.IsName(name);
    }

    /// <summary>
    /// An empty game to fill. It is the same builder each time, so finish with one before asking for another.
    /// </summary>
    public GameBuilder NewGame(RuleSet gameRules)
    {
        builder.Restart(gameRules);
        return builder;
    }
}
