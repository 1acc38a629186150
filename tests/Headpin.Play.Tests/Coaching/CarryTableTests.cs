using Headpin.Physics;
using Headpin.Play.Coaching;
using Headpin.Rules;

namespace Headpin.Play.Tests;

public class CarryTableTests
{
    [Fact]
    public void Every_rack_has_its_rows()
    {
        Assert.Equal(Rack.Full.Mask, CarryRow.All.DistinctBy(row => row.Rack).Count());
        Assert.All(CarryRow.All, row => Assert.InRange(CarryTable.Digits(row).Length, 20, 1000));
    }

    [Fact]
    public void The_table_is_what_the_pin_physics_gives_today()
    {
        var random = new SeededRandom(1);
        var rows = CarryRow.All.SelectMany(
            (row, index) => Enumerable.Repeat(row, row.Rack == Rack.Full ? 8 : index % 13 == 0 ? 1 : 0));

        var stale = rows.Where(row =>
        {
            var digits = CarryTable.Digits(row);
            var shot = random.Next(0, digits.Length);
            return row.Bowl(shot, digits.Length) != digits[shot];
        }).ToArray();

        Assert.True(
            stale.Length == 0,
            $"{stale.Length} shots differ from carry.txt. Generate it again, as docs/coach.md says.");
    }
}
