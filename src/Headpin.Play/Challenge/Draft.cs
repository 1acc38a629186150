using Headpin.Physics;

namespace Headpin.Play.Challenge;

/// <summary>
/// A pattern in the editor. Any change to what the ball meets forgets the solution, which may no longer be one.
/// </summary>
/// <param name="Selected">The index of the pin being worked on.</param>
public sealed record Draft(Pattern Pattern, int? Selected = null)
{
    private const double FirstSwing = 8;
    private const double FirstPeriod = 4;

    public static Draft Blank => new(new Pattern("My pattern", []));

    public PatternPin? Pin => Selected is { } index ? Pattern.Pins[index] : null;

    public bool IsFull => Pattern.Pins.Count >= Pattern.MostPins;

    public Draft Adding(PatternPinKind kind, double board, double feet) => IsFull
        ? this
        : new(
            WithPins([.. Pattern.Pins, Fitted(new(kind, board, feet, kind == PatternPinKind.Mover ? FirstSwing : 0))]),
            Pattern.Pins.Count);

    public Draft Changing(PatternPin pin) =>
        Fitted(pin) == Pin
            ? this
            : this with { Pattern = WithPins(Pattern.Pins.Select((other, i) => i == Selected ? Fitted(pin) : other)) };

    public Draft Removing() => new(WithPins(Pattern.Pins.Where((_, i) => i != Selected)));

    public Draft On(OilPattern oil) => this with { Pattern = Pattern.Unsolved() with { Oil = oil.Id } };

    public Draft SolvedBy(LaneThrow thrown) => this with { Pattern = Pattern.SolvedBy(thrown) };

    /// <summary>On a half board and a half foot, with all of its slide on the lane.</summary>
    private static PatternPin Fitted(PatternPin pin)
    {
        pin = pin with
        {
            Board = Delivery.BoardLimits.Clamp(Math.Round(2 * pin.Board) / 2),
            Feet = Math.Clamp(Math.Round(2 * pin.Feet) / 2, PatternPin.NearestFeet, PatternPin.FarthestFeet),
        };
        var swing = Math.Min(pin.Swing, pin.MostSwing());
        return pin with
        {
            Swing = swing,
            Period = swing > 0 && pin.Period < PatternPin.QuickestPeriod ? FirstPeriod : pin.Period,
        };
    }

    private Pattern WithPins(IEnumerable<PatternPin> pins) => Pattern.Unsolved() with { Pins = [.. pins] };
}
