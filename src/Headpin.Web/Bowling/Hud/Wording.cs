using Headpin.Physics;
using Headpin.Play;

namespace Headpin.Web.Bowling;

/// <summary>A line in the words and numbers that the throw's controls show.</summary>
internal static class Wording
{
    public static string Hook(Aim aim) => (int)Math.Round(aim.Hook / Aim.HookStep) switch
    {
        0 => "0",
        < 0 and var steps => $"L{-steps}",
        var steps => $"R{steps}",
    };

    public static string Line(Aim aim, Hand hand)
    {
        var delivery = aim.Deliver(hand, speedMph: 0);
        return $"Stand {delivery.Board.Number:0.#}, aim {delivery.Target.Number:0.#}, hook\u00a0{Hook(aim)}";
    }
}
