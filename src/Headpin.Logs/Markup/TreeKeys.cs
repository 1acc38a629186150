using Headpin.Logs.Lines;
using Headpin.Logs.Tables;
using Headpin.Logs.Text;
using Headpin.Rules;

namespace Headpin.Logs.Markup;

/// <summary>What the keys and values of JSON and YAML say about games.</summary>
internal static class TreeKeys
{
    /// <summary>
    /// Whether the key introduces a list of games or of the visits and people that hold them, and is no data itself.
    /// </summary>
    public static bool IsContainer(string key) =>
        Words.Key(key) is var word && (word.Length == 0 || Vocabulary.IsColumnWord(word)
        || Vocabulary.IsColumnWord(word.TrimEnd('s')) || Words.OfIdentifier(key).Exists(Names.IsHeadingWord)
        || word is "data" or "items" or "entries" or "records" or "history" or "matches" or "rows" or "roster");

    public static bool ListsPeople(string key) =>
        Vocabulary.PersonWords.Contains(Words.Key(key).TrimEnd('s')) || Words.Key(key) is "people" or "roster";

    /// <summary>Whether what is under the key is about games, such as their averages, and holds none.</summary>
    public static bool IsAside(string key) => Words.OfIdentifier(key).Exists(word =>
        word is "stats" or "statistics" or "summary" or "standings" or "totals" or "running" or "cumulative"
            or "opponent" or "opponents"
            or "leaderboard" or "goal" or "goals" or "settings"
        || Vocabulary.HandicapWords.Contains(word)
        || Array.Exists(Vocabulary.StandingsWords[..2], words => words.Contains(word)))
        || Words.Key(key) is "framescores" or "scoresbyframe";

    /// <summary>Whether the key is one that a single game's total or marks stand under.</summary>
    public static bool NamesGame(string key) => Words.Key(key) is var word
        && (Vocabulary.Total.Contains(word) || (Vocabulary.Notation.Contains(word) && word != "game")
            || IsNumberedGame(key)
            || (Words.OfIdentifier(key) is [_, "score"] && !IsAside(key)));

    public static bool IsNumberedGame(string key) =>
        ColumnName.Parse(key) is ( > 0, 0, var about) && Vocabulary.Series.Contains(about);

    /// <summary>Whether the text is a total, several, a blind, or marks.</summary>
    public static bool IsGame(string text) =>
        Cell.Number(text) is > Rack.Size and <= Cell.HighestScore || IsMarks(text)
            || TotalsLine.Read(text) is { IsEvident: true };

    public static bool IsMarks(string text) =>
        MarkShape.Count(text) is var (marks, others) && !Dates.WrittenDate.Parse(text).IsDate
        && (marks >= MarkShape.Convincing
            ? marks > others
            : others == 0 && text.AsSpan().ContainsAny("Xx/") && text.Length > 3);

    /// <summary>The balls or frames in a list, as one game's notation. Null when the list is something else.</summary>
    public static string? MarksIn(TreeNode list, string key)
    {
        var isOfBalls =
            Vocabulary.Notation.Contains(Words.Key(key)) && Words.Key(key) is not ("score" or "game" or "result");
        if (list.Items.Count == 0 || list.Items.Count > 3 * Game.FrameCount
            || !(isOfBalls || list.Items.Count >= Game.FrameCount))
            return null;

        var frames = list.Items.ConvertAll(item => FrameIn(item, mayBeMap: isOfBalls));
        if (frames.Contains(null)
            || (!isOfBalls && frames.Count(frame => Cell.Number(frame) > Rack.Size) * 2 > frames.Count))
            return null;

        // Programs keep a slot for the ball after a strike, and for the fill ball that was not earned.
        if (list.Items.TrueForAll(item => item.Text is null))
            frames = [.. frames.Select((frame, at) =>
                WithoutPadding(frame!, isTenth: at == Game.FrameCount - 1 && at == frames.Count - 1))];
        return string.Join(' ', frames).Trim();
    }

    private static string WithoutPadding(string frame, bool isTenth) => frame.Split(' ') switch
    {
        ["10" or "X" or "x", .. var rest] when !isTenth && Array.TrueForAll(rest, ball => BallLayout.IsFiller(ball)) =>
            frame.Split(' ')[0],
        [var first, var second, "0" or "-1"] when !isTenth || Cell.Number(first) + Cell.Number(second) < Rack.Size =>
            $"{first} {second}",
        _ => frame,
    };

    private static string? FrameIn(TreeNode item, bool mayBeMap)
    {
        if (item.Text is { } text)
            return text.Length == 0
                || (MarkShape.Count(text) is ( <= 3, 0) && text.Length < 16
                    && Cell.Number(text) is not >= TotalsLine.ThreeDigits) ? text : null;

        var balls = item.Members.Count == 0 ? item.Items : mayBeMap ? BallsOf(item) : [];
        return balls.Count is > 0 and <= 3 && balls.ConvertAll(ball => FrameIn(ball, mayBeMap)) is var texts
            && !texts.Contains(null)
            ? string.Join(' ', texts.Where(ball => ball!.Length > 0))
            : null;
    }

    /// <summary>
    /// The balls of a frame such as <c>{"frame": 1, "ball1": 7, "ball2": 3}</c> or <c>{"rolls": [7, 3]}</c>.
    /// </summary>
    private static List<TreeNode> BallsOf(TreeNode frame)
    {
        var numbered = frame.Members
            .Select(member =>
                (Name: ColumnName.Parse(string.Join(' ', Words.OfIdentifier(member.Key))), member.Key, member.Value))
            .Where(ball => Vocabulary.Balls.Contains(ball.Name.About) && ball.Name.About != "score"
                && (ball.Name.Ball > 0 || (ball.Name.Frame is > 0 and <= 3 && Words.Of(ball.Key) is [{ Length: > 2 }])))
            .OrderBy(ball => ball.Name.Ball + ball.Name.Frame)
            .Select(ball => ball.Value)
            .ToList();
        var whole = Vocabulary.RowBalls.Append("shots")
            .SelectMany(word => frame.Members.Where(member => Words.Key(member.Key) == word));
        return numbered.Count > 0 ? numbered : [.. whole.Take(1).Select(member => member.Value)];
    }
}
