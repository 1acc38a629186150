using Headpin.Physics;
using Headpin.Rules;

namespace Headpin.Play;

/// <summary>Why a ball went where it did, found by rolling it again with one cause taken away at a time.</summary>
/// <param name="Cause">What happened, in a few words.</param>
/// <param name="Remedy">What to try, or nothing after a good ball.</param>
public sealed record Review(string Cause, string Remedy, PathPoint[] MeantPath, PathPoint[] Path)
{
    /// <summary>A miss at the pins, in boards, that is too small to speak of.</summary>
    private const double Slight = 1.25;

    /// <summary>
    /// A ball and a pin touch when their centres are six boards apart. A line within four has room to miss.
    /// </summary>
    private const double SpareRoom = 4;

    /// <summary>Below this entry angle, in degrees, a pocket hit deflects and leaves pins.</summary>
    private const double FlatAngle = 2;

    private const double WearBoards = 0.75;

    public static Review Of(Layout layout, Release release, Shot shot)
    {
        var meant = Simulator.Predict(layout.Intending(release.Meant));
        var thrown = Simulator.Predict(layout.ThrowOf(release, clockSeconds: 0));
        var flaw = Flaw(layout, release, meant, thrown);
        var (cause, remedy) = layout.Rack == Rack.Full
            ? OfStrikeBall(layout, release, shot, meant, flaw)
            : OfSpareBall(layout, shot, meant, flaw);
        return new(cause, remedy, meant.Path, thrown.Path);
    }

    /// <summary>The gesture's greater fault, if the ball missed its line by enough to matter.</summary>
    private static (string, string)? Flaw(Layout layout, Release release, Prediction meant, Prediction thrown)
    {
        if (Math.Abs(Across(thrown) - Across(meant)) < Slight)
            return null;

        var atMeantSpeed = Across(Simulator.Predict(layout.Intending(release.Aim)));
        var bySpeed = Across(thrown) - atMeantSpeed;
        var byLine = atMeantSpeed - Across(meant);
        var isFast = release.Power > PowerBar.Mark;
        var timing = isFast ? "Let go a touch sooner" : "Let go a touch later";
        if (Math.Abs(bySpeed) > Math.Abs(byLine))
        {
            var pace = isFast ? "Swipe more gently" : "Swipe a little faster";
            return (isFast ? "Fast, so it hooked late" : "Slow, so it hooked early", release.IsSwipe ? pace : timing);
        }

        var side = Side(release.Aim.Lean - release.Meant.Lean);
        if (release.IsSwipe)
            return ($"The swipe leaned {side}", "Swipe straight up");

        // The bar swings back, so a ball held far too long is as weak as an early one.
        return isFast ? ($"Over the mark, so it went {side}", timing) : ($"Under the mark, so it went {side}", timing);
    }

    private static (string, string) OfStrikeBall(
        Layout layout, Release release, Shot shot, Prediction meant, (string, string)? flaw)
    {
        var hit = Pocket.HitOn(shot.Entry);
        var meantHit = Pocket.HitOn(meant.Entry);
        var inside = Side(-layout.Hand.Side());
        var outside = Side(layout.Hand.Side());
        if (meantHit > RackHit.Pocket && hit > RackHit.Pocket && HasWorn(layout, release, meant))
            return ("The oil is going", $"Move {inside}");

        if (shot.Standing.Length == 0)
        {
            return hit switch
            {
                RackHit.Pocket => ("Flush in the pocket", ""),
                RackHit.Brooklyn or RackHit.FarWide => ("A Brooklyn: it crossed over", flaw?.Item2 ?? ""),
                RackHit.High => ("High, but they fell", flaw?.Item2 ?? ""),
                _ => ("Light, but they fell", flaw?.Item2 ?? ""),
            };
        }

        if (hit == RackHit.Pocket)
        {
            return Math.Abs(shot.Entry!.AngleDegrees) < FlatAngle
                ? ("In the pocket, but flat", "Hook it to carry more")
                : ("A good ball, and unlucky", "");
        }

        if (flaw is not null && meantHit is RackHit.Pocket or RackHit.Light or RackHit.High)
            return flaw.Value;

        if (meantHit == RackHit.Pocket)
            return (hit < RackHit.Pocket ? "Close, just light" : "Close, just high", "Keep the line");

        var remedy =
            $"Move the line {(Across(meant) * layout.Hand.Side() > Pocket.BoardsFromCentre ? inside : outside)}";
        return meantHit switch
        {
            RackHit.Gutter => ("That line runs off the lane", remedy),
            RackHit.Light => ("That line is light", remedy),
            RackHit.High => ("That line is high on the head pin", remedy),
            RackHit.Brooklyn => ("That line crosses over", remedy),
            _ => ("That line misses the head pin", remedy),
        };
    }

    private static (string, string) OfSpareBall(Layout layout, Shot shot, Prediction meant, (string, string)? flaw)
    {
        if (layout.Pins.Count == 0)
            return flaw ?? ("Just as drawn", "");
        if (shot.Standing.Length == 0)
            return (flaw is null ? "Just as drawn" : "Off line, but enough", flaw?.Item2 ?? "");

        var front = layout.Pins.MaxBy(pin => pin.At.Z).At;
        var gap = front.X / Lane.BoardWidth - Across(meant, -front.Z);
        if (Math.Abs(gap) > SpareRoom + (layout.Rack.IsSplit ? 2 : 0))
            return ($"That line misses the {(layout.Pins.Count == 1 ? "pin" : "front pin")}", $"Move the line {Side(gap)}");

        return flaw ?? (layout.Rack.IsSplit
            ? ("On line, but splits are hard", "Clip the front pin across")
            : ("On line, but it missed one", "Aim between the pins"));
    }

    /// <summary>Whether the same line would have come in lighter on fresh oil.</summary>
    private static bool HasWorn(Layout layout, Release release, Prediction meant) =>
        layout.FreshOil is { } fresh
        && (Across(Simulator.Predict((layout with { Oil = fresh }).Intending(release.Meant))) - Across(meant))
        * layout.Hand.Side()
            > WearBoards;

    /// <summary>Boards right of centre, so far down the lane or where the path ends.</summary>
    private static double Across(Prediction prediction, double distance = Lane.HeadPinDistance) =>
        prediction.Path.Last(point => -point.At.Z <= distance).At.X / Lane.BoardWidth;

    private static string Side(double towards) => towards > 0 ? "right" : "left";
}
