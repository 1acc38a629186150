using System.Text.Json.Serialization.Metadata;
using Headpin.Physics;
using Headpin.Play;
using Headpin.Play.Saving;
using Headpin.Web.Bowling;
using Headpin.Web.Controls;
using Headpin.Web.Shell;
using Headpin.Web.Storage;
using Microsoft.AspNetCore.Components;

namespace Headpin.Web.Modes;

/// <summary>The screen of one way to play: a <see cref="Hud"/> around an <see cref="Approach"/>.</summary>
public abstract class ModeScreen : OwningListener
{
    [Inject] protected Alley Alley { get; set; } = null!;

    [Inject] protected Preferences Preferences { get; set; } = null!;

    [Inject] protected SavedValues SavedValues { get; set; } = null!;

    protected Approach Approach { get; private set; } = null!;

    protected abstract Layout Layout { get; }

    protected virtual bool IsPuzzle => false;

    protected Aim OpeningAim => Aim.Opening(Preferences.Settings.Hand);

    /// <summary>Loads the mode's state, opens the approach and sets out the first ball.</summary>
    protected abstract Task Begin();

    /// <summary>Rolls a throw, scores it and sets out the next ball.</summary>
    protected abstract Task Play(Throw thrown);

    protected override void OnInitialized()
    {
        Approach = new Approach(Alley, Preferences, () => Layout, Play) { IsPuzzle = IsPuzzle };
        OnDispose(Approach.Dispose);
        Listen(() => Approach.Changed += StateHasChanged, () => Approach.Changed -= StateHasChanged);
        Alley.Cover(false);
    }

    protected override void OnAfterRender(bool firstRender)
    {
        if (firstRender)
            Run(Begin);
    }

    protected async Task<Suggestion> AskCoach()
    {
        var (layout, aim) = (Approach.Layout!, Approach.Aimer.Aim);
        var intended = layout.Intending(aim);
        var (delivery, chance) = await Approach.Answer(Alley.Advise(intended));
        var isStrikeBall = layout.Rack == Rules.Rack.Full;
        var percent = 5 * Math.Min(Math.Round(20 * chance), 19);
        var odds = percent == 0 ? "Clearing these is a long shot: take what you can." : $"{(isStrikeBall ? "Strikes" : "Clears these")} about {percent}% of the time.";
        return new(intended with { Delivery = delivery }, isStrikeBall && aim.Hook == 0 ? $"{odds} Add hook for more." : odds);
    }

    protected Task ChooseBall(BowlingBall ball) => Preferences.Change(settings => settings with { Ball = SavedBall.Of(ball) });

    protected async Task Store<T>(string key, T value, JsonTypeInfo<T> shape) => CatchUpIfBehind(await SavedValues.Save(key, value, shape));

    /// <summary>When the same game has gone on in another tab, this one starts again from where that one is.</summary>
    protected void CatchUpIfBehind(SaveResult result)
    {
        if (result != SaveResult.Conflict)
            return;

        Approach.Dispose();
        Page.Reload();
    }
}
