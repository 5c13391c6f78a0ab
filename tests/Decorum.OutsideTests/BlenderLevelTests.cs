namespace Decorum.OutsideTests;

/// <summary>A level with marks, built in Blender and exported by it.</summary>
public class BlenderLevelTests : Outside
{
    /// <summary>Three rooms of 4 by 5 m in a row along X. Blender's Y is the plan's -Z.</summary>
    const string Level = """
        import bpy, numpy
        numpy.bool = bool
        bpy.ops.wm.read_factory_settings(use_empty=True)
        def place(name, low, high):
            thing = bpy.context.object
            thing.name = name
            thing.location = [(a + b) / 2 for a, b in zip(low, high)]
            thing.scale = [(b - a) / 2 for a, b in zip(low, high)]
            return thing
        def box(name, low, high):
            bpy.ops.mesh.primitive_cube_add()
            return place(name, low, high)
        def empty(name, low, high):
            bpy.ops.object.empty_add(type='CUBE')
            return place(name, low, high)

        box('room_floor', (-0.2, -0.2, -0.1), (12.6, 5.2, 0))
        box('Roof', (-0.2, -0.2, 2.6), (12.6, 5.2, 2.8))
        box('Room_01', (-0.2, -0.2, 0), (12.6, 0, 2.6))
        box('Room_01', (-0.2, 5, 0), (12.6, 5.2, 2.6))
        box('Wall', (12.4, 0, 0), (12.6, 5, 2.6))
        for x in (-0.2, 4, 8.2):
            box('Wall', (x, 0, 0), (x + 0.2, 1, 2.6))
            box('Wall', (x, 1, 2.1), (x + 0.2, 1.9, 2.6))
            box('Wall', (x, 1.9, 0), (x + 0.2, 5, 2.6))
        box('UCX_Room_01', (1, 1, 0), (11, 4, 2.6))

        mark('room:kitchen.001' if mark is empty else 'room_kitchen', (1, 2, 0.5), (2, 3, 1.5))
        bedroom = mark('Room_Bedroom_rich', (6, 2, 0.5), (7, 3, 1.5))
        bedroom['id'] = 'guest'
        mark('keep-clear', (5, 3, 0), (7, 5, 2))
        mark('Leave Alone', (10, 2, 0.5), (11, 3, 1.5))
        """;

    [Theory]
    [InlineData("empty", "export_scene.gltf(filepath='level.glb', export_extras=True)", "level.glb", "y")]
    [InlineData(
        "box",
        "export_scene.gltf(filepath='level.glb', export_extras=True, export_yup=False)",
        "level.glb",
        "z"
    )]
    [InlineData("box", "wm.obj_export(filepath='level.obj')", "level.obj", "y")]
    public void Marks_give_rooms_their_purposes(string mark, string export, string file, string up)
    {
        string script = Level.Replace("box('room_floor'", $"mark = {mark}\nbox('room_floor'") + $"\nbpy.ops.{export}";
        Run("blender", "--background", "--factory-startup", "--python-exit-code", "1", "--python-expr", script);
        Decorum("furnish", file, "--up", up, "--format", "json", "--out", "out");

        Scene scene = Assert.Single(Scenes());
        Room[] rooms = [.. scene.Rooms.Select(room => room.Room).OrderBy(room => room.Outline.Min(corner => corner.X))];
        Assert.Equal(3, rooms.Length);
        Assert.All(rooms, room => Assert.Equal((20, 0), (Math.Round(room.Area, 1), room.Fixtures.Count)));
        Assert.Equal(("kitchen", "bedroom", true), (rooms[0].Purpose, rooms[1].Purpose, rooms[2].IsLeftAlone));
        Assert.Contains("rich", rooms[1].Style);
        Assert.Equal(file == "level.glb", rooms[1].Id == "guest");

        IReadOnlyList<Vec2> clear = Assert.Single(rooms[1].KeepClear);
        Assert.Equal((6, -4), (Math.Round(clear.Average(at => at.X), 1), Math.Round(clear.Average(at => at.Z), 1)));
        Assert.DoesNotContain(scene.Items, item => item.Room == rooms[2].Id);
    }
}
