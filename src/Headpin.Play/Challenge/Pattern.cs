using Headpin.Physics;
using Headpin.Play.Saving;
using Headpin.Rules;

namespace Headpin.Play.Challenge;

/// <summary>
/// One throw to solve: the usual rack, with pins to collect and to avoid on the way. The format is in docs/patterns.md.
/// </summary>
/// <param name="Oil">The id of a built-in oil pattern.</param>
/// <param name="Solution">A throw that passes.</param>
/// <param name="Physics">
/// The <see cref="Simulator.Edition"/> under which it passed. The first release did not record it.
/// </param>
public sealed record Pattern(
    string Name,
    IReadOnlyList<PatternPin> Pins,
    string Hint = "",
    string Oil = "house",
    SavedThrow? Solution = null,
    int? Physics = null)
{
    public const int MostPins = 30;
    public const int LongestName = 40;
    public const int LongestHint = 160;

    /// <summary>
    /// A rack that is kind to a straight ball in either pocket, which is all that the first patterns ask for.
    /// </summary>
    private const int RackSeed = 28;

    /// <summary>Why this pattern cannot be played, or null.</summary>
    public string? Problem()
    {
        if (string.IsNullOrWhiteSpace(Name) || Name.Length > LongestName)
            return $"its name must have 1 to {LongestName} characters.";
        if (Hint.Length > LongestHint)
            return $"its hint may have {LongestHint} characters at most.";
        if (OilPatterns.Find(Oil) is null)
            return $"its oil must be one of {string.Join(", ", OilPatterns.All.Select(oil => oil.Id))}.";
        if (Pins.Count > MostPins)
            return $"it has {Pins.Count} pins, and {MostPins} is the most.";

        foreach (var (index, pin) in Pins.Index())
        {
            if (pin.Problem() is { } problem)
                return $"pin {index + 1}: {problem}";
            if (Pins.Take(index).Index()
                .FirstOrDefault(earlier => earlier.Item.Collides(pin)) is { Item: not null } other)
                return $"pins {other.Index + 1} and {index + 1} would be in the same place.";
        }
        return null;
    }

    public int Count(PatternPinKind kind) => Pins.Count(pin => pin.Kind == kind);

    /// <summary>The rack is always spotted alike, so that a stored solution bowls the same every time.</summary>
    public Layout Layout(BowlingBall ball) =>
        new(
            PinSetter.Spot(Rack.Full, RackSeed),
            (OilPatterns.Find(Oil) ?? throw new InvalidOperationException(Problem())).Lay(),
            ball)
        {
            Props = [.. Pins.Select(pin => pin.ToProp())],
        };

    public Pattern SolvedBy(LaneThrow thrown) =>
        this with { Solution = SavedThrow.Of(thrown), Physics = Simulator.Edition };

    public Pattern Unsolved() => this with { Solution = null, Physics = null };

    public LaneThrow? SolvingThrow() => Solution?.Open(Layout(Balls.Reactive));

    public Attempt Judge(Shot shot) => new(
        shot.PropsMet.Count(index => Pins[index].Kind == PatternPinKind.Green),
        Count(PatternPinKind.Green),
        shot.PropsMet.Any(index => Pins[index].Kind == PatternPinKind.Red),
        Rack.Full.Count - shot.Standing.Length);
}
