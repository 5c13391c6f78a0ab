namespace Decorum.Formats.Meshes;

/// <summary>Builds the floor and the walls of a room, in the world, with its openings cut out and framed.</summary>
internal static class Shell
{
    /// <summary>In metres. Even a wall of no thickness is drawn with some.</summary>
    const double LeastThickness = 0.02;

    /// <summary>In square metres. A smaller hole in the floor is a pillar, and is closed at the top.</summary>
    const double LargestPillar = 1.5;

    static readonly Material UsualFloor = new("boards", "#c9a878", "planks");

    /// <summary>The floor, which runs on through each doorway to the middle of the wall.</summary>
    public static MeshPart[] Floor(SceneRoom room, double wallThickness, Vec2 origin)
    {
        var mesh = new ShellMesh(room.Room, origin);
        Paint paint = Patterns.Paint(room.FloorMaterial ?? UsualFloor);
        mesh.AddPolygon(paint, 0, room.Room.Outline, room.Room.Holes);
        foreach (Opening way in room.Room.Openings.Where(opening => opening.Sill <= 0))
        {
            Vec2 inward = (way.To - way.From).Unit.Inward * OwnThickness(wallThickness);
            mesh.AddLevelFace(paint, 0, [way.From, way.To, way.To - inward, way.From - inward]);
        }
        return mesh.ToParts();
    }

    /// <summary>The walls round the room and round its holes.</summary>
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
        var builder = new WallBuilder(mesh, room, OwnThickness(wallThickness), outside);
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

    /// <summary>The wall on one edge alone, built to some height.</summary>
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
        return mesh.ToParts();
    }

    /// <summary>Each room builds its own half of a wall.</summary>
    static double OwnThickness(double wallThickness) => Math.Max(LeastThickness, wallThickness / 2);
}
