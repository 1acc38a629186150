using System.Buffers.Text;
using System.Text;
using Headpin.Records.Archive;

namespace Headpin.Records.Sharing;

/// <summary>A scorecard whole in a link. See docs/storage.md.</summary>
public static class SharedCard
{
    private const int Version = 1, LongestLink = 4000;

    /// <param name="lines">From one game of one series.</param>
    public static string Write(IReadOnlyList<KeptGame> lines) => Base64Url.EncodeToString(Encoding.UTF8.GetBytes(
        Fields.Join(Version, lines[0].Venue.Id(), lines[0].Game.Rules.Id, lines[0].Date, lines.Count)
        + string.Concat(
            lines.Select(line => Fields.Join(KeptGame.CleanName(line.Bowler), line.Handicap, line.Total, RollCode.Write(line.Game))))));

    /// <summary>Null when a newer version made the link.</summary>
    /// <exception cref="FormatException">The link is cut short or damaged.</exception>
    public static IReadOnlyList<KeptGame>? Read(string link)
    {
        var fields = new Fields(Encoding.UTF8.GetString(Base64Url.DecodeFromChars(link.AsSpan(0, Math.Min(link.Length, LongestLink)))));
        if (fields.Number() > Version)
            return null;

        var venue = Venues.Parse(fields.Text());
        var (rules, date, lines) = (fields.Rules(), fields.Date(), new KeptGame[fields.Number(GameKey.MostSeats)]);
        for (var i = 0; i < lines.Length; i++)
        {
            var name = KeptGame.CleanName(fields.Text().ToString());
            var (handicap, total) = ((int)fields.Number(KeptGame.HighestScore), (int?)fields.OptionalNumber(KeptGame.HighestScore));
            lines[i] = new KeptGame(new GameKey("shared", 1, i + 1), name, RollCode.Read(fields.Text(), rules))
            {
                Venue = venue,
                Date = date,
                Handicap = handicap,
                Total = total,
            };
        }

        return lines.Length > 0 && fields.IsAtEnd ? lines : throw new FormatException("The link does not hold the bowlers it should.");
    }
}
