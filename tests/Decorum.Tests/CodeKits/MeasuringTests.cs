namespace Decorum.Tests;

public class MeasuringTests
{
    /// <summary>In centimetres, away from its origin: a top of 60 by 140, on two ends, with a shelf below.</summary>
    static readonly Vec3[] Desk =
    [
        .. Block(new(100, 70, 0), new(160, 75, 140)),
        .. Block(new(100, 0, 0), new(160, 70, 5)),
        .. Block(new(100, 0, 135), new(160, 70, 140)),
        .. Block(new(100, 48, 5), new(160, 50, 135)),
    ];

    [Fact]
    public void Triangles_are_scaled_to_metres_and_turned_to_face_forward()
    {
        Prop desk = Prop.Measure("desk", Desk, scale: 0.01, front: 90);

        Assert.Equal(("desk", 0.01, 90), (desk.Name, desk.Scale, desk.Front));
        Assert.Equal(new Vec3(1.4, 0.75, 0.6), desk.Size);
        // The model's +X is the prop's +Z, and its +Z the prop's -X.
        Assert.Equal(new Vec3(0.7, 0, -1.3), desk.Pivot);
        Assert.Equal([0.75, 0.5], desk.Surfaces.Select(surface => surface.Centre.Y));
        Assert.Equal([double.PositiveInfinity, 0.2], desk.Surfaces.Select(surface => surface.Headroom));
        Assert.NotEmpty(desk.Boxes);
        Assert.DoesNotContain(desk.Boxes, box => box.Min.Y < 0.4 && box.Min.X < 0 && box.Max.X > 0);
    }

    [Theory]
    [InlineData(0.74, 1)]
    [InlineData(0.6, 4)]
    public void Planks_are_one_surface_unless_the_gaps_between_them_are_deep(double floorOfGaps, int surfaces)
    {
        // Four planks of 0.21 m, with gaps of 4 cm.
        IEnumerable<Vec3> planks = Enumerable
            .Range(0, 4)
            .SelectMany(plank => Block(new(0.25 * plank, 0.5, 0), new(0.25 * plank + 0.21, 0.75, 1)));
        Prop table = Prop.Measure("table", [.. planks, .. Block(new(0, 0, 0), new(0.96, floorOfGaps, 1))]);

        Assert.Equal(surfaces, table.Surfaces.Count(surface => surface.Centre.Y == 0.75));
    }

    [Theory]
    [InlineData("desk", false)]
    [InlineData("desk", true)]
    [InlineData("tray", false)]
    public void A_model_measures_as_in_a_kit_file_in_either_winding(string tag, bool clockwise)
    {
        using var folder = new Folder();
        var mesh = new Mesh(() => [new MeshPart(new Paint("wood", default), Desk)]);
        folder.Write("a.glb", KitFile.ToGlb(new Prop("a", new(1, 1, 1)) { Look = mesh }));
        string kit = folder.Write("kit.yaml", $"props: {{a: {{tags: {tag}, scale: 0.01, front: -x}}}}");
        Prop file = KitFile.Read(kit).Props[0];
        Vec3[] corners = clockwise ? [.. Enumerable.Reverse(Desk)] : Desk;

        Prop measured = Prop.Measure("a", corners, scale: 0.01, front: 270) with { Tags = [tag] };
        Prop code = new Kit("kit", [measured]).Props[0];

        Assert.Equal((file.Size, file.Pivot), (code.Size, code.Pivot));
        Assert.Equal(file.Surfaces, code.Surfaces);
        Assert.Equal(file.Boxes, code.Boxes);
        // A small thing collides as one box.
        Assert.Equal(tag == "tray", code.Boxes.Count == 0);
    }

