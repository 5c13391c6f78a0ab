using Shape = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Formats.Meshes;

/// <summary>
/// Builds all of a room that is no item, in the world: its floor, water and stairs, and its walls with their openings
/// cut out and framed.
/// </summary>
internal static class Shell
{
    /// <summary>In metres. Even a wall of no thickness is drawn with some.</summary>
    const double LeastThickness = 0.02;

    /// <summary>In square metres. A smaller hole in the floor is a pillar, and is closed at the top.</summary>
    const double LargestPillar = 1.5;

    /// <summary>In metres above the floor. It covers a rug, and a navmesh takes it for the floor.</summary>
    const double WaterLevel = 0.04;

    static readonly Material UsualFloor = new("boards", "#c9a878", "planks");
    static readonly Paint WaterPaint = new("water", Rgb.Parse("#4f93b8")!.Value) { Opacity = 0.7 };

    public static Paint FloorPaint(SceneRoom room) => Patterns.Paint(room.FloorMaterial ?? UsualFloor);

    /// <summary>
    /// The floor less its wells, with the low fixtures on it. It runs on through each doorway to the middle of the
    /// wall.
    /// </summary>
    public static MeshPart[] Floor(SceneRoom room, double wallThickness, Vec2 origin)
    {
        var mesh = new ShellMesh(room.Room, origin);
        Paint paint = FloorPaint(room);
        mesh.AddShape(paint, 0, FloorShape(room.Room));
        foreach (Opening way in room.Room.Openings.Where(opening => opening.Sill <= 0))
        {
            Vec2 inward = (way.To - way.From).Unit.Inward * OwnThickness(wallThickness);
            mesh.AddLevelFace(paint, 0, [way.From, way.To, way.To - inward, way.From - inward]);
        }
        FixtureBoxes.AddLow(mesh, room.Room);
        return mesh.ToParts();
    }

    /// <summary>What some areas cover of a room's floor.</summary>
    public static Shape OnFloor(Room room, IEnumerable<IReadOnlyList<Vec2>> areas) =>
        Shapes.Shared(Shapes.Covered(areas), FloorShape(room));

    /// <summary>The surface of the room's water, if it has any.</summary>
    public static MeshPart[] Water(Room room, Vec2 origin)
    {
        if (room.Water.Count == 0)
            return [];
        var mesh = new ShellMesh(room, origin);
        mesh.AddShape(WaterPaint, WaterLevel, OnFloor(room, room.Water));
        return mesh.ToParts();
    }

    /// <summary>The linings and the rails of the holes that stairs make in the room's floor.</summary>
    public static MeshPart[] Wells(SceneRoom room, Vec2 origin)
    {
        var mesh = new ShellMesh(room.Room, origin);
        foreach (StairInRoom well in Flights.Wells(room.Room))
        {
            var builder = new StairBuilder(mesh, room, well.Stair);
            builder.AddLining();
            builder.AddWellRail();
        }
        return mesh.ToParts();
    }

    /// <summary>
    /// The room's stairs, for a picture that shows its storey apart from the others. Of one that comes up from another
    /// storey there is only the head, in a shaft.
    /// </summary>
    /// <param name="room">The room.</param>
    /// <param name="origin">The point of the plan that the mesh is measured from.</param>
    /// <param name="isShown">Whether the room of some id is drawn in its place beside this one.</param>
    public static MeshPart[] StairsOfStorey(SceneRoom room, Vec2 origin, Func<string, bool> isShown)
    {
        const double ShaftDepth = 1.1;
        var mesh = new ShellMesh(room.Room, origin);
        foreach (StairInRoom inRoom in room.Room.Stairs)
        {
            Stair stair = inRoom.Stair;
            var builder = new StairBuilder(mesh, room, stair);
            bool hasWell = Flights.Wells(room.Room).Contains(inRoom);
            if (stair.Lower == room.Room.Id)
            {
                builder.AddFlight();
            }
            else if (hasWell && (stair.Lower is null || !isShown(stair.Lower)))
            {
                builder.AddFlight(lowest: -ShaftDepth);
                builder.AddShaft(lowest: -ShaftDepth);
            }

            if (hasWell)
                builder.AddWellRail();
            if (stair.Kind == StairKind.Trapdoor && (stair.Upper ?? stair.Lower) == room.Room.Id)
                builder.AddHatch();
        }
        return mesh.ToParts();
    }

