using Headpin.Records.Archive;
using Headpin.Rules;

namespace Headpin.Records.Keeping;

/// <summary>
/// Someone keeping score of a series: which game is open, whose ball it is, and what Undo would take back.
/// </summary>
/// <remarks>Each action gives the next state. One that makes no sense at the time gives the same state.</remarks>
public sealed record Scorekeeper
{
    /// <summary>Opens a game of a series, or else the last that is not finished, or else the last.</summary>
    public Scorekeeper(Series series, int? number = null)
    {
        Series = series;
        Number = (series.Games.FirstOrDefault(game => game.Key.Number == number)
            ?? series.Games.LastOrDefault(game => !game.IsSettled) ?? series.Games[^1]).Key.Number;
    }

    public Series Series { get; private init; }

    /// <summary>The game of the series that is open.</summary>
    public int Number { get; private init; }

    public Correction? Correction { get; private init; }

    public IReadOnlyList<KeptGame> Lines => Series.Lines(Number);

    public bool IsOver => Lines.All(line => line.IsSettled);

    /// <summary>
    /// The line that the next entry goes to: the one chosen, else the one whose turn it is. Null once the game is over.
    /// </summary>
    public KeptGame? Up
    {
        get
        {
            if (Lines.FirstOrDefault(line => line.Key.Seat == ChosenSeat) is { } chosen)
                return chosen;
            var bowling = InTurn(Lines).FindAll(line => line is { IsSettled: false, GivesOnlyTotal: false });
            return bowling.Count == 0
                ? Lines.FirstOrDefault(line => !line.IsSettled)
                : bowling[Scoresheet.Of(bowling.Select(line => line.Game)).Up!.Value];
        }
    }

    /// <summary>The game as the next ball finds it, or null when no ball can be entered.</summary>
    public Game? Facing => Correction?.Draft ?? (Up is { IsSettled: false, GivesOnlyTotal: false } up ? up.Game : null);

    public bool CanUndo => Correction is not null || (LastChange ?? WithoutLatestEntry()) is not null;

    /// <summary>Each line as it was before a change, oldest first.</summary>
    internal IReadOnlyList<KeptGame> Past { get; init; } = [];

    private int? ChosenSeat { get; init; }

    private KeptGame? LastChange => Past.LastOrDefault(line => line.Key.Number == Number);

    public Scorekeeper Enter(Roll roll)
    {
        if (Up is not { } up || Facing?.CanRoll(roll) != true)
            return this;

        var (game, next) = Correction?.Enter(roll) ?? (up.Game.Roll(roll), null);
        return game is null ? this with { Correction = next } : Change(up, up with { Game = game });
    }

    /// <summary>
    /// Gives the bowler who is up a final score in place of their balls. Null goes back to the balls.
    /// </summary>
    public Scorekeeper EnterTotal(int? total) =>
        Up is { } up ? EnterTotal(up.Key.Seat, total) : this;

    /// <summary>Gives any line its final score, which for a whole team may pass 300.</summary>
    public Scorekeeper EnterTotal(int seat, int? total) => Lines.FirstOrDefault(line => line.Key.Seat == seat) switch
    {
        _ when total < 0 => this,
        { Role: SeatRole.WholeTeam } team when !(total > KeptGame.HighestTeamScore) =>
            Change(team, team with { GivenScore = total }),
        { IsGiven: false } line when !(total > KeptGame.HighestScore) => Change(line, line with { Total = total }),
        _ => this,
    };

    /// <summary>Lets a bowler go out of turn, until their frame ends.</summary>
    public Scorekeeper Choose(int seat) => this with { ChosenSeat = seat, Correction = null };

    public Scorekeeper Correct(int seat, int frame, int ball) =>
        Lines.FirstOrDefault(line => line.Key.Seat == seat) is { Total: null } line
            && Correction.Of(line.Game, frame, ball) is { } correction
            ? this with { ChosenSeat = seat, Correction = correction }
            : this;

