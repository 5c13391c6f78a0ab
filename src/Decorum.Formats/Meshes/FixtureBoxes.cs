namespace Decorum.Formats.Meshes;

/// <summary>
/// Builds a room's solid fixtures as plain boxes, cut off at its outline. What is as low as furniture goes with the
/// floor. The rest goes with the walls, so that a cutaway can leave it out.
/// </summary>
internal static class FixtureBoxes
{
    /// <summary>In metres. What is no higher may have things on it, and is always shown whole.</summary>
    const double FurnitureHeight = 1.65;

    /// <summary>In metres. So much of a pillar is always shown.</summary>
    const double Stump = 0.25;

    static readonly Paint Plain = new("fixture", Rgb.Parse("#b9b4ad")!.Value);

    public static void AddLow(ShellMesh mesh, Room room)
    {
        foreach (Fixture fixture in Solids(room))
            Add(mesh, room, fixture, fixture.Low, fixture.High <= FurnitureHeight ? fixture.High : Stump);
    }

    /// <param name="mesh">Gets the faces.</param>
    /// <param name="room">The room.</param>
    /// <param name="cutAt">For a cutaway, how high to build at a point of the plan.</param>
    public static void AddHigh(ShellMesh mesh, Room room, Func<Vec2, double>? cutAt)
    {
        foreach (Fixture fixture in Solids(room).Where(fixture => fixture.High > FurnitureHeight))
        {
            // A beam or a slope is left out of a cutaway, as the ceiling is.
            if (cutAt is not null && fixture.Low > Stump)
                continue;
            double high = Math.Min(fixture.High, cutAt?.Invoke(fixture.At) ?? room.Height);
            Add(mesh, room, fixture, Math.Max(fixture.Low, Stump), high);
        }
    }

    static IEnumerable<Fixture> Solids(Room room) => room.Fixtures.Where(fixture => fixture.Kind != FixtureKind.Gap);

    static void Add(ShellMesh mesh, Room room, Fixture fixture, double low, double high)
    {
        low = Math.Max(0, low);
        if (high <= low)
            return;
        foreach (Vec2[] ring in Outlines.Shared([room.Outline], [fixture.Footprint]))
        {
            foreach (var (from, to) in Rings.Edges(ring))
                mesh.AddUprightFace(Plain, to, from, low, high);
            mesh.AddPolygon(Plain, high, ring);
            if (low > Stump)
                mesh.AddShape(Plain, low, Shapes.Polygon(ring), looksUp: false);
        }
    }
}
