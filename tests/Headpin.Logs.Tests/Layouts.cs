using System.Globalization;
using System.Text.Json;
using CsCheck;
using Headpin.Rules;

namespace Headpin.Logs.Tests;

/// <summary>A few random nights of bowling, and the ways that people and programs write them down.</summary>
internal sealed class Layouts
{
    private readonly PCG random;
    private readonly string[] bowlers;
    private readonly DateOnly[] dates;
    private readonly int[] numbers;
    private readonly string dateFormat;

    public Layouts(PCG random)
    {
        this.random = random;
        string[] names = ["Lefty", "Big Hook", "Zoë", "Max", "May", "Cranker", "O'Neil", "Ann-Marie", "Spare Me", "JD"];
        bowlers = [.. names.OrderBy(_ => random.Next()).Take(2 + Below(3))];
        dates = [.. Enumerable.Range(0, 1 + Below(3)).Select(week => new DateOnly(2025, 3, 7).AddDays(7 * week))];
        numbers = [.. Enumerable.Range(1, 2 + Below(2))];
        dateFormat = Any("yyyy-MM-dd", "M/d/yyyy", "dd.MM.yyyy", "d MMM yyyy");
        Games = [.. from date in dates from bowler in bowlers from number in numbers
            select new Bowled(bowler, date, number, Bowl())];
    }

    public List<Bowled> Games { get; }

    private string Who => Any("Bowler", "Name", "player_name", "bowler_nickname", "Team Member", "Kegler", "");

    private string When => Any("Date", "event_date", "Played", "Tag");

    private string Total => Any("Score", "Total", "final_score", "Pins", "Scratch");

    public IEnumerable<string> All()
    {
        yield return Table([Who, When, Total], Games.Select(game => Cells(game.Bowler, game.Date, game.Game.Score)));
        yield return Table(
            [When, "Lane", Who, "Game", Total, "Hdcp", "Avg"],
            Games.Select(game => Cells(game.Date, 7, game.Bowler, game.Number, game.Game.Score, 35, 161)));
        yield return Table(
            [When, Who, Total],
            Games.Select(game => Cells(
                game.Number == 1 && game.Bowler == bowlers[0] ? game.Date : "", game.Number == 1 ? game.Bowler : "",
                    game.Game.Score)));
        yield return Table(
            [Who, When, Total, "Blind"],
            Games.Select(game => Cells(game.Bowler, game.Date, game.Game.Score, ""))
                .Append(Cells(bowlers[0], dates[0], 140, "x")));

        var gameHeader = Any("Game {0}", "G{0}", "game{0}_score", "Serie {0}");
        yield return Table(
            [Who, When, .. numbers.Select(number => string.Format(CultureInfo.InvariantCulture, gameHeader, number)),
                "Total"],
            Series().Select(series =>
                Cells([series[0].Bowler, series[0].Date, .. Scores(series), series.Sum(game => game.Game.Score)]))
                .Append(Cells(["Vacant", dates[0], .. numbers.Select(_ => "v120"), 120 * numbers.Length])));
        yield return Table(
            [When, "Game", .. bowlers],
            Games.GroupBy(game => (game.Date, game.Number))
                .Select(row => Cells([row.Key.Date, row.Key.Number, .. Scores(row)])));
        yield return Table(
            [When, .. from bowler in bowlers from number in numbers select $"{bowler} G{number}"],
            Games.GroupBy(game => game.Date).Select(row => Cells([row.Key, .. Scores(row)])));
        yield return Table(
            [Who, .. from date in dates from number in numbers select Text(date)],
            Games.GroupBy(game => game.Bowler).Select(row => Cells([row.Key, .. Scores(row)])));
        yield return Table(
            [Who, When, Any("Marks", "Game", "Card")], Games.Select(game => Cells(game.Bowler, game.Date, game.Game)));
        yield return Table(
            [Who, When, .. FrameHeader.Split(',')],
            Games.Select(game => Cells([game.Bowler, game.Date, .. game.Game.Frames.Select(frame => frame.Marks)])));
        yield return Table(
            [Who, When, "frame_no", "first_ball", "second_ball"],
            Games.SelectMany(game =>
                Racks(game.Game).Select((rack, at) => Cells(game.Bowler, game.Date, at + 1, rack[0], rack[1]))));

        yield return Lines(Games, game => $"{Text(game.Date)} {game.Bowler}: {game.Game}");
        yield return Lines(Games, game =>
            $"{game.Bowler},{Text(game.Date)},{string.Join(',', game.Game.Balls.Select(ball => $"{ball.Pins:00}"))}");
        yield return Lines(Series(), series =>
            $"{series[0].Bowler}\n{Text(series[0].Date)}\n{Lines(series, game => $"{game.Game}")}\n");
        yield return Lines(Games.GroupBy(game => game.Date), night =>
            $"## {Text(night.Key)}\n\n{Lines(night, game => $"- **{game.Bowler}**: `{game.Game}`")}\n\n---");
        yield return "games:\n"
            + Lines(Games, game =>
                $"  - date: {Text(game.Date)}\n    player: {game.Bowler}\n    frames: \"{game.Game}\"");
        yield return Lines(Games.GroupBy(game => game.Date), night => $"{Text(night.Key)}:\n"
            + Lines(night.GroupBy(game => game.Bowler), series =>
                $"  {series.Key}: [{string.Join(", ", Scores(series))}]"));
        yield return Lines(Games, game => JsonSerializer.Serialize(new
        {
            name = game.Bowler,
            date = new DateTimeOffset(game.Date, new TimeOnly(12, 0), default).ToUnixTimeMilliseconds(),
            rolls = game.Game.Balls.Select(ball => ball.Pins),
        }));
    }

