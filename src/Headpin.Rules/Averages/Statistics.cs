namespace Headpin.Rules;

/// <summary>
/// A running summary of one bowler's games, in the order they were bowled. It keeps counts, not the games, so any
/// number fit.
/// </summary>
/// <remarks>
/// An unfinished game counts only in <see cref="UnfinishedGames"/>. A game known only by its total counts in the
/// scores, not in the balls. A figure with nothing to go on is null. Unlike a <see cref="Game"/>, this changes as games
/// are added, so one thread at a time may use it.
/// </remarks>
public sealed class Statistics
{
    private const int GamesInSeries = 3, HighestScore = 300;

    private int firstBalls, secondBalls, frames, seriesGames, seriesTotal;
    private long firstBallPins;
    private Dictionary<int, (int Attempts, int Conversions)>? leaves;

    /// <summary>How many complete games have been added.</summary>
    public int Games { get; private set; }

    /// <summary>How many unfinished games have been added, and left out of everything else.</summary>
    public int UnfinishedGames { get; private set; }

    /// <summary>The sum of the scores.</summary>
    public long TotalPins { get; private set; }

    /// <summary>The average score with its fraction dropped, as leagues keep it.</summary>
    public int? Average => Games == 0 ? null : (int)(TotalPins / Games);

    /// <summary>The best score.</summary>
    public int? HighGame { get; private set; }

    /// <summary>
    /// The best total of a series: games 1 to 3 of a session, games 4 to 6, and so on. See <see cref="StartSession"/>.
    /// </summary>
    public int? HighSeries { get; private set; }

    /// <summary>Strikes, fill balls included: a perfect game has twelve.</summary>
    public int Strikes { get; private set; }

    /// <summary>Spares, fill balls included: a tenth frame of <c>X7/</c> is one strike and one spare.</summary>
    public int Spares { get; private set; }

    /// <summary>Frames that are neither a strike nor a spare.</summary>
    public int Opens { get; private set; }

    /// <summary>Balls that were fouls.</summary>
    public int Fouls { get; private set; }

    /// <summary>Balls known to have left a split.</summary>
    public int Splits { get; private set; }

    /// <summary>Splits that the next ball made into a spare.</summary>
    public int SplitsConverted { get; private set; }

    /// <summary>Games with no open frame.</summary>
    public int CleanGames { get; private set; }

    /// <summary>The mean count of balls at a fresh rack, fill balls included.</summary>
    public double? FirstBallAverage => Ratio(firstBallPins, firstBalls);

    /// <summary>Strikes as a share of balls at a fresh rack, from 0 to 1.</summary>
    public double? StrikeRate => Ratio(Strikes, firstBalls);

    /// <summary>Spares as a share of second balls at a rack, from 0 to 1.</summary>
    public double? SpareRate => Ratio(Spares, secondBalls);

    /// <summary>Open frames as a share of frames, from 0 to 1.</summary>
    public double? OpenRate => Ratio(Opens, frames);

    /// <summary>
    /// Each known leave that a second ball was bowled at, the commonest first. A full rack is no leave.
    /// </summary>
    public IReadOnlyList<LeaveTally> Leaves =>
    [
        .. (leaves ?? [])
            .Select(leave => new LeaveTally(new Rack(leave.Key), leave.Value.Attempts, leave.Value.Conversions))
            .OrderByDescending(tally => tally.Attempts)
            .ThenBy(tally => tally.Leave.Mask),
    ];

    /// <summary>The summary of these games, taken as one session.</summary>
    public static Statistics Of(params IEnumerable<Game> games)
    {
        ArgumentNullException.ThrowIfNull(games);
        var statistics = new Statistics();
        foreach (var game in games)
            statistics.Add(game);
        return statistics;
    }

    /// <summary>Marks the start of another visit to the lanes, so that no series spans two.</summary>
    public void StartSession() => seriesGames = seriesTotal = 0;

    /// <summary>Adds a game known only by its final score.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The score is not from 0 to 300.</exception>
    public void AddTotal(int score)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(score);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(score, HighestScore);
        Games++;
        TotalPins += score;
        HighGame = Math.Max(HighGame ?? 0, score);
        seriesTotal += score;
        if (++seriesGames == GamesInSeries)
        {
            HighSeries = Math.Max(HighSeries ?? 0, seriesTotal);
            StartSession();
        }
    }

    /// <summary>Adds a game.</summary>
    public void Add(Game game)
    {
        ArgumentNullException.ThrowIfNull(game);
        if (!game.IsComplete)
        {
            UnfinishedGames++;
            return;
        }

        AddTotal(game.Score);
        var (balls, opens) = (game.Bowled, 0);
        for (var i = 0; i < balls.Length; i++)
        {
            ref readonly var ball = ref balls[i];
            if (ball.IsOnFreshRack)
                AddFirstBall(ball);
            else if (balls[i - 1].IsOnFreshRack)
                AddSecondBall(balls[i - 1], ball);

            opens += ball.Number == 2 && !ball.IsOnFreshRack && !ball.IsSpare ? 1 : 0;
            Fouls += ball.IsFoul ? 1 : 0;
            Splits += ball.IsSplit ? 1 : 0;
        }

        frames += Game.FrameCount;
        Opens += opens;
        CleanGames += opens == 0 ? 1 : 0;
    }

    private static double? Ratio(long part, int whole) => whole == 0 ? null : (double)part / whole;

    private void AddFirstBall(in Ball ball)
    {
        firstBalls++;
        firstBallPins += ball.Pins;
        Strikes += ball.IsStrike ? 1 : 0;
    }

    private void AddSecondBall(in Ball first, in Ball second)
    {
        var spares = second.IsSpare ? 1 : 0;
        secondBalls++;
        Spares += spares;
        SplitsConverted += first.IsSplit ? spares : 0;
        if (first.Leave is { Mask: not Rack.FullMask and var mask })
        {
            (leaves ??= []).TryGetValue(mask, out var tally);
            leaves[mask] = (tally.Attempts + 1, tally.Conversions + spares);
        }
    }
}
