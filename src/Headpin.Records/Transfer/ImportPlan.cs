using Headpin.Records.Archive;
using Headpin.Records.Backups;

namespace Headpin.Records.Transfer;

/// <summary>What a file would add to the history, for the bowler to look over first.</summary>
/// <param name="Games">To be stored: each is new, or a later copy of one that is here.</param>
/// <param name="AlreadyHere">How many of the file's games are left out as repeats.</param>
/// <param name="Problems">What was not understood, and so is left out.</param>
/// <param name="Remarks">What was doubted or skipped, without the loss of a game.</param>
public sealed record ImportPlan(
    IReadOnlyList<KeptGame> Games, int AlreadyHere, IReadOnlyList<FileProblem> Problems,
    IReadOnlyList<FileProblem> Remarks)
{
    /// <summary>Settings and progress, which only a backup has.</summary>
    public IReadOnlyDictionary<string, string> Values { get; private init; } = new Dictionary<string, string>();

    /// <summary>Of two copies of a game, the one changed later wins. A game that was deleted here comes back.</summary>
    /// <param name="kept">Every game that is here, deleted ones included.</param>
    public static ImportPlan Of(Backup backup, IEnumerable<KeptGame> kept)
    {
        var here = kept.ToDictionary(game => game.Key);
        var (games, repeats) = (new Dictionary<GameKey, KeptGame>(), 0);
        foreach (var (_, incoming) in backup.Games)
        {
            var local = here.GetValueOrDefault(incoming.Key);
            if (local is null || local.Changed < incoming.Changed)
                here[incoming.Key] = games[incoming.Key] =
                    backup.Version == 1 && local is not null ? WithDetailsOf(local, incoming) : incoming;
            else if (local.IsDeleted)
                games[incoming.Key] = local with { IsDeleted = false };
            else if (!incoming.IsBlank)
                repeats++;
        }

        return new ImportPlan([.. games.Values], repeats, backup.Problems, backup.LeftOut) { Values = backup.Values };
    }

    /// <summary>
    /// A tab of the first release knows nothing of leagues, so its later copy of a game must not erase them.
    /// </summary>
    private static KeptGame WithDetailsOf(KeptGame local, KeptGame incoming) => incoming with
    {
        Facts = local.Facts,
        Level = local.Level,
        Match = local.Match,
        Side = local.Side,
        Role = local.Role,
        Average = local.Average,
        GivenScore = local.GivenScore,
    };
}
