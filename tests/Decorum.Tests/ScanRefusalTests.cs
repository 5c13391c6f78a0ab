using Decorum.Tests.Greybox;
using static Decorum.Tests.ScanTests;

namespace Decorum.Tests;

/// <summary>What a scan leaves out, warns of or refuses.</summary>
public class ScanRefusalTests
{
    [Fact]
    public void A_floor_that_is_strewn_with_stones_gets_a_warning()
    {
        Blockout level = OneRoom();
        foreach (Cell cell in new CellRange(default, new(5, 4)))
            level.Box(cell.Middle.AtHeight(0), cell.Middle.AtHeight(0.08) + new Vec3(0.1, 0, 0.1));

        Assert.Contains("bumps of up to 0.08 m", Assert.Single(Scanner.Scan(level.Corners).Warnings));
    }

    [Fact]
    public void A_roof_on_posts_is_left_out_with_a_warning()
    {
        Blockout level = OneRoom(ground: 12).Box(new(9, 3, 0), new(15, 3.2, 6));
        foreach (Vec2 corner in Rings.Rectangle(new(9, 0), new(14.8, 5.8)))
            level.Box(corner.AtHeight(0), corner.AtHeight(3) + new Vec3(0.2, 0, 0.2));

        Assert.Contains("too few walls", Assert.Single(Scanner.Scan(level.Corners).Warnings));
    }

    [Fact]
    public void A_sloping_cave_is_left_out_with_a_warning()
    {
        Blockout level = OneRoom().Face(new(12, 0, 0), new(0, 0, 5), new(8, 1, 0)).Sheet(new(12, 0), new(20, 5), 4);
        level.Room(new(12, 0), new(20, 5), 0, 4);

        Assert.Contains("not level", Assert.Single(Scanner.Scan(level.Corners).Warnings));
    }

    [Theory]
    [InlineData(100, "--scale 0.01 for centimetres")]
    [InlineData(1000, "--scale 0.001 for millimetres")]
    [InlineData(0.1, "--scale 8.7")]
    public void A_level_in_another_unit_is_told_what_to_try(double scale, string remedy)
    {
        Vec3[] corners = [.. OneRoom().Corners.Select(corner => corner * scale)];

        Assert.Contains(remedy, Assert.Throws<DecorumException>(() => Scanner.Scan(corners)).Message);
    }

    [Fact]
    public void A_level_in_feet_is_scanned_with_a_warning()
    {
        Vec3[] corners = [.. OneRoom().Corners.Select(corner => corner * (1 / 0.3048))];

        Assert.Contains("--scale 0.30", Assert.Single(Scanner.Scan(corners).Warnings));
    }

    [Fact]
    public void A_level_with_Z_up_is_told_so()
    {
        Vec3[] corners = [.. OneRoom().Corners.Select(corner => new Vec3(corner.X, -corner.Z, corner.Y))];
        string said;
        try
        {
            said = string.Concat(Scanner.Scan(corners).Warnings);
        }
        catch (DecorumException error)
        {
            said = error.Message;
        }

        Assert.Contains("--up z", said);
    }

    [Fact]
    public void What_is_no_level_is_refused_with_its_cause()
    {
        string Why(Vec3[] corners) => Assert.Throws<DecorumException>(() => Scanner.Scan(corners)).Message;

        Assert.Contains("no floor", Why(new Blockout().Bar(default, new(5, 0), 0, 0, 3).Corners));
        Assert.Contains("mark a volume", Why(new Blockout().Sheet(default, new(9, 9), 0).Corners));
        Assert.Contains("no triangles", Why([]));
        Assert.Contains("three for each", Why([default]));
        Assert.Contains("triangle 1", Why([default, default, new(double.NaN, 0, 0)]));
        Assert.Contains("1000 m a side", Why(OneRoom().Bar(new(3000, 0), new(3005, 0), 0, 0, 3).Corners));
    }

    [Fact]
    public void Ground_that_runs_on_for_miles_is_not_looked_at() =>
        Assert.Equal(30, Only(OneRoom(ground: 20_000)).Area, tolerance: 0.01);
}
