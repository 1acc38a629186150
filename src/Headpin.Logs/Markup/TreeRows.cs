using Headpin.Logs.Dates;
using Headpin.Logs.Readings;
using Headpin.Logs.Tables;
using Headpin.Logs.Text;
using Headpin.Rules;

namespace Headpin.Logs.Markup;

/// <summary>
/// The keys and values that describe one game, or one series: its own, and those of the maps around it.
/// </summary>
internal sealed record TreeRow(int Line, List<(string Key, string Text)> Fields)
{
    /// <summary>The keys that its games are under.</summary>
    public string Shape => Fields.Exists(pair => TreeKeys.IsNumberedGame(pair.Key)) ? "series"
        : string.Join('\t', Fields.Select(pair => pair.Key).Where(TreeKeys.NamesGame).Order());

    /// <summary>The innermost value under a key.</summary>
    public string this[string key] => Fields.FindLast(pair => pair.Key == key).Text ?? "";
}

/// <summary>
/// Flattens JSON or YAML into rows. A key that is a date or a name becomes a value of the rows under it.
/// </summary>
internal sealed class TreeRows(IReadOnlyList<ColumnChoice> choices)
{
    private int listCount;

    public List<TreeRow> All { get; } = [];

    public List<LogDoubt> Doubts { get; } = [];

    public void Add(TreeNode document) => Add(document, "", []);

    private void Add(TreeNode node, string key, List<(string Key, string Text)> around)
    {
        if (node.Text is { } text)
            AddValue(node.Line, text, around);
        else if (TreeKeys.MarksIn(node, key) is { } marks)
            All.Add(new TreeRow(node.Line, [.. around, ("marks", marks)]));
        else if (node.Items.Count > 0)
            AddList(node, key, around);
        else
            AddMap(node, key, around);
    }

    private void AddValue(int line, string text, List<(string Key, string Text)> around)
    {
        var games = text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        foreach (var game in games)
            All.Add(new TreeRow(line, [.. around, (TreeKeys.IsMarks(game) ? "marks" : "score", game)]));
    }

    private void AddList(TreeNode list, string key, List<(string Key, string Text)> around)
    {
        // Each visit's list of games is a series, dated or not.
        var isOfGames = Words.Key(key) is "games" or "scores" || list.Items.TrueForAll(item => item.Text is not null);
        var isSeries = isOfGames && list.Items.TrueForAll(item => !item.Members.Exists(member => IsDetail(member.Key)));
        List<(string, string)> fields = isSeries && list.Items.Count is > 1 and < Game.FrameCount
            ? [.. around, ("series id", $"list {++listCount}")]
            : around;
        foreach (var item in list.Items)
            Add(item, TreeKeys.ListsPeople(key) || Words.Key(key) == "frames" ? key : "", fields);
    }

    private static bool IsDetail(string key) =>
        Vocabulary.Bowler.Contains(Words.Key(key)) || !TreeKeys.IsContainer(key);

    private void AddMap(TreeNode map, string key, List<(string Key, string Text)> around)
    {
        var own = new List<(string Key, string Text)>();
        var branches = new List<(string Key, TreeNode Value)>();
        var hasNamedGame = map.Members.Exists(member => TreeKeys.NamesGame(member.Key));
        foreach (var (name, value) in map.Members)
        {
            if (value.Text is { } text && (hasNamedGame || !IsGameUnderData(name, text, key))
                && !(text.Trim().Contains('\n') && TreeKeys.IsMarks(text)))
                own.Add((name, text));
            else if (TreeKeys.IsAside(name))
                continue;
            else if (TreeKeys.IsContainer(name) && Words.Key(name) is not ("games" or "scores")
                && TreeKeys.MarksIn(value, name) is { } marks)
                own.Add((TreeKeys.NamesGame(name) ? name : "marks", marks));
            else if (HoldsGames(value, name))
                branches.Add((name, value));
            else
                own.AddRange(value.Members.Where(inner => inner.Value.Text is not null)
                    .Select(inner => ($"{name} {inner.Key}", inner.Value.Text!)));
        }

        if (own.DistinctBy(pair => pair.Key).Count() < own.Count)
            throw new RefusedFileException(
                "A key is given twice here, so it is not clear which game it belongs to.", map.Line);

        // Around a list of games, a total is their sum, and a name is a league's if the list is of people.
        var hasPeople = branches.Exists(branch => TreeKeys.ListsPeople(branch.Key));
        var shared = own.Where(pair => !TreeKeys.NamesGame(pair.Key))
            .Select(pair => hasPeople && Words.Key(pair.Key) == "name" ? ("title", pair.Text) : pair);
        if (branches.Count == 0 && own.Exists(pair => HoldsGames(new TreeNode(map.Line, pair.Text), pair.Key)))
            All.Add(new TreeRow(map.Line, [.. around, .. own]));
        else if (branches.Exists(branch => Words.Key(branch.Key) == "frames"))
            shared = own;
        else if (own.Find(pair =>
            TreeKeys.IsMarks(pair.Text) || (branches.Count == 0 && IsUnknownScore(pair))) is { Key: not null } lost)
            Doubts.Add(new LogDoubt(new Place(map.Line), $"{Glyphs.Quote(lost.Key)} looks like a game, but is skipped.",
                new Remedy("If it is one", new ColumnChoice(lost.Key, Meaning.Total))));

        List<(string, string)> fields = [.. around, .. shared];
        foreach (var (name, value) in branches)
            Add(value, name, DataIn(name, key, value) is { } data ? [.. fields, data] : fields);
    }

