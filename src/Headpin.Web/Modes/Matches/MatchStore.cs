using Headpin.Play.Matches;
using Headpin.Play.Saving;
using Headpin.Web.Storage;

namespace Headpin.Web.Modes.Matches;

/// <summary>The last set-up and the latest match, as they are stored.</summary>
public sealed class MatchStore(SavedValues savedValues, GameArchive archive)
{
    private const string SetupKey = "setup";
    private const string MatchKey = "match";

    public MatchSetup Setup { get; private set; } = MatchSetup.First;

    public MatchInPlay? Latest { get; private set; }

    public async Task Load()
    {
        Setup = await savedValues.Load(SetupKey, SavedJson.Default.SavedSetup, saved => saved.Open()) ?? Setup;
        Latest = await savedValues.Load(MatchKey, SavedJson.Default.SavedMatch, saved => saved.Open());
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

    public Task Remember(MatchSetup setup) => savedValues.Save(SetupKey, SavedSetup.Of(Setup = setup), SavedJson.Default.SavedSetup);

    /// <summary>Stores a match. A finished one goes to the history first, and stays here too, so that a reload shows its results.</summary>
    public async Task<SaveResult> Keep(MatchInPlay play)
    {
        Latest = play;
        foreach (var (index, player) in play.Match.Setup.Players.Index().Where(player => play.Match.IsOver && player.Item.Computer is null))
            await archive.KeepVirtual(play.GameId(index), player.Name, play.Match.Sheet.Games[index], play.Started);
        return await savedValues.Save(MatchKey, SavedMatch.Of(play), SavedJson.Default.SavedMatch);
    }
}
