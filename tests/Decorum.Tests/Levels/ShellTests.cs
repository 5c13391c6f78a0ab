using System.Numerics;
using Decorum.Formats.Gltf;
using SharpGLTF.Schema2;
using GltfNode = SharpGLTF.Schema2.Node;

namespace Decorum.Tests;

/// <summary>Looks at the triangles of scene.glb as a game's physics would: along rays.</summary>
public class ShellTests
{
    /// <summary>The upper floor is at 3 m, and the rooms are 6 m by 8 m.</summary>
    const string TwoStoreys = """
        rooms:
          - {id: low, size: [6, 8], height: 2.8}
          - {id: high, size: [6, 8], floor: 3}

        """;

    /// <summary>From z = 2 to z = 6, between x = 2.5 and x = 3.5.</summary>
    const string Flight = "stairs: [{id: s, from: [3, 2], to: [3, 6], rooms: [low, high]}]";

    static readonly Vector3 Down = -Vector3.UnitY;

    [Fact]
    public void A_flight_is_climbed_from_floor_to_floor_in_low_steps_with_room_overhead() =>
        AssertClimbable(Build(TwoStoreys + Flight), new(3, 0, 1.2f), new(3, 3, 6.8f));

    [Theory]
    [InlineData(Plans.StairKind.Stairs)]
    [InlineData(Plans.StairKind.Ramp)]
    public void A_bent_flight_is_climbed_along_its_middle_line(Plans.StairKind kind)
    {
        foreach (Plans.Stair stair in new[] { BentStairTests.L, BentStairTests.U, BentStairTests.Spiral })
        {
            Vector3[][] all = Triangles(Build(BentStairTests.Storeys(stair with { Kind = kind })));
            Vec2[] line = Polylines.Resample([stair.From, .. stair.Bends, stair.To], 97);
            for (int i = 1; i < line.Length - 1; i++)
            {
                // A tread lies up to a riser over the even slope.
                var knee = new Vector3((float)line[i].X, 3f * i / 96 + 0.4f, (float)line[i].Z);
                Assert.InRange(0.4 - Cast(all, knee, Down), -0.02, kind == Plans.StairKind.Ramp ? 0.06 : 0.19);
                Assert.InRange(Cast(all, knee, Vector3.UnitY), 1.8, double.PositiveInfinity);
            }
        }
    }

    [Fact]
    public void Walls_reach_from_a_ceiling_to_the_floor_above() =>
        Assert.Equal(3, Cast(Triangles(Build(TwoStoreys + Flight)), new(3, 2.86f, 1), Vector3.UnitX), 0.01);

    [Fact]
    public void Solid_fixtures_are_boxes_that_end_at_the_walls()
    {
        Plans.Fixture table = FixtureTests.Block(2, 2, 3, 3, 0, 0.75);
        Plans.Fixture beam = FixtureTests.Block(4, -3, 4.3, 9, 2.2, 2.6);
        Plans.Fixture gap = FixtureTests.Block(1, 3, 2, 4, 2.5, 2.6) with { Kind = Plans.FixtureKind.Gap };
        Vector3[][] all = Triangles(Build(FixtureTests.Room("cell", 6, 5, table, beam, gap)));

        Assert.Equal(1.25, Cast(all, new(2.5f, 2, 2.4f), Down), 0.001);
        Assert.Equal(1, Cast(all, new(1, 0.5f, 2.4f), Vector3.UnitX), 0.001);
        Assert.Equal(1.2, Cast(all, new(4.1f, 1, 2), Vector3.UnitY), 0.001);
        Assert.Equal(double.PositiveInfinity, Cast(all, new(4.1f, 1, 7), Vector3.UnitY));
        Assert.Equal(double.PositiveInfinity, Cast(all, new(1.5f, 1, 3.4f), Vector3.UnitY));
    }

    [Fact]
    public void A_flight_over_another_leaves_both_passable()
    {
        ModelRoot model = Build(
            TwoStoreys
                + "  - {id: top, size: [6, 8], floor: 6}\n"
                + "stairs:\n  - {from: [3, 2], to: [3, 6], rooms: [low, high]}\n"
                + "  - {from: [3, 2], to: [3, 6], rooms: [high, top]}"
        );
        AssertClimbable(model, new(3, 0, 1.2f), new(3, 3, 6.8f));
        AssertClimbable(model, new(3, 3, 1.2f), new(3, 6, 6.8f));
    }

