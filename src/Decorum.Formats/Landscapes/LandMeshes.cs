namespace Decorum.Formats.Landscapes;

/// <summary>
/// The meshes of a world's terrain, water and roads. Each is of a rectangle, measured from an origin.
/// </summary>
internal sealed class LandMeshes(World world, Scenery scenery)
{
    /// <summary>
    /// How far a road is above the ground, so that the terrain does not show through it from near by.
    /// </summary>
    public const double RoadLift = 0.12;

    /// <summary>The metres of road in each quad, which is short enough to follow the ground.</summary>
    const double RoadStep = 3;

    /// <summary>Keeps a side that is a whole number of steps from gaining one more by rounding.</summary>
    const double RoundingSlack = 1e-9;

    /// <summary>White, since the tints of its corners give the colour.</summary>
    static readonly Paint Land = new("terrain", Rgb.White);

    /// <summary>The direction that ground of a slope faces.</summary>
    public static Vec3 NormalOf(Vec2 rise) => (-rise).AtHeight(1).Unit;

    /// <summary>Its corners are a step apart, but for the last of each row and column, which are on the edge.</summary>
    public MeshPart Terrain(Rect area, double step, Vec2 origin)
    {
        Vec2 size = area.Max - area.Min;
        int columns = Math.Max(1, Portable.Ceiling(size.X / step - RoundingSlack));
        int rows = Math.Max(1, Portable.Ceiling(size.Z / step - RoundingSlack));

        var corners = new List<TerrainCorner>((columns + 1) * (rows + 1));
        for (int z = 0; z <= rows; z++)
        {
            for (int x = 0; x <= columns; x++)
            {
                Vec2 point = Vec2.Min(area.Max, area.Min + new Vec2(x, z) * step);
                corners.Add(CornerAt(point, step, origin));
            }
        }

        int[] order = GridTriangles(columns, rows);
        return new MeshPart(Land, Array.ConvertAll(order, i => corners[i].At))
        {
            Normals = Array.ConvertAll(order, i => corners[i].Normal),
            Tints = Array.ConvertAll(order, i => corners[i].Tint),
        };
    }

    /// <summary>One level sheet, which is empty in a world with no water.</summary>
    public MeshPart Sea(Rect area, Vec2 origin)
    {
        double level = world.Design.Water;
        if (double.IsInfinity(level))
            return new MeshPart(Scenery.Water, []);
        Vec3[] corners = [.. Rings.Rectangle(area.Min, area.Max).Select(corner => (corner - origin).AtHeight(level))];
        return new MeshPart(Scenery.Water, Quad(corners[0], corners[1], corners[2], corners[3]));
    }

    /// <summary>Ribbons a little above the ground. To be seen from afar, they need more lift and more width.</summary>
    public MeshPart Roads(Rect area, Vec2 origin, double lift = RoadLift, double leastWidth = 0)
    {
        var triangles = new List<Vec3>();
        foreach (Road road in world.Board.Within<Road>(area))
        {
            Vec2[] line = CentreLine(road, step: Math.Max(RoadStep, leastWidth));
            double halfWidth = Math.Max(leastWidth, road.Width) / 2;
            for (int i = 1; i < line.Length; i++)
            {
                // A quad belongs to the area that holds its far end.
                if (!area.Holds(line[i]))
                    continue;
                Vec3[] quad = Quad(
                    Draped(Beside(line, i - 1, -halfWidth)),
                    Draped(Beside(line, i, -halfWidth)),
                    Draped(Beside(line, i, halfWidth)),
                    Draped(Beside(line, i - 1, halfWidth))
                );
                triangles.AddRange(quad);
            }
        }
        return new MeshPart(Scenery.Track, [.. triangles]);

        Vec3 Draped(Vec2 point) => (point - origin).AtHeight(scenery.At(point).Height + lift);
    }

    /// <summary>Evenly spaced points along a road, from end to end, at most a step apart.</summary>
    public static Vec2[] CentreLine(Road road, double step)
    {
        Vec2[] line = [.. road.Points.Select(point => point.Flat)];
        return Polylines.Resample(line, 2 + (int)(Polylines.Length(line) / step));
    }

    /// <summary>The point some metres to one side of a point of a line, square to its course there.</summary>
    static Vec2 Beside(Vec2[] line, int index, double metres)
    {
        Vec2 before = line[Math.Max(index - 1, 0)];
        Vec2 after = line[Math.Min(index + 1, line.Length - 1)];
        return line[index] + (after - before).Unit.Inward * metres;
    }

    /// <summary>Two triangles that face up, from four corners in the order of <see cref="Rings.Rectangle"/>.</summary>
    static Vec3[] Quad(Vec3 a, Vec3 b, Vec3 c, Vec3 d) => [a, c, b, a, d, c];

    /// <summary>Two triangles for each cell of a grid, as indices of its corners, which are listed by rows.</summary>
    static int[] GridTriangles(int columns, int rows)
    {
        int stride = columns + 1;
        int[] fromFirstCorner = [0, stride + 1, 1, 0, stride, stride + 1];
        var indices = new List<int>(fromFirstCorner.Length * columns * rows);
        for (int z = 0; z < rows; z++)
        {
            for (int x = 0; x < columns; x++)
            {
                foreach (int offset in fromFirstCorner)
                    indices.Add(z * stride + x + offset);
            }
        }
        return [.. indices];
    }

    TerrainCorner CornerAt(Vec2 point, double step, Vec2 origin)
    {
        Vec2 rise = scenery.Rise(point, step);
        Vec3 position = (point - origin).AtHeight(scenery.At(point).Height);
        // A light patch of snow can be brighter than white, which glTF does not allow.
        Vec3 tint = Vec3.Min(scenery.ColourAt(point, rise).Linear, new Vec3(1, 1, 1));
        return new TerrainCorner(position, NormalOf(rise), tint);
    }

    readonly record struct TerrainCorner(Vec3 At, Vec3 Normal, Vec3 Tint);
}
