using System.Runtime.InteropServices.JavaScript;
using Microsoft.AspNetCore.Components;

namespace Headpin.Web.Controls;

/// <summary>
/// While it is rendered, the browser's Back closes a dialog and stays on the screen: Host/dialog-step.ts.
/// </summary>
public sealed partial class BackStop : OwningListener
{
    [Parameter, EditorRequired]
    public EventCallback OnBack { get; set; }

    protected override void OnInitialized()
    {
        var id = ElementId.Next();
        Listen(() => Hold(id, () => Run(OnBack.InvokeAsync)), () => Release(id));
    }

    [JSImport("globalThis.headpin.page.holdBack")]
    private static partial void Hold(string id, [JSMarshalAs<JSType.Function>] Action onBack);

    [JSImport("globalThis.headpin.page.releaseBack")]
    private static partial void Release(string id);
}