    [Theory]
    [InlineData(4, 6)]
    [InlineData(5, 7)]
    [InlineData(6, 8)]
    public void A_flight_opens_the_wall_between_two_rooms_and_no_more_of_it(double foot, double head)
    {
        ModelRoot model = Build(
            "rooms: [{id: a, size: [6, 5], height: 4}, {id: b, at: [6, 0], size: [6, 5], floor: 1.2}]\n"
                + Invariant($"stairs: [{{from: [{foot}, 2], to: [{head}, 2], rooms: [a, b]}}]")
        );
        AssertClimbable(model, new(3, 0, 2), new(9, 1.2f, 2));
        // Beside the flight, the wall's face is set back 6 cm from x = 6.
        Assert.Equal(2.94, Cast(Triangles(model), new(3, 2.5f, 2.7f), Vector3.UnitX), 3);
    }

    [Fact]
    public void A_wall_that_a_flight_runs_along_stays_whole()
    {
        const string Rooms = "rooms: [{id: a, size: [6, 8]}, {id: b, at: [6, 0], size: [3, 8]}]\n";
        ModelRoot model = Build(Rooms + "stairs: [{from: [5.5, 2], to: [5.5, 6], rooms: [a, null]}]");
        Assert.Equal(Area(Build(Rooms), "a:walls"), Area(model, "a:walls"), 3);
    }

    [Fact]
    public void A_well_is_cut_from_the_upper_floor_and_railed_but_for_its_landing()
    {
        ModelRoot model = Build(TwoStoreys + Flight);
        Assert.Equal(6 * 8, Area(model, "low:floor"), 3);
        Assert.Equal(6 * 8 - 4 * 1, Area(model, "high:floor"), 3);

        // From the middle of the well at the height of a rail, and then of the eyes.
        Vector3[][] all = Triangles(model);
        Vector3 waist = new(3, 3.93f, 4);
        Assert.InRange(Cast(all, waist, Vector3.UnitX), 0.4, 0.5);
        Assert.InRange(Cast(all, waist, -Vector3.UnitX), 0.4, 0.5);
        Assert.InRange(Cast(all, waist, -Vector3.UnitZ), 1.9, 2);
        Assert.Equal(4, Cast(all, waist, Vector3.UnitZ), 3);
        Assert.Equal(3, Cast(all, waist with { Y = 4.6f }, Vector3.UnitX), 3);
    }

    [Theory]
    [InlineData("[a, null]", 0, 2)]
    [InlineData("[null, a]", -2, 0)]
    public void A_way_out_is_built_up_or_down(string rooms, float foot, float head)
    {
        ModelRoot model = Build(
            $"rooms: [{{id: a, size: [6, 8]}}]\nstairs: [{{from: [3, 2], to: [3, 6], rise: 2, rooms: {rooms}}}]"
        );
        // It takes 12 steps to climb 2 m in 18 cm or less.
        AssertClimbable(model, new(3, foot + 2 / 12f, 2.1f), new(3, head, 5.9f));
    }

    [Fact]
    public void A_trapdoor_has_rungs_all_the_way_and_a_lid_that_stands_open_opposite_its_landing()
    {
        ModelRoot model = Build(TwoStoreys + "stairs: [{id: t, kind: trapdoor, at: [3, 4], rooms: [low, high]}]");
        Vector3[][] all = Triangles(model);
        Assert.Equal(5, Cast(all, new(3, 5, 4), Down), 3);

        // Between the stiles, each rung is met once from above.
        float[] rungs =
        [
            .. Triangles(model, "t")
                .Where(face => face.Min(p => p.X) < 3 && face.Max(p => p.X) > 3 && Normal(face).Y > 0)
                .Select(face => face[0].Y)
                .Distinct()
                .Order(),
        ];
        Assert.All(rungs.Prepend(0).Zip(rungs.Append(3)), pair => Assert.InRange(pair.Second - pair.First, 0, 0.31));
        Assert.InRange(Cast(all, new(3, 3.4f, 4), -Vector3.UnitZ), 0.3, 0.4);
        Assert.Equal(4, Cast(all, new(3, 3.4f, 4), Vector3.UnitZ), 3);
    }

    [Fact]
    public void A_secret_door_is_flush_wall_on_both_sides_until_its_node_is_taken_away()
    {
        ModelRoot model = Build(Dungeon.Row("", "id: hidey, tags: secret"));
        Vector3[][] shut = Triangles(model);
        // A frame would stand out of the wall at the sides of the door, which is from z = 2 to z = 3.
        foreach (float z in new[] { 1.9f, 2.02f, 2.5f, 2.98f })
        {
            Assert.Equal(0.94, Cast(shut, new(5, 1, z), Vector3.UnitX), 4);
            Assert.Equal(0.94, Cast(shut, new(7, 1, z), -Vector3.UnitX), 4);
        }

        GltfNode door = model.LogicalNodes.Single(node => node.Name == "hidey");
        Assert.InRange(Vector3.Distance(new(6, 0, 2.5f), door.WorldMatrix.Translation), 0, 1e-4);
        door.Mesh = null;
        Assert.Equal(7, Cast(Triangles(model), new(5, 1, 2.5f), Vector3.UnitX), 3);
    }

