namespace Decorum.Formats.Pictures;

/// <summary>Pictures of a scene.</summary>
internal static class SceneView
{
    const double Kerb = 0.12,
        Waist = 1.0;
    static readonly double[] Behind = [0.7, 1.4, 2.1];

    /// <summary>From the corner that shows the most fronts. Walls that would hide floor are cut down, and what hangs on them is left out.</summary>
    public static byte[] Isometric(Scene scene, double? heading = null)
    {
        Vec2 toEye = Vec2.Toward(
            heading
                ?? Enumerable
                    .Range(0, 4)
                    .Select(quarter => 40.0 + 90 * quarter)
                    .OrderByDescending(degrees =>
                        scene
                            .Items.Where(item =>
                                item.Mount is Mount.Floor or Mount.Wall
                                && item.Prop is { Size.Y: > 0.8, Looseness: Looseness.Fixed }
                            )
                            .Sum(item =>
                                Math.Sign(Forward(item).Dot(Vec2.Toward(degrees))) * item.Prop.Size.X * item.Prop.Size.Y
                            )
                    )
                    .First()
        );
        var renderer = new Renderer();
        Dictionary<string, Vec2> offsets = Storeys.Spread(scene, toEye.Right);
        ILookup<string?, Item> byRoom = scene.Items.ToLookup(item => item.Room);
        List<Room>[] near = PlanResolver.Neighbours([.. scene.Rooms.Select(room => room.Room)], 2);
        for (int i = 0; i < scene.Rooms.Count; i++)
        {
            SceneRoom room = scene.Rooms[i];
            List<Room> floors = [room.Room, .. near[i]];
            Vec3 offset = offsets[room.Room.Id].AtHeight(offsets[room.Room.Id] == default ? 0 : -room.Room.Floor);
            foreach (
                MeshPart part in Shell
                    .Floor(room, scene.WallThickness, default)
                    .Concat(Shell.Walls(room, scene.WallThickness, default, Height))
            )
                renderer.Add(part, part.Paint, point => point + offset, castsShadow: false);
            var hidden = new HashSet<string?>();
            foreach (Item item in byRoom[room.Room.Id])
            {
                if (
                    item.Mount == Mount.Ceiling
                    || (item.Mount == Mount.Wall && IsCutAway(item))
                    || (item.Mount == Mount.Surface && hidden.Contains(item.Parent))
                )
                    hidden.Add(item.Id);
                else
                    renderer.Add(item, room.Finish, offset);
            }

            double Height(Vec2 from, Vec2 to) =>
                from == to ? 1.6
                : (to - from).Inward.Dot(toEye) <= 0 ? Kerb
                : Enumerable
                    .Range(1, 5)
                    .Count(k =>
                        floors.Any(floor =>
                            Behind.Any(far => floor.Contains(from + (to - from) * (k / 6.0) - toEye * far))
                        )
                    ) > 1
                    ? Waist
                : double.MaxValue;
            bool IsCutAway(Item item) =>
                room
                    .Room.AllRings.SelectMany(Rings.Edges)
                    .OrderBy(edge =>
                        Rings.Distance(edge.From, edge.To, item.ToWorld(new Vec3(0, 0, -item.Prop.Size.Z / 2)).Flat)
                    )
                    .First()
                    is var wall
                && Height(wall.From, wall.To) <= Waist;
        }
        return renderer.Png(
            Lens.Around(
                renderer.Corners,
                (toEye * -1).AtHeight(-0.85),
                150,
                scene.Rooms.Count > 6 ? 2600
                    : scene.Rooms.Count > 1 ? 1600
                    : 1200,
                24
            ),
            Renderer.Paper
        );
    }

    /// <summary>Straight down on a rectangle of the plan, with -Z at the top.</summary>
    public static byte[] FromAbove(
        Scene scene,
        Dictionary<string, Vec2> offsets,
        Vec2 corner,
        int width,
        int height,
        double zoom
    )
    {
        var renderer = new Renderer();
        ILookup<string?, Item> byRoom = scene.Items.ToLookup(item => item.Room);
        foreach (SceneRoom room in scene.Rooms)
        {
            Vec3 offset = offsets[room.Room.Id].AtHeight(-room.Room.Floor);
            foreach (
                MeshPart part in Shell
                    .Floor(room, scene.WallThickness, default)
                    .Concat(Shell.Walls(room, Math.Max(0.2, scene.WallThickness), default, (_, _) => 1.2))
            )
                renderer.Add(part, part.Paint, point => point + offset, castsShadow: true);
            foreach (Item item in byRoom[room.Room.Id].Where(item => item.Mount != Mount.Ceiling))
                renderer.Add(item, room.Finish, offset);
        }
        return renderer.Png(
            new Lens(new(1, 0, 0), new(0, 0, -1), new(0, -1, 0), corner.AtHeight(100), zoom, width, height),
            Rgb.Parse("#2b2830")!.Value
        );
    }

    static Vec2 Forward(Item item) => item.Attitude.Rotate(new Vec3(0, 0, 1)).Flat;
}
