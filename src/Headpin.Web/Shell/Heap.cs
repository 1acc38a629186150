using System.Runtime.InteropServices.JavaScript;

namespace Headpin.Web.Shell;

/// <summary>
/// For benchmarks/game.mjs. A page can see only what the runtime has reserved, which is mostly garbage and free space.
/// </summary>
internal static partial class Heap
{
    [JSExport]
    public static double LiveBytes() => GC.GetTotalMemory(forceFullCollection: true);
}
