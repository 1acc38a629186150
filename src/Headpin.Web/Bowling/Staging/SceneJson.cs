using System.Text.Json.Nodes;
using Headpin.Physics;
using Headpin.Play;
using Headpin.Play.Saving;

namespace Headpin.Web.Bowling;

public enum Mood
{
    Afternoon,
    Evening,
}

/// <summary>What the scene is handed, in the shapes of Headpin.Scene/contract.ts.</summary>
internal static class SceneJson
{
    private const int SlideSteps = 96;

    public static string Blueprint() => new JsonObject
    {
        ["lane"] = new JsonObject
        {
            ["boards"] = Lane.Boards,
            ["width"] = Lane.Width,
            ["targetDistance"] = Lane.TargetDistance,
            ["headPinDistance"] = Lane.HeadPinDistance,
            ["pitDistance"] = Lane.PitDistance,
            ["cushionDistance"] = Lane.CushionDistance,
            ["pitDepth"] = Lane.PitDepth,
            ["gutterWidth"] = Lane.GutterWidth,
            ["gutterDepth"] = Lane.GutterDepth,
            ["flatGutterDepth"] = Lane.FlatGutterDepth,
            ["bumperHeight"] = Lane.BumperHeight,
            ["kickbackDistance"] = Lane.KickbackDistance,
            ["kickbackGap"] = Lane.KickbackGap,
            ["kickbackHeight"] = Lane.KickbackHeight,
            ["arrows"] = List(Lane.Arrows, Point),
            ["dots"] = List(Lane.Dots, Point),
            ["spots"] = List(Enumerable.Range(1, 10).Select(Lane.Spot), Point),
        },
        ["pin"] = new JsonObject
        {
            ["height"] = Pin.Height,
            ["crownRadius"] = Pin.CrownRadius,
            ["profile"] = List(Pin.Profile, ring => new JsonObject { ["height"] = ring.Height, ["radius"] = ring.Radius }),
        },
        ["lounge"] = new JsonObject
        {
            ["halfWidth"] = Lounge.HalfWidth,
            ["height"] = Lounge.Height,
            ["backWall"] = Lounge.BackWall,
            ["laneSpacing"] = Lounge.LaneSpacing,
            ["furniture"] = List(Lounge.Furniture, piece => new JsonObject
            {
                ["kind"] = $"{piece.Kind}",
                ["x"] = piece.X,
                ["z"] = piece.Z,
                ["width"] = piece.Width,
                ["depth"] = piece.Depth,
                ["height"] = piece.Height,
            }),
        },
        ["arena"] = new JsonObject { ["width"] = Arena.Width, ["length"] = Arena.Length, ["wallHeight"] = Arena.WallHeight },
        ["ballRadius"] = BowlingBall.Radius,
        ["pickupRadius"] = Prop.PickupRadius,
        ["gateWidth"] = Prop.GateWidth,
        ["framesPerSecond"] = Footage.FramesPerSecond,
    }.ToJsonString();

    public static string Look(Mood mood, Quality quality, bool reducedMotion) =>
        new JsonObject { ["mood"] = $"{mood}", ["quality"] = $"{quality}", ["reducedMotion"] = reducedMotion }.ToJsonString();

    public static string Layout(Layout layout, bool showsOil) => new JsonObject
    {
        ["ground"] = $"{layout.Ground}",
        ["pins"] = List(layout.Pins, pin => Point(pin.At)),
        ["props"] = List(layout.Props, prop => new JsonObject
        {
            ["kind"] = $"{prop.Kind}",
            ["at"] = Point(prop.At),
            ["slide"] = List(Enumerable.Range(0, prop.Swing > 0 ? SlideSteps : 0), step => prop.XAt(prop.PeriodSeconds * step / SlideSteps)),
            ["periodSeconds"] = prop.PeriodSeconds,
        }),
        ["bumpers"] = layout.Bumpers,
        ["ball"] = new JsonObject { ["colours"] = List(BallColours.Of(layout.Ball), colour => colour), ["flaming"] = layout.Explodes },
        ["oil"] = new JsonObject { ["film"] = Convert.ToBase64String(layout.Oil?.Film ?? []), ["rowLength"] = Oil.RowLength, ["shown"] = showsOil },
    }.ToJsonString();

    private static JsonNode Point(FloorPoint point) => new JsonObject { ["x"] = point.X, ["z"] = point.Z };

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> node) => new(items.Select(node).ToArray());
}