    /// <summary>Starts to correct the latest ball of the chosen bowler, or else of anyone.</summary>
    public Scorekeeper CorrectLatest() =>
        (ChosenSeat is not null && Up is { IsBlank: false } ? Up : LatestLine()) is { Game.Balls: [.., var ball] } line
            ? Correct(line.Key.Seat, ball.Frame, ball.Number)
            : this;

    public Scorekeeper CorrectNeighbour(int step) =>
        Correction?.Neighbour(step) is { } neighbour ? this with { Correction = neighbour } : this;

    /// <summary>Drops any correction, and goes back to whoever's turn it is.</summary>
    public Scorekeeper Cancel() => this with { ChosenSeat = null, Correction = null };

    /// <summary>
    /// Takes back the latest change to this game. With none to remember, it takes back the latest ball of a game under
    /// way.
    /// </summary>
    public Scorekeeper Undo()
    {
        if (Correction is not null)
            return Cancel();
        if ((LastChange ?? WithoutLatestEntry()) is not { } before)
            return this;

        var line = Series.Games.First(line => line.Key == before.Key) with { Game = before.Game, Total = before.Total };
        if (line.Role == SeatRole.WholeTeam)
            line = line with { GivenScore = before.GivenScore };
        var undone = Cancel() with
        {
            Series = Series.With(line),
            Past = [.. Past.Where(past => !ReferenceEquals(past, before))],
        };
        return line.IsSettled || line.GivesOnlyTotal ? undone : undone.Choose(line.Key.Seat);
    }

    public Scorekeeper Open(int number) => Series.Numbers.Contains(number) ? Cancel() with { Number = number } : this;

    /// <summary>Opens the game after this one, starting it if there is none.</summary>
    public Scorekeeper NextGame() =>
        Series.Numbers.FirstOrDefault(number => number > Number) is > 0 and var next ? Open(next)
        : Series.CanGoOn && Lines.Any(line => line.IsBegun) ? (this with { Series = Series.WithNextGame() }).NextGame()
        : this;

    /// <param name="reachesBack">
    /// Whether earlier games get the names and handicaps too, as for a misspelling and not for a substitute.
    /// </param>
    /// <param name="goesOn">Whether to open the next game, and start the changes there.</param>
    public Scorekeeper Amend(Lineup lineup, DateOnly? date, bool reachesBack, bool goesOn = false)
    {
        var next = goesOn ? NextGame() : this;
        return next.Cancel() with
        {
            Series = next.Series.Amended(Series.ToLineup(Number), lineup, date, next.Number, reachesBack),
        };
    }

    /// <summary>Two teams bowl side by side: both lead-offs, then both second bowlers, and so on to the last.</summary>
    private static List<KeptGame> InTurn(IReadOnlyList<KeptGame> lines)
    {
        var ours = lines.Count(line => line.Side == TeamSide.Ours);
        if (ours == lines.Count)
            return [.. lines];

        var turns = Enumerable.Range(0, lines.Count).OrderBy(index => index < ours ? index : index - ours);
        return [.. turns.Select(index => lines[index])];
    }

    private Scorekeeper Change(KeptGame before, KeptGame after) => this with
    {
        Series = Series.With(after),
        Past = [.. Past, before],
        Correction = null,
        ChosenSeat =
            after is { IsSettled: false, GivesOnlyTotal: false, Game.CurrentBall: > 1 } ? after.Key.Seat : null,
    };

    private KeptGame? LatestLine() =>
        Lines.FirstOrDefault(line => line.Key == LastChange?.Key && !line.IsBlank)
        ?? InTurn(Lines).Where(line => !line.IsBlank).Reverse()
            .MaxBy(line => line.Total is null ? line.Game.Balls[^1].Frame : 0);

    private KeptGame? WithoutLatestEntry() => LatestLine() switch
    {
        null => null,

        // What was last done to a finished game is as likely a correction as its last ball.
        _ when IsOver => null,
        { Total: null } line => line with { Game = line.Game.Undo() },
        var line => line with { Total = null },
    };
}
