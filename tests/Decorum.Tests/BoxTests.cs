using Decorum.Geometry;

namespace Decorum.Tests;

public class BoxTests
{
    [Theory]
    [InlineData(0, 0.0004, false)]
    [InlineData(90, 0.0004, false)]
    [InlineData(0, 0.0006, true)]
    [InlineData(3, 0.0004, true)]
    [InlineData(3, -0.0001, false)]
    public void Square_neighbours_may_sink_in_by_a_rounding_error_and_slanted_ones_may_not(
        double degrees,
        double depth,
        bool overlaps
    )
    {
        var fixedBox = new Box(default, new Vec2(0, 1), 1, 1, 0, 1);
        var other = new Box(default, Vec2.Toward(degrees), 0.2, 0.2, 0, 1);
        other = other with { Centre = new Vec2(1 + other.Extent.X - depth, 0) };
        Assert.Equal((overlaps, overlaps), (fixedBox.Overlaps(other), other.Overlaps(fixedBox)));
    }
}
