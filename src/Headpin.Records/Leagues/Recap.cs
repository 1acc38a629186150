using Headpin.Records.Archive;
using Headpin.Records.Keeping;

namespace Headpin.Records.Leagues;

/// <summary>A line of a recap.</summary>
/// <param name="Note">A bowler's average and handicap, or empty.</param>
/// <param name="Games">One cell for each of the recap's games.</param>
/// <param name="Sums">The series, and then the series with handicap if the recap has any.</param>
public sealed record RecapRow(string Name, string Note, IReadOnlyList<string> Games, IReadOnlyList<string> Sums);

/// <param name="Name">Empty outside a team match.</param>
/// <param name="Totals">The rows that add the bowlers up.</param>
public sealed record RecapTeam(string Name, IReadOnlyList<RecapRow> Bowlers, IReadOnlyList<RecapRow> Totals);

/// <summary>A series as the table of a league's recap sheet, for the screen, for paper and for a picture.</summary>
public sealed class Recap
{
    private readonly TeamMatch? match;
    private readonly List<KeptGame> lines;

    /// <param name="open">A game to give a column even if nobody has bowled in it.</param>
    public Recap(Series series, int? open = null)
    {
        var bowled = series.BowledNumbers.ToList();
        Numbers = [.. series.Numbers.Where(number => number == open || bowled.Contains(number))];
        match = TeamMatch.Of(series);
        lines = [.. series.Games.Where(line => bowled.Contains(line.Key.Number))];
        HasHandicap = series.Games.Any(line => line.Handicap > 0);
        var shown = series.BySeat.SelectMany(seat => seat).Where(line => Numbers.Contains(line.Key.Number)).ToList();
        Teams = match is null ? [Company(shown)] : [Team(shown, TeamSide.Ours), Team(shown, TeamSide.Theirs)];
    }

    public IReadOnlyList<int> Numbers { get; }

    public bool HasHandicap { get; }

    public IReadOnlyList<RecapTeam> Teams { get; }

    /// <summary>The points, or empty outside a team match.</summary>
    public string Result => match is null ? "" : MatchWords.Result(match);

    /// <summary>What the letters beside some scores mean, or empty when there are none.</summary>
    public string Key => string.Join(", ", lines.Select(LetterOf).Distinct().Order().Select(letter => letter switch
    {
        "b" => "b: blind",
        "p" => "p: left part-way",
        "v" => "v: vacancy",
        _ => null,
    }).OfType<string>());

    private static string LetterOf(KeptGame line) => line switch
    {
        { IsComplete: true } => "",
        { Role: SeatRole.Vacancy } => "v",
        { Role: SeatRole.Absent, IsBlank: false } => "p",
        { Role: SeatRole.Absent, Match: not null } => "b",
        _ => "",
    };

    private static bool HasPins(KeptGame line) => !line.IsBlank || (line.IsGiven && line.IsSettled);

    private static string Sum(IEnumerable<KeptGame> games, Func<KeptGame, int> pins) =>
        games.Where(HasPins).ToList() is [_, ..] begun ? $"{begun.Sum(pins)}" : "";

    private static string NoteOn(KeptGame line)
    {
        var average = line.Average is null ? "" : $"Avg {line.Average}";
        return line.Handicap > 0 ? $"{average} +{line.Handicap}".Trim() : average;
    }

    private RecapTeam Company(List<KeptGame> shown)
    {
        var bowlers = BowlerRows(shown);
        return new RecapTeam("", bowlers, bowlers.Count > 1 ? [Row("Team", "", lines, lettered: false)] : []);
    }

    private RecapTeam Team(List<KeptGame> shown, TeamSide side)
    {
        var own = lines.FindAll(line => line.Side == side);
        List<RecapRow> totals = [];
        if (HasHandicap)
        {
            totals.Add(TotalRow("Scratch", contest => $"{contest.PinsOf(side).Scratch}", isScratch: true));
            totals.Add(TotalRow("Handicap", contest => $"{contest.PinsOf(side).Handicap}"));
        }

        totals.Add(TotalRow("Total", contest => $"{contest.PinsOf(side).Total}"));
        totals.Add(TotalRow("Points", contest => contest.IsDecided ? MatchWords.Points(contest.PointsOf(side)) : ""));
        return new RecapTeam(match!.Terms.NameOf(side), BowlerRows(shown.FindAll(line => line.Side == side)), totals);

        // The team's figure for the night goes under the bowlers' sums of the same kind.
        RecapRow TotalRow(string name, Func<Contest, string> cell, bool isScratch = false)
        {
            var sum = own.Count > 0 ? cell(match!.Total) : "";
            return new RecapRow(
                name,
                "",
                [.. Numbers.Select(
                    number => own.Exists(line => line.Key.Number == number) ? cell(match!.Game(number)) : "")],
                !HasHandicap ? [sum] : isScratch ? [sum, ""] : ["", sum]);
        }
    }

    /// <summary>A substitute has a row of their own, under the bowler whose seat they took.</summary>
    private List<RecapRow> BowlerRows(List<KeptGame> shown) =>
    [
        .. shown.GroupBy(line => $"{line.Key.Seat} {line.Bowler}").Select(own =>
            Row(own.First().Bowler, NoteOn(own.Last()), lines.FindAll(own.Contains), lettered: true)),
    ];

    private RecapRow Row(string name, string note, List<KeptGame> games, bool lettered)
    {
        List<string> sums = [Sum(games, game => game.TeamScore)];
        if (HasHandicap)
            sums.Add(Sum(games, game => game.TeamScore + game.Handicap));
        return new RecapRow(name, note, [.. Numbers.Select(Cell)], sums);

        string Cell(int number)
        {
            var played = games.FindAll(game => game.Key.Number == number);
            return (lettered && played is [var line] ? LetterOf(line) : "") + Sum(played, game => game.TeamScore);
        }
    }
}
