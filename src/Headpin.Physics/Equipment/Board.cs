namespace Headpin.Physics;

/// <summary>
/// A place across the lane, counted 1 to 39 from the side of the bowler's hand: 20 is the centre, 17.5 the pocket.
/// </summary>
public readonly record struct Board(double Number)
{
    private const double CentreNumber = (Lane.Boards + 1) / 2.0;

    public static Board Centre => new(CentreNumber);

    public static Board At(double x, Hand hand) => new(CentreNumber - x * hand.Side() / Lane.BoardWidth);

    public double X(Hand hand) => (CentreNumber - Number) * Lane.BoardWidth * hand.Side();
}
