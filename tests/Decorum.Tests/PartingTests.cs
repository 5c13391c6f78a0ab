using Clipper2Lib;

namespace Decorum.Tests;

public class PartingTests
{
    /// <summary>
    /// Parts the union of some rectangles, each given as x, z, width and depth, less those of negative width.
    /// </summary>
    static List<FloorPart> Part(double turn, params (double X, double Z, double Width, double Depth)[] rectangles)
    {
        Paths64 Paths(int sign) =>
            ClipperPaths.Of(
                rectangles
                    .Where(r => r.Width * sign > 0)
                    .Select(r => Rings.Rectangle(new(r.X, r.Z), new(r.X + Math.Abs(r.Width), r.Z + r.Depth)))
            );
        Vec2[][] rings =
        [
            .. Clipper
                .Difference(Paths(1), Paths(-1), FillRule.NonZero)
                .OrderByDescending(Clipper.Area)
                .Select(path => ClipperPaths.Corners(path).Select(p => p.Turned(Vec2.Toward(turn))).ToArray()),
        ];
        return [.. Parting.Part(rings).OrderByDescending(part => part.Area)];
    }

    static void AssertAreas(List<FloorPart> parts, params double[] areas) =>
        Assert.Equal(areas, parts.Select(part => Math.Round(part.Area, 1)));

    [Theory]
    [InlineData(0, 0.2, 1.5)]
    [InlineData(31, 0.2, 0)]
    [InlineData(77, 1, 1.5)]
    [InlineData(12, 0.004, 1.5)]
    public void A_door_parts_two_rooms_and_belongs_to_neither(double turn, double wall, double doorAt)
    {
        List<FloorPart> parts = Part(turn, (0, 0, 5, 4), (5, doorAt, wall, 0.9), (5 + wall, 0, 3, 4));

        AssertAreas(parts, 20, 12);
        Assert.All(parts, part => Assert.Equal(4, part.Outline.Length));
        Assert.All(parts, part => Assert.Equal(0.9, Assert.Single(part.Ways).Width, 0.01));
        Assert.Equal(parts[0].Ways[0].Number, parts[1].Ways[0].Number);
    }

    [Fact]
    public void An_L_shaped_room_is_one() => AssertAreas(Part(20, (0, 0, 6, 6), (0, 6, 2.7, 3)), 44.1);

    [Fact]
    public void A_corridor_with_bends_and_doors_on_both_sides_is_one()
    {
        List<FloorPart> parts = Part(
            0,
            (0, 0, 10, 1.1),
            (8.9, 0, 1.1, 6),
            (1, 1.1, 0.9, 0.2),
            (0, 1.3, 4, 4),
            (1, -0.2, 0.9, 0.2),
            (0, -3.2, 3, 3)
        );

        AssertAreas(parts, 16.4, 16, 9);
        Assert.Equal([true, false, false], parts.Select(part => part.IsCorridor));
    }

    [Fact]
    public void A_corridor_ends_at_the_rooms_that_it_joins() =>
        AssertAreas(Part(45, (0, 0, 6, 6), (6, 0, 5, 1.5), (11, -2, 5, 5)), 36, 25, 7.5);

    [Fact]
    public void Pillars_and_pilasters_part_nothing()
    {
        List<FloorPart> parts = Part(
            0,
            (0, 0, 9, 4),
            (3, 1, -0.5, 0.5),
            (3, 2.5, -0.5, 0.5),
            (6, 0, -0.4, 0.3),
            (6, 3.7, -0.4, 0.3)
        );

        Assert.Equal(2, Assert.Single(parts).Holes.Length);
    }

    [Fact]
    public void Blocks_in_a_hall_part_nothing() =>
        AssertAreas(Part(0, (0, 0, 18, 15), (7.5, 6, -3, 3), (2, 2, -4, 2)), 253);

    [Fact]
    public void A_wide_arch_parts_two_rooms() =>
        AssertAreas(Part(0, (0, 0, 5, 6), (5, 1.5, 0.3, 3), (5.3, 0, 4, 6)), 30, 24);

    [Fact]
    public void The_wall_between_two_doors_is_no_pillar() =>
        AssertAreas(Part(0, (0, 0, 5, 6), (5, 1, 0.2, 0.9), (5, 2.5, 0.2, 0.9), (5.2, 0, 4, 6)), 30, 24);
}