    private static bool IsUnknownScore((string Key, string Text) pair) =>
        Cell.Number(pair.Text) is >= Lines.TotalsLine.ThreeDigits and <= Cell.HighestScore
        && !Words.OfIdentifier(pair.Key).Exists(Vocabulary.IsAside);

    // As in "Lefty: 150", "2025-03-14: X 7/ 9-" or "game 1: X 7/ 9-".
    private static bool IsGameUnderData(string key, string text, string parent) =>
        (TreeKeys.IsGame(text) || Absence.IsScore(text)) && !TreeKeys.IsAside(key)
        && (WrittenDate.Parse(key).IsDate
            || (Names.IsLikely(key) && (!char.IsLower(key[0]) || TreeKeys.IsMarks(text) || text.Length > 3
            || TreeKeys.ListsPeople(parent) || Words.Key(parent) is "scores" or "games"
            || WrittenDate.Parse(parent).IsDate)));

    /// <summary>
    /// What a key says of the games under it. One that is not clearly a name is left for the table to judge.
    /// </summary>
    private static (string, string)? DataIn(string key, string parent, TreeNode value) =>
        WrittenDate.Parse(key).IsDate || UnixTime.Parse(key) is not null ? ("date", key)
        : TreeKeys.ListsPeople(parent) && !TreeKeys.IsContainer(key) ? ("bowler", key)
        : Words.Key(parent) is "leagues" or "events" or "tournaments" ? ("league", key)
        : TreeKeys.IsNumberedGame(key) ? ("game", key)
        : Words.Of(key) is [var word, _] && Vocabulary.SeriesWords.Contains(word) ? ("session", key)
        : TreeKeys.IsContainer(key) ? null
        : Names.IsLikely(key) && (!char.IsLower(key[0]) || value.Text is not null) ? ("bowler", key)
        : ("key", key);

    private bool HoldsGames(TreeNode node, string key)
    {
        if (TreeKeys.IsAside(key))
            return false;
        if (node.Text is { } text)
            return text.Length > 0
                && (TreeKeys.NamesGame(key) || TreeKeys.IsMarks(text) || IsGameUnderData(key, text, "scores")
                || (Words.Key(key) is "" or "game" or "games" or "scores" && TreeKeys.IsGame(text))
                || ColumnName.Parse(key) is (_, > 0, "") or (Game.FrameCount, _, "")
                || choices.Any(choice =>
                    choice.Meaning is Meaning.Total or Meaning.Marks && choice.Among([key]).Length > 0));

        var isOtherList = TreeKeys.IsContainer(key) && Vocabulary.FactNamed(Words.Key(key).TrimEnd('s')) is not null
            && node.Items.TrueForAll(item => item.Text is not null);
        return node.Members.Exists(member => HoldsGames(member.Value, member.Key))
            || (!isOtherList && (TreeKeys.MarksIn(node, key) is not null
                || node.Items.Exists(item => HoldsGames(item, ""))));
    }
}