    private static string Lines<T>(IEnumerable<T> items, Func<T, string> line) => string.Join('\n', items.Select(line));

    private static IEnumerable<object> Scores(IEnumerable<Bowled> games) =>
        games.Select(object (game) => game.Game.Score);

    /// <summary>Twelve racks of two counts, padded with zeros.</summary>
    private static IEnumerable<int[]> Racks(Game game)
    {
        var racks = new List<int[]>();
        foreach (var ball in game.Balls)
        {
            if (ball.IsOnFreshRack)
                racks.Add([ball.Pins, 0]);
            else
                racks[^1][1] = ball.Pins;
        }

        return racks.Concat(Enumerable.Repeat<int[]>([0, 0], 12 - racks.Count));
    }

    private IEnumerable<List<Bowled>> Series() =>
        Games.GroupBy(game => (game.Date, game.Bowler)).Select(series => series.ToList());

    private string[] Cells(params object[] cells) =>
        Array.ConvertAll(cells, cell => cell is DateOnly date ? Text(date) : $"{cell}");

    private string Text(DateOnly date) => date.ToString(dateFormat, CultureInfo.InvariantCulture);

    private string Table(string[] header, IEnumerable<string[]> rows)
    {
        var delimiter = Any(",", ";", "\t", " | ");
        var title = Any("", "Thursday league\n\n");
        return delimiter == " | "
            ? title + Lines(rows.Prepend([.. header.Select(_ => "---")]).Prepend(header), row =>
                $"| {string.Join(delimiter, row)} |")
            : title + Lines(rows.Prepend(header), row => string.Join(delimiter, row));
    }

    private Game Bowl()
    {
        var game = Game.New(RuleSet.TenPin);
        while (!game.IsComplete)
        {
            if (game.TryRoll(Math.Max(Below(11), Below(11)), out var next, out _))
                game = next;
        }

        return game;
    }

    private int Below(int bound) => (int)random.Next((uint)bound);

    private string Any(params string[] options) => options[Below(options.Length)];

    internal sealed record Bowled(string Bowler, DateOnly Date, int Number, Game Game);
}
