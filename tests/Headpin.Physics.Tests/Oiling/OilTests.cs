namespace Headpin.Physics.Tests;

public class OilTests
{
    [Theory]
    [InlineData("house", 8, 12)]
    [InlineData("challenge", 4, 8)]
    [InlineData("sport", 1, 4)]
    [InlineData("short", 1, 4)]
    [InlineData("long", 1, 4)]
    public void A_pattern_has_the_ratio_of_its_class(string id, double least, double most) =>
        Assert.InRange(OilPatterns.Find(id)!.Ratio!.Value, least, most);

    [Fact]
    public void The_lane_holds_all_the_oil_that_the_passes_lay()
    {
        var pattern = OilPattern.Parse("test", "length 40\nforward 2L 2R 3 50 0 10\nreverse 10L 10R 2 40 30 12");
        var cells =
            from row in Enumerable.Range(0, Oil.Rows)
            from board in Enumerable.Range(1, Lane.Boards)
            select pattern.Lay().UnitsAt(new Board(board).X(Hand.Left), -(row + 0.5) * Oil.RowLength);

        Assert.Equal((37 * 3 * 50 + 21 * 2 * 40) / 1000.0, pattern.Millilitres, 1e-9);
        Assert.Equal(pattern.Millilitres, cells.Sum() * Tuning.MicrolitresPerUnit / 1000, 0.005);
    }

    [Fact]
    public void The_film_is_listed_from_the_left()
    {
        var film = OilPattern.Parse("test", "length 10\nforward 1L 3L 1 50 0 10").Lay().Film;

        Assert.Equal([0, 1, 2], Enumerable.Range(0, Lane.Boards).Where(board => film[board] > 0));
    }

    [Fact]
    public void Worn_oil_survives_storage_exactly()
    {
        var worn = Simulator.Bowl(NamedShots.Pocket).Oil!;

        Assert.NotEqual(NamedShots.Pocket.Oil, worn);
        Assert.Equal(worn, Oil.FromBytes(worn.ToBytes()));
    }

    [Fact]
    public void Stored_oil_of_another_size_or_version_is_refused()
    {
        var bytes = OilPatterns.House.Lay().ToBytes();

        Assert.Throws<FormatException>(() => Oil.FromBytes(bytes.AsSpan(..^1)));
        Assert.Throws<FormatException>(() => Oil.FromBytes([2, .. bytes[1..]]));
    }

    [Fact]
    public void A_line_that_found_the_pocket_goes_high_as_the_oil_wears()
    {
        Assert.InRange(Simulator.Predict(NamedShots.Pocket).Entry!.Board.Number, 16.5, 18);
        Assert.InRange(Simulator.Predict(After(36, NamedShots.Pocket)).Entry!.Board.Number, 19.5, 26);
    }

    [Fact]
    public void Urethane_carries_oil_past_the_end_of_the_pattern()
    {
        var bowled = NamedShots.Straight with { Ball = Balls.Urethane };

        Assert.Equal(0, bowled.Oil.UnitsAt(0, -48 * Units.Foot));
        Assert.InRange(After(10, bowled).Oil.UnitsAt(0, -48 * Units.Foot), 2, 25);
    }

    private static LaneThrow After(int balls, LaneThrow bowled) =>
        Enumerable.Range(0, balls).Aggregate(
            bowled, (next, _) => next with { Oil = Simulator.Bowl(next with { Pins = [] }).Oil! });
}
