using System.Text;
using Headpin.Rules;

namespace Headpin.Logs.Tests;

/// <summary>One game in several spellings, and short ways to read a log and say what it held.</summary>
internal static class Samples
{
    public const string Marks = "X 6/ 8- X -7 9/ 52 X X 7/4";
    public const string Frames = "X,6/,8-,X,-7,9/,52,X,X,7/4";
    public const string Counts = "10,6,4,8,0,10,0,7,9,1,5,2,10,10,7,3,4";
    public const string Boxes = "10,,6,4,8,0,10,,0,7,9,1,5,2,10,,10,,7,3,4";
    public const int Score = 153;

    public static readonly string FrameHeader = EachFrame(frame => $"Frame {frame}");
    public static readonly string BallHeader = EachBall((frame, ball) => $"f{frame}b{ball}");

    public static string EachFrame(Func<int, string> name) => string.Join(',', Enumerable.Range(1, 10).Select(name));

    public static string EachBall(Func<int, int, string> name) =>
        EachFrame(frame => string.Join(',', Enumerable.Range(1, frame == 10 ? 3 : 2).Select(ball => name(frame, ball))));

    public static LogEntry[] Read(byte[] log, RuleSet? rules = null) => [.. GameLog.Read(new MemoryStream(log), rules ?? RuleSet.TenPin)];

    public static LogEntry[] Read(string log, RuleSet? rules = null) => Read(Encoding.UTF8.GetBytes(log), rules);

    public static LoggedGame OnlyGame(string log) => Assert.IsType<LoggedGame>(Assert.Single(Read(log), entry => entry is not SkippedLine));

    public static LogProblem OnlyProblem(string log) => Assert.Single(Read(log).OfType<LogProblem>());

    /// <summary>Each game as "A 153", and each problem as its line and column, "!2:5". Skipped lines are left out.</summary>
    public static string Summary(IEnumerable<LogEntry> entries) =>
        string.Join(", ", entries.Where(entry => entry is not SkippedLine).Select(entry =>
        entry is LoggedGame game ? $"{game.Bowler} {game.Score}".Trim() : $"!{entry.Place.Line}:{entry.Place.Column}"));

    public static string Summary(string log) => Summary(Read(log));
}