    /// <summary>What a room has of a secret door's leaf and of an opening's bars, no higher than a height.</summary>
    /// <param name="room">The room.</param>
    /// <param name="opening">One of its openings.</param>
    /// <param name="wallThickness">Of a whole wall.</param>
    /// <param name="origin">The point of the plan that the mesh is measured from.</param>
    /// <param name="height">Above the floor.</param>
    /// <param name="withBars">False if the room on the other side builds them.</param>
    public static MeshPart[] Closure(
        SceneRoom room,
        Opening opening,
        double wallThickness,
        Vec2 origin,
        double height,
        bool withBars = true
    )
    {
        bool hasBars = withBars && opening.Tags.Contains(WayTags.Barred);
        if (!hasBars && !opening.IsSecret)
            return [];
        var mesh = new ShellMesh(room.Room, origin);
        var builder = new WallBuilder(mesh, room, OwnThickness(wallThickness), outside: null);
        if (opening.IsSecret)
            builder.AddSecretLeaf(opening, height);
        if (hasBars)
            builder.AddBars(opening, height);
        return mesh.ToParts();
    }

    /// <summary>The walls and the high fixtures of a room, with secret and barred doors left open.</summary>
    /// <param name="room">The room.</param>
    /// <param name="wallThickness">Of a whole wall.</param>
    /// <param name="origin">The point of the plan that the mesh is measured from.</param>
    /// <param name="heightOf">
    /// How high to build the wall on an edge, for a cutaway; null for every wall whole. A pillar has one height all
    /// round, which is asked for with the same point twice.
    /// </param>
    /// <param name="outside">The paint of the walls' outer faces, if it is not that of the inner.</param>
    public static MeshPart[] Walls(
        SceneRoom room,
        double wallThickness,
        Vec2 origin,
        Func<Vec2, Vec2, double>? heightOf = null,
        Paint? outside = null
    )
    {
        var mesh = new ShellMesh(room.Room, origin);
        var builder = new WallBuilder(mesh, room, OwnThickness(wallThickness), outside)
        {
            NextFloor = heightOf is null ? room.Room.StoreyHeight : null,
        };
        FixtureBoxes.AddHigh(mesh, room.Room, heightOf is null ? null : point => HeightOf(point, point));
        foreach (IReadOnlyList<Vec2> ring in room.Room.AllRings)
        {
            // Holes are wound the other way, so their area is negative.
            if (Rings.SignedArea(ring) is < 0 and > -LargestPillar)
            {
                builder.AddPillar(ring, HeightOf(ring[0], ring[0]));
                continue;
            }
            for (int i = 0; i < ring.Count; i++)
                builder.AddWall(ring, i, HeightOf(ring[i], ring[(i + 1) % ring.Count]));
        }
        return mesh.ToParts();

        double HeightOf(Vec2 from, Vec2 to) =>
            heightOf is null ? room.Room.Height : Math.Min(room.Room.Height, heightOf(from, to));
    }

    /// <summary>The wall on one edge alone, built to some height, with its secret and barred doors shut.</summary>
    public static MeshPart[] Wall(
        SceneRoom room,
        double wallThickness,
        Vec2 origin,
        IReadOnlyList<Vec2> ring,
        int edge,
        double height
    )
    {
        var mesh = new ShellMesh(room.Room, origin);
        new WallBuilder(mesh, room, OwnThickness(wallThickness), outside: null).AddWall(ring, edge, height);
        IEnumerable<MeshPart> closures = WallBuilder
            .OpeningsIn(room.Room, ring[edge], ring[(edge + 1) % ring.Count])
            .SelectMany(opening => Closure(room, opening, wallThickness, origin, height));
        return [.. mesh.ToParts(), .. closures];
    }

    static Shape FloorShape(Room room)
    {
        Shape floor = Shapes.Polygon(room.Outline, room.Holes);
        if (room.Stairs.Count == 0)
            return floor;
        Shape joined = Shapes.Union([
            floor.Buffer(0),
            .. Flights.Thresholds(room).Select(strip => Shapes.Polygon(strip)),
        ]);
        return Shapes.Less(joined, Shapes.Covered(Flights.Wells(room).Select(well => well.Stair.Footprint)));
    }

    /// <summary>Each room builds its own half of a wall.</summary>
    static double OwnThickness(double wallThickness) => Math.Max(LeastThickness, wallThickness / 2);
}
