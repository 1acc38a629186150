using Headpin.Play.Matches;
using Headpin.Play.Saving;
using Headpin.Web.Storage;

namespace Headpin.Web.Modes.Matches;

/// <summary>The last set-up and the match in progress, as they are stored.</summary>
public sealed class MatchDesk(Shelf shelf, GameArchive archive)
{
    private const string SetupKey = "setup";
    private const string MatchKey = "match";

    public MatchSetup Setup { get; private set; } = MatchSetup.First;

    public MatchInPlay? Unfinished { get; private set; }

    public async Task Load()
    {
        Setup = await shelf.Load(SetupKey, SavedJson.Default.SavedSetup, saved => saved.Open()) ?? Setup;
        Unfinished = await shelf.Load(MatchKey, SavedJson.Default.SavedMatch, saved => saved.Open());
    }

    /// <summary>Starts a match in place of any other.</summary>
    public async Task<MatchInPlay> Start(MatchSetup? setup = null)
    {
        await Load();
        var play = MatchInPlay.Start(setup ?? Setup, Random.Shared.Next(), DateTimeOffset.Now);
        await Remember(play.Match.Setup);
        await Keep(play);
        return play;
    }

    public Task Remember(MatchSetup setup) => shelf.Save(SetupKey, SavedSetup.Of(Setup = setup), SavedJson.Default.SavedSetup);

    /// <summary>Stores a match. A finished one moves to the history, and is cleared from here only once it is safe there.</summary>
    public async Task<SaveResult> Keep(MatchInPlay play)
    {
        Unfinished = play.Match.IsOver ? null : play;
        if (Unfinished is not null)
            return await shelf.Save(MatchKey, SavedMatch.Of(play), SavedJson.Default.SavedMatch);

        var isSafe = true;
        foreach (var (index, player) in play.Match.Setup.Players.Index().Where(player => player.Item.Computer is null))
            isSafe &= await archive.KeepVirtual(play.GameId(index), player.Name, play.Match.Sheet.Games[index], play.Started) != SaveResult.Failed;
        if (!isSafe)
            return SaveResult.Failed;

        await shelf.Remove(MatchKey);
        return SaveResult.Saved;
    }
}
