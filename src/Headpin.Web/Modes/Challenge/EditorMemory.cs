using System.Runtime.InteropServices.JavaScript;
using Headpin.Play.Challenge;
using Headpin.Web.Shell;

namespace Headpin.Web.Modes.Challenge;

/// <summary>
/// What the editor keeps while a pattern is tried. Trying is a route of its own, so that the browser's Back returns to
/// the editor, and a change of route makes every screen anew.
/// </summary>
internal static partial class EditorMemory
{
    public const string TryArgument = "try";

    /// <summary>What Undo goes back through.</summary>
    public static Stack<Draft> Earlier { get; } = new();

    /// <summary>What is being tried. Null if the page was opened on that route, with no editor behind it.</summary>
    public static IReadOnlyList<Pattern>? Tried { get; private set; }

    public static void Try(IReadOnlyList<Pattern> patterns)
    {
        Tried = patterns;
        Page.Go(new Route(Route.Editor, TryArgument).ToString());
    }

    public static void Return()
    {
        if (Tried is null)
            Page.Go(Route.Editor, replace: true);
        else
            Back();
    }

    [JSImport("globalThis.history.back")]
    private static partial void Back();
}
