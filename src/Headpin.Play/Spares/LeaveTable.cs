using System.Globalization;
using Headpin.Physics;
using Headpin.Rules;

namespace Headpin.Play.Spares;

/// <summary>Leaves, and how often each comes up.</summary>
public sealed record LeaveTable(IReadOnlyList<(Rack Leave, int Count)> Rows)
{
    /// <summary>
    /// Each leave that came up ten times or more in 4,577 first balls by college bowlers, mostly right-handers.
    /// Counted from the logs that they recorded, published as irenekyc/bowling-stats-backend on GitHub.
    /// </summary>
    private const string College = """
        10:305 4:178 6-10:156 7:147 6:122 3:114 4-7:100 2:97 5:95 3-6-10:92 3-6:83 1-2-4:80 9:77 3-10:67 2-8:52
        1-2:48 1-2-4-8:43 1-2-8:42 1-2-4-10:41 8:38 4-6-7:37 2-4-5:35 1-3-6:33 3-9:31 1-2-8-10:28 3-6-9-10:28
        2-10:27 1-3-9:26 2-4-5-8:26 2-4-10:24 1-2-4-7:22 4-7-10:21 1-2-10:20 2-4:20 3-5-6:20 7-10:20 1-2-4-6-10:19
        4-9:19 5-9:17 4-6-10:16 4-6-7-10:16 6-9-10:16 2-4-7:15 5-10:15 1-3:14 2-5:14 6-7-10:14 4-6:13 2-4-8-10:12
        3-6-9:12 1-3-6-9:11 2-7:11 2-8-10:11 3-6-7-10:11 4-6-7-9-10:11
        """;

    private const int FewestOwnLeaves = 10;

    // A pin's number seen in a mirror.
    private static readonly int[] Mirrored = [0, 1, 3, 2, 6, 5, 4, 10, 9, 8, 7];

    public static LeaveTable Real(Hand hand) =>
        new([.. College.Split([' ', '\n']).Select(entry => RowOf(entry, hand))]);

    /// <summary>
    /// A bowler's own leaves, where one that was missed counts twice. Null when there are too few to draw from.
    /// </summary>
    public static LeaveTable? Own(IEnumerable<Game> games)
    {
        var tallies = Statistics.Of(games).Leaves.Where(tally => tally.Leave != Rack.Full).ToList();
        return tallies.Sum(tally => tally.Attempts) < FewestOwnLeaves
            ? null
            : new([.. tallies.Select(tally => (tally.Leave, 2 * tally.Attempts - tally.Conversions))]);
    }

    /// <summary>No leave comes twice until all have come once.</summary>
    public IReadOnlyList<Rack> Draw(int count, int seed)
    {
        var random = new SeededRandom(seed);
        var (drawn, left) = (new List<Rack>(), new List<(Rack Leave, int Count)>());
        while (drawn.Count < count)
        {
            if (left.Count == 0)
                left.AddRange(Rows);

            var ticket = random.Next(0, left.Sum(row => row.Count));
            var index = left.FindIndex(row => (ticket -= row.Count) < 0);
            drawn.Add(left[index].Leave);
            left.RemoveAt(index);
        }
        return drawn;
    }

    internal static Rack For(Hand hand, Rack rightHanders) =>
        hand == Hand.Right ? rightHanders : Rack.Of([.. rightHanders.Pins.Select(pin => Mirrored[pin])]);

    internal static Rack Parse(string leave) =>
        Rack.TryParse(leave, out var rack) && rack.Count > 0
            ? rack
            : throw new FormatException($"'{leave}' is not a leave");

    private static (Rack, int) RowOf(string entry, Hand hand)
    {
        var parts = entry.Split(':');
        return (For(hand, Parse(parts[0])), int.Parse(parts[1], CultureInfo.InvariantCulture));
    }
}