    [Fact]
    public void Bars_can_be_seen_through_and_leave_no_gap_for_a_head()
    {
        Vector3[][] bars = Triangles(Build(Dungeon.Row("", "id: grate, tags: barred")), "grate");
        // One letter for each centimetre across the door.
        string across = string.Concat(
            Enumerable
                .Range(0, 100)
                .Select(cm => Cast(bars, new(5, 1, 2.005f + cm / 100f), Vector3.UnitX) < 2 ? '|' : ' ')
        );
        Assert.InRange(across.Count(' '), 50, 90);
        Assert.DoesNotContain(new string(' ', 16), across, StringComparison.Ordinal);
    }

    [Fact]
    public void Water_covers_its_areas_once_and_only_within_the_room()
    {
        // Two pools of 2 m by 2 m in the room share 1 m², and the first runs on through the wall.
        ModelRoot model = Build(
            "rooms: [{id: a, size: [6, 5], "
                + "water: [[[-3, 0], [2, 0], [2, 2], [-3, 2]], [[1, 1], [3, 1], [3, 3], [1, 3]]]}]"
        );
        Assert.Equal(7, Area(model, "a:water"), 3);
        Assert.InRange(Cast(Triangles(model), new(0.5f, 1, 0.7f), Down), 0.9, 0.99);
    }

    static ModelRoot Build(string plan) =>
        ModelRoot.ParseGLB(GlbWriter.Write(Dungeon.Furnish(plan, "{what: piano}", seeds: 1)[0] with { Items = [] }));

    static ModelRoot Build(Plans.Plan plan) =>
        ModelRoot.ParseGLB(GlbWriter.Write(Sample.Usual.Furnish(plan) with { Items = [] }));

    /// <summary>Walks a straight line in short steps, on whatever is under the feet.</summary>
    static void AssertClimbable(ModelRoot model, Vector3 from, Vector3 to)
    {
        const float Knee = 0.3f;
        Vector3[][] all = Triangles(model);
        Vector3 stride = (to - from) with { Y = 0 } / 293;
        Vector3 feet = from;
        for (int step = 0; step < 293; step++)
        {
            foreach (float height in new[] { Knee, 0.93f, 1.8f })
                Assert.True(Cast(all, feet + Vector3.UnitY * height, Vector3.Normalize(stride)) > stride.Length());
            Vector3 knee = feet + stride + Vector3.UnitY * Knee;
            float lift = Knee - (float)Cast(all, knee, Down);
            Assert.InRange(lift, -0.01, 0.19);
            feet += stride + Vector3.UnitY * lift;
            Assert.True(Cast(all, feet + Vector3.UnitY * 0.01f, Vector3.UnitY) > 2, $"no headroom at {feet}");
        }
        Assert.InRange(feet.Y - to.Y, -0.01, 0.01);
    }

    static double Area(ModelRoot model, string node) => Triangles(model, node).Sum(face => Normal(face).Length() / 2);

    static Vector3 Normal(Vector3[] face) => Vector3.Cross(face[1] - face[0], face[2] - face[0]);

    /// <summary>Those of the only node that has a name, or else of every node, in the world.</summary>
    static Vector3[][] Triangles(ModelRoot model, string name = null)
    {
        IEnumerable<GltfNode> nodes = name is null
            ? model.LogicalNodes
            : [model.LogicalNodes.Single(n => n.Name == name)];
        return
        [
            .. from node in nodes
            from primitive in node.Mesh?.Primitives ?? []
            let points = primitive.GetVertexAccessor("POSITION").AsVector3Array()
            from corners in primitive.GetIndices().Chunk(3)
            select Array.ConvertAll(corners, index => Vector3.Transform(points[(int)index], node.WorldMatrix)),
        ];
    }

    /// <summary>The distance to the nearest face that looks at a ray's start.</summary>
    static double Cast(Vector3[][] faces, Vector3 start, Vector3 direction)
    {
        double nearest = double.PositiveInfinity;
        foreach (Vector3[] face in faces)
        {
            Vector3 normal = Vector3.Normalize(Normal(face));
            float approach = Vector3.Dot(normal, direction);
            float distance = Vector3.Dot(normal, face[0] - start) / approach;
            if (approach > -1e-4 || distance < 0 || distance > nearest)
                continue;
            Vector3 hit = start + direction * distance;
            if (Enumerable.Range(0, 3).All(i => Vector3.Dot(Normal([face[i], face[(i + 1) % 3], hit]), normal) > -1e-6))
                nearest = distance;
        }
        return nearest;
    }
}
