using System.Runtime.InteropServices.JavaScript;
using Microsoft.AspNetCore.Components;

namespace Headpin.Web.Controls;

/// <summary>
/// While it is rendered, the browser's Back closes a dialog and stays on the screen: Keeping/back.ts.
/// </summary>
public sealed partial class BackStop : OwningListener
{
    [Parameter, EditorRequired]
    public EventCallback OnBack { get; set; }

    /// <summary>
    /// Goes to another screen from a dialog, leaving no step for the dialog in the browser's history.
    /// </summary>
    [JSImport("globalThis.headpin.keeper.leaveFor")]
    internal static partial void Leave(string route, bool replace = false);

    protected override void OnInitialized()
    {
        var id = ElementId.Next();
        Listen(() => Hold(id, () => Run(OnBack.InvokeAsync)), () => Release(id));
    }

    [JSImport("globalThis.headpin.keeper.holdBack")]
    private static partial void Hold(string id, [JSMarshalAs<JSType.Function>] Action onBack);

    [JSImport("globalThis.headpin.keeper.releaseBack")]
    private static partial void Release(string id);
}
