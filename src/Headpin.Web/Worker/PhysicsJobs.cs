using System.Runtime.InteropServices;
using System.Runtime.InteropServices.JavaScript;
using Headpin.Physics;
using Headpin.Play;
using Headpin.Play.Coaching;
using Headpin.Play.Opponents;
using Headpin.Web.Bowling;

namespace Headpin.Web.Worker;

/// <summary>What the worker's own runtime does for the page: worker.ts calls these.</summary>
internal static partial class PhysicsJobs
{
    [JSExport]
    public static string Bowl(string thrown) => Wire.Write(Simulator.Bowl(
        Wire.ReadThrow(thrown),
        footage => SendFootage(MemoryMarshal.AsBytes(footage.Poses.AsSpan()), Wire.Write(footage.Events))));

    [JSExport]
    public static string BowlUnseen(string thrown) => Wire.Write(Simulator.Bowl(Wire.ReadThrow(thrown)));

    /// <summary>
    /// A runtime's first shot takes several times as long as the rest. This gives the throw and its shot, a line each.
    /// </summary>
    [JSExport]
    public static string WarmUp()
    {
        var thrown = HouseShots.Json(0);
        return $"{thrown}\n{Bowl(thrown)}";
    }

    [JSExport]
    public static string Advise(string intended) => Wire.Write(Coach.Advise((LaneThrow)Wire.ReadThrow(intended)));

    [JSExport]
    public static string Plan(string computerUp)
    {
        var (style, situation, seed) = Wire.ReadComputerUp(computerUp);
        return Wire.Write(ComputerBowler.Plan(style, situation, seed));
    }

    [JSImport("sendFootage", "worker")]
    private static partial void SendFootage([JSMarshalAs<JSType.MemoryView>] Span<byte> poses, string events);
}