    [Fact]
    public void A_lone_face_is_a_top_in_either_winding_and_the_corners_are_left_as_they_were()
    {
        Vec3[] down = [new(0, 0, 0), new(1, 0, 0), new(1, 0, 1), new(0, 0, 0), new(1, 0, 1), new(0, 0, 1)];

        Assert.Single(Prop.Measure("mat", down).Surfaces);
        Assert.Single(Prop.Measure("mat", [.. Enumerable.Reverse(down)]).Surfaces);
        Assert.Equal(new Vec3(1, 0, 0), down[1]);
    }

    [Theory]
    [InlineData(15)]
    [InlineData(225)]
    public void A_model_with_an_odd_front_measures_as_if_it_were_square(double front)
    {
        Prop square = Prop.Measure("desk", Desk, scale: 0.01);
        Prop askew = Prop.Measure("desk", [.. Desk.Select(Quat.Yaw(front).Rotate)], scale: 0.01, front);

        Assert.Equal((square.Size, square.Pivot), (askew.Size, askew.Pivot));
        Assert.Equal(square.Surfaces, askew.Surfaces);
        Assert.Equal(square.Boxes.Count, askew.Boxes.Count);
    }

    [Fact]
    public void The_noise_of_a_converter_does_not_split_a_shelf()
    {
        Vec3[] noisy = [.. Desk.Select(corner => corner with { Y = corner.Y + corner.X * 1e-7 })];
        Assert.Equal(Prop.Measure("a", Desk, scale: 0.01).Surfaces, Prop.Measure("a", noisy, scale: 0.01).Surfaces);
    }

    [Theory]
    [InlineData(0.008, 0, 1, true)]
    [InlineData(0, 0.008, 1, true)]
    [InlineData(0.008, 0, 3, false)]
    [InlineData(0.03, 0, 1, false)]
    public void Uneven_planks_are_one_surface_unless_things_would_float(
        double step,
        double tilt,
        double scale,
        bool isOne
    )
    {
        IEnumerable<Vec3> planks = Enumerable
            .Range(0, 5)
            .SelectMany(plank => Block(new(0.2 * plank, 0, 0), new(0.2 * plank + 0.2, 0.75 - plank % 2 * step, 1)))
            .Select(corner => corner with { Y = corner.Y * (1 - tilt * corner.Z) });
        Prop table = Prop.Measure("table", [.. planks], scale);

        Assert.Equal(isOne, table.Surfaces is [{ Centre.Y: 0.75, Area: > 0.9 }]);
        Assert.Equal(isOne, table.Surfaces.Any(surface => surface.Size.X > 0.25 * scale));
    }

    [Fact]
    public void Boxes_that_are_set_stay_on_a_small_thing()
    {
        Bounds box = Bounds.Standing(new Vec3(0.1, 0.1, 0.1));
        Prop tray = Prop.Measure("a", Desk, scale: 0.002) with { Tags = ["tray"], Boxes = [box] };

        Assert.Equal([box], new Kit("kit", [tray]).Props[0].Boxes);
    }

    [Fact]
    public void What_is_not_a_model_is_refused_with_its_cause()
    {
        AssertRefused("it has no triangles", []);
        AssertRefused("4 corners are not whole triangles", Desk[..4]);
        AssertRefused("corner 2 is no number", [Desk[0], Desk[1], new(0, double.NaN, 0)]);
        AssertRefused("corner 0 is no number", [new(double.NegativeInfinity, 0, 0), Desk[0], Desk[1]]);
        AssertRefused("none of its triangles has an area", new Vec3[6]);
        AssertRefused("its scale is 0", Desk, scale: 0);
        AssertRefused("its scale is NaN", Desk, scale: double.NaN);
        AssertRefused("its front is NaN", Desk, front: double.NaN);

        static void AssertRefused(string cause, Vec3[] corners, double scale = 1, double front = 0) =>
            Assert.StartsWith(
                "prop \"a\" cannot be measured: " + cause,
                Sample.Error(() => Prop.Measure("a", corners, scale, front))
            );
    }

    static List<Vec3> Block(Vec3 min, Vec3 max) => Loft.Of(new Bounds(min, max)).Triangles();
}
