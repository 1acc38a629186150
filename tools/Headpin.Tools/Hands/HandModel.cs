using Headpin.Physics;
using Headpin.Play;

namespace Headpin.Tools.Hands;

internal enum Device
{
    Touch,
    Mouse,
    Keys,
    Gamepad,
}

/// <summary>
/// How exact a kind of player is, as standard deviations. It works the real <see cref="Aimer"/>, event by event.
/// </summary>
/// <param name="PaceShare">Of a swipe's speed.</param>
internal sealed record HandModel(string Name, double BarSeconds, double SlantDegrees, double PaceShare, bool AsksCoach)
{
    private const double FramesPerSecond = 60;

    /// <summary>The pace that the game takes for the power bar's mark, in screens a second.</summary>
    private const double MeantPace = 1.92;

    public static IReadOnlyList<HandModel> All { get; } =
    [
        new("Newcomer", 0.080, 8, 0.30, AsksCoach: false),
        new("Regular", 0.040, 4, 0.15, AsksCoach: true),
        new("Ace", 0.020, 1.5, 0.06, AsksCoach: true),
    ];

    public Release Throw(Aimer aimer, Device device, Hand hand, SeededRandom random) => device switch
    {
        // A screen is the square root of the window's area: 390 by 844, and 1440 by 900.
        Device.Touch => Swipe(aimer, random, screens: 0.45, pixelsPerScreen: 574, hertz: FramesPerSecond),
        Device.Mouse => Swipe(aimer, random, screens: 0.25, pixelsPerScreen: 1138, hertz: 125),
        _ => Hold(aimer, hand, random, isPolled: device == Device.Gamepad),
    };

    /// <param name="isPolled">A gamepad is read once a frame, so both ends of the hold come up to a frame late.</param>
    private Release Hold(Aimer aimer, Hand hand, SeededRandom random, bool isPolled)
    {
        var pressed = random.NextDouble();
        var released = pressed + PowerBar.SecondsToFull * PowerBar.Mark + BarSeconds * random.NextBell();
        aimer.Press(Seen(pressed));
        return aimer.LetGo(Seen(released), hand)!;

        double Seen(double seconds) => isPolled ? Math.Ceiling(seconds * FramesPerSecond) / FramesPerSecond : seconds;
    }

    private Release Swipe(Aimer aimer, SeededRandom random, double screens, double pixelsPerScreen, double hertz)
    {
        var slant = SlantDegrees * random.NextBell() * Units.Degree;
        var pace = MeantPace * Math.Max(0.1, 1 + PaceShare * random.NextBell());
        aimer.Touch(At(0));
        for (var sample = 1; (sample - 1) * pace / hertz < screens; sample++)
            aimer.Drag(At(sample / hertz), metresPerScreen: 1.5);
        return aimer.Lift()!;

        TouchPoint At(double seconds) =>
            new(seconds, OnPixel(pace * seconds * Math.Sin(slant)), OnPixel(pace * seconds * Math.Cos(slant)));

        double OnPixel(double place) => Math.Round(place * pixelsPerScreen) / pixelsPerScreen;
    }
}
