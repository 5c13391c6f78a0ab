using NetTopologySuite.Operation.Buffer;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Formats.Pictures;

/// <summary>Chooses what a cutaway shows of the user's level besides its walls. Lengths are in metres.</summary>
internal static class FloorPieces
{
    /// <summary>How far below a floor the level is shown, which takes in its slab and no ceiling below that.</summary>
    const double SlabDepth = 0.12;

    /// <summary>How much ground is shown round the rooms, with their walls.</summary>
    const double Surround = 1.2;

    /// <summary>Round the rooms, all that is higher is cut off. It is just under the lowest cut of a wall.</summary>
    const double SurroundHeight = 0.1;

    /// <summary>Pillars and tall furniture are cut at this height, and beams and ceilings are left out.</summary>
    const double InsideHeight = 1.6;

    /// <summary>How far above the line of a stair it is shown, which covers landings and uneven steps.</summary>
    const double AboveStair = 0.7;

    /// <summary>How far beside a stair it is shown, so that its sides are.</summary>
    const double BesideStair = 0.1;

    /// <summary>How much is shown of a stair that comes up from a storey which is drawn elsewhere.</summary>
    const double ShaftDepth = 1.1;

    static readonly Paint StandInPaint = new("fixture", Rgb.Parse("#b9b2a6")!.Value);
    static readonly BufferParameters Mitred = new() { JoinStyle = JoinStyle.Mitre, MitreLimit = 2 };

    /// <summary>
    /// The floor of some rooms and the ground round them, from below one height to just above another.
    /// </summary>
    public static Prism Ground(IEnumerable<Room> rooms, double low, double high) =>
        new(Around(rooms, Surround), low - SlabDepth, high + SurroundHeight);

    /// <summary>The convex outline that holds some rooms, with a margin.</summary>
    public static List<Vec2> Around(IEnumerable<Room> rooms, double margin)
    {
        Shape corners = Shapes.Factory.CreateMultiPointFromCoords([
            .. rooms.SelectMany(room => room.Outline).Select(Shapes.At),
        ]);
        Shape grown = corners.ConvexHull().Buffer(margin, Mitred).ConvexHull();
        return [.. grown.Coordinates.Skip(1).Select(Shapes.Point)];
    }

    /// <summary>The floor of a room, up to its walls.</summary>
    public static IEnumerable<Prism> Floor(Room room) =>
        Filling(Shapes.Polygon(room.Outline, room.Holes), room.Floor - SlabDepth, room.Floor + SurroundHeight);

    /// <summary>What stands in a room, away from its walls.</summary>
    public static IEnumerable<Prism> Inside(Room room)
    {
        Shape inset = Shapes.Polygon(room.Outline, room.Holes).Buffer(-WallPiece.Relief, Mitred);
        return Filling(inset, room.Floor + SurroundHeight, room.Floor + CutHeight(room));
    }

    /// <summary>Faces that close the pillars and the furniture which <see cref="Inside"/> cuts through.</summary>
    public static MeshPart Lids(Room room)
    {
        double height = CutHeight(room);
        IEnumerable<Vec3> corners = room
            .Fixtures.Where(fixture =>
                fixture.Kind != FixtureKind.Gap && fixture.Low <= SurroundHeight && fixture.High > height
            )
            .Where(fixture => Math.Min(fixture.Size.X, fixture.Size.Z) > 2 * WallPiece.Relief)
            .Select(fixture => Prism.CornersOf(fixture.Box))
            .SelectMany(box => new[] { box[0], box[1], box[2], box[0], box[2], box[3] })
            .Select(corner => corner.AtHeight(room.Floor + height));
        return new MeshPart(WallPiece.CutPaint, [.. corners]);
    }

    /// <summary>
    /// A room's fixtures as plain blocks, cut as the level would be, for when there is no mesh to show.
    /// </summary>
    /// <param name="room">The room.</param>
    /// <param name="origin">The point of the plan that the mesh is measured from.</param>
    public static MeshPart[] StandIns(Room room, Vec2 origin)
    {
        var mesh = new ShellMesh(room, origin);
        double height = CutHeight(room);
        foreach (
            Fixture solid in room.Fixtures.Where(fixture => fixture.Kind != FixtureKind.Gap && fixture.Low < height)
        )
            mesh.AddBlock(
                StandInPaint,
                Prism.CornersOf(solid.Box),
                solid.Low,
                solid.Kind == FixtureKind.Top ? solid.High : Math.Min(height, solid.High)
            );
        return mesh.ToParts();
    }

    /// <summary>The stairs that start in a room, and the heads of those that come up to it from out of sight.</summary>
    /// <param name="room">The room.</param>
    /// <param name="isShown">Whether the room of some id is drawn in its place beside this one.</param>
    public static IEnumerable<Prism> Stairs(Room room, Func<string, bool> isShown)
    {
        foreach (Stair stair in room.Stairs.Select(inRoom => inRoom.Stair))
        {
            bool startsHere = stair.Lower == room.Id;
            bool comesUp = stair.Upper == room.Id && (stair.Lower is null || !isShown(stair.Lower));
            if (!startsHere && !comesUp)
                continue;
            foreach (Prism flight in Flights(stair, startsHere ? stair.Bottom - SlabDepth : stair.Top - ShaftDepth))
                yield return flight;
        }
    }

    /// <summary>Prisms that together fill an area of any shape.</summary>
    static IEnumerable<Prism> Filling(Shape area, double low, double high)
    {
        Vec2[] corners = [.. Shapes.Polygons(area).SelectMany(Shapes.Triangles)];
        for (int i = 0; i < corners.Length; i += 3)
            yield return new Prism(corners[i..(i + 3)], low, high);
    }

    static double CutHeight(Room room) => Math.Min(InsideHeight, room.Height - SlabDepth);

    /// <summary>A prism for each straight part of a stair, whose lid slopes with it.</summary>
    static IEnumerable<Prism> Flights(Stair stair, double low)
    {
        double slope = (stair.Top - stair.Bottom) / stair.Run;
        foreach (StairLeg leg in stair.FullLegs)
        {
            Box box = Box.Along(leg.From, leg.To, stair.Width / 2, low, stair.Top).Grown(BesideStair);
            double foot = stair.Bottom + slope * leg.Start;
            var lid = new Prism.Plane(leg.From.AtHeight(foot + AboveStair), (leg.Up * slope).AtHeight(-1).Unit);
            yield return new Prism(Prism.CornersOf(box), low, stair.Top + SurroundHeight, lid);
        }
    }
}
