using System.Text.Json.Nodes;
using Spot = (double X, double Z);

namespace Decorum.Tests;

/// <summary>
/// Sight by brute force: every ray against every wall, from closely spaced eyes. It uses nothing of the product.
/// </summary>
sealed class Rays(Spot[][] rings)
{
    /// <summary>Metres between the eyes along a path.</summary>
    const double EyeSpacing = 0.05;
    const int LooksPerTurn = 90;

    // The least height and width of furniture that hides what is behind it.
    const double ScreenHeight = 1.5;
    const double ScreenWidth = 0.55;

    readonly (Spot A, Spot B)[] walls = [.. rings.SelectMany(Edges)];

    /// <summary>Only the walls that come within some distance of a point.</summary>
    public Rays Near(Spot point, double within) =>
        new([.. walls.Where(wall => Distance(wall, point) <= within).Select(wall => new[] { wall.A, wall.B })]);

    public double ToWall(Spot point) => walls.Min(wall => Distance(wall, point));

    /// <summary>A point is inside if a ray from it towards +X crosses an odd number of walls.</summary>
    public bool Inside(Spot point)
    {
        return walls.Count(wall => IsCrossed(wall.A, wall.B)) % 2 == 1;

        bool IsCrossed(Spot a, Spot b)
        {
            bool straddles = a.Z > point.Z != b.Z > point.Z;
            return straddles && point.X < a.X + (point.Z - a.Z) / (b.Z - a.Z) * (b.X - a.X);
        }
    }

    public bool Clear(Spot from, Spot to)
    {
        return !Array.Exists(walls, wall => Blocks(wall.A, wall.B));

        // The ends of each lie on either side of the other.
        bool Blocks(Spot a, Spot b) =>
            Turn(from, to, a) * Turn(from, to, b) <= 0 && Turn(a, b, from) * Turn(a, b, to) < 0;
    }

    /// <summary>
    /// Whether an eye that walks a path, facing forward and turning the short way at each corner, ever sees a point.
    /// </summary>
    public bool Sees(Spot[] path, Spot point, double fov, double range)
    {
        for (int i = 1; i < path.Length; i++)
        {
            Spot from = path[i - 1];
            Spot to = path[i];
            double heading = Heading(from, to);
            int steps = (int)(Apart(from, to) / EyeSpacing) + 1;
            for (int step = 0; step <= steps; step++)
            {
                Spot eye = (from.X + (to.X - from.X) * step / steps, from.Z + (to.Z - from.Z) * step / steps);
                if (Looks(eye, heading))
                    return true;
            }
            double turn = i + 1 < path.Length ? Math.IEEERemainder(Heading(to, path[i + 1]) - heading, 360) : 0;
            if (Enumerable.Range(0, LooksPerTurn).Any(step => Looks(to, heading + turn * step / (LooksPerTurn - 1))))
                return true;
        }
        return false;

        bool Looks(Spot eye, double heading) =>
            Apart(eye, point) <= range
            && Math.Abs(Math.IEEERemainder(Heading(eye, point) - heading, 360)) <= fov / 2
            && Clear(eye, point);
    }

    /// <summary>
    /// What is wrong with a loot.json: an item whose "seenBy" is not who sees it, or a path that goes too near a wall.
    /// </summary>
    public IEnumerable<string> Faults(JsonNode loot)
    {
        double fov = (double)loot["view"]["fov"];
        double range = (double)loot["view"]["range"];
        var paths = loot["paths"]
            .AsArray()
            .Select(path => (Id: (string)path["id"], Points: Points(path["points"])))
            .ToList();
        foreach (var item in loot["items"].AsArray())
        {
            Spot at = PositionOf(item);
            Rays near = Near(at, range);
            string[] viewers = [.. paths.Where(path => near.Sees(path.Points, at, fov, range)).Select(path => path.Id)];
            if (!viewers.SequenceEqual(item["seenBy"].AsArray().Select(id => (string)id)))
                yield return $"{item["id"]} is seen by [{string.Join(", ", viewers)}]";
        }
        // Paths that come from players go where the players went.
        foreach (var (id, points) in paths.Where(path => loot["paths"][0]["players"] is null))
        {
            double radius = (double)loot["characterRadius"];
            if (points.Zip(points.Skip(1)).Any(leg => IsTooNear(leg.First, leg.Second, radius)))
                yield return $"{id} goes too near a wall";
        }
    }

    bool IsTooNear(Spot from, Spot to, double radius) =>
        !Clear(from, to) || ToWall(to) < radius || Array.Exists(walls, wall => Distance((from, to), wall.A) < radius);

    static IEnumerable<(Spot From, Spot To)> Edges(Spot[] ring) =>
        ring.Select((from, i) => (from, ring[(i + 1) % ring.Length]));

    static double Apart(Spot from, Spot to) => double.Hypot(to.X - from.X, to.Z - from.Z);

    static double Heading(Spot from, Spot to) => Math.Atan2(to.Z - from.Z, to.X - from.X) * 180 / Math.PI;

    static double Turn(Spot a, Spot b, Spot c) => Math.Sign((b.X - a.X) * (c.Z - a.Z) - (b.Z - a.Z) * (c.X - a.X));

    static double Distance((Spot A, Spot B) wall, Spot p)
    {
        double x = wall.B.X - wall.A.X;
        double z = wall.B.Z - wall.A.Z;
        double along = (p.X - wall.A.X) * x + (p.Z - wall.A.Z) * z;
        double t = x == 0 && z == 0 ? 0 : Math.Clamp(along / (x * x + z * z), 0, 1);
        return double.Hypot(wall.A.X + t * x - p.X, wall.A.Z + t * z - p.Z);
    }

    public static Rays OfGeoJson(string path)
    {
        JsonArray rings = JsonNode.Parse(File.ReadAllText(path))["geometry"]["coordinates"].AsArray();
        // A ring of GeoJSON has its first point twice.
        return new Rays([.. rings.Select(ring => Points(ring)[1..])]);
    }

    /// <summary>
    /// The walls of a scene.json, open at its doors, and the furniture that is large enough to hide things.
    /// </summary>
    public static Rays OfScene(string path)
    {
        JsonNode scene = JsonNode.Parse(File.ReadAllText(path));
        List<Spot[]> rings = [.. scene["rooms"].AsArray().SelectMany(WallsOf)];
        foreach (JsonNode item in scene["items"].AsArray().Where(item => (string)item["mount"] == "floor"))
        {
            JsonNode size = scene["props"].AsArray().First(prop => IsPropOf(item, prop))["size"];
            double width = (double)size[0];
            double depth = (double)size[2];
            if ((double)size[1] >= ScreenHeight && Math.Max(width, depth) >= ScreenWidth)
                rings.Add(Footprint(item, width / 2, depth / 2));
        }
        return new Rays([.. rings]);
    }

    /// <summary>The two ends of each stretch of wall between doors.</summary>
    static IEnumerable<Spot[]> WallsOf(JsonNode room)
    {
        var doors = room["openings"]
            .AsArray()
            .Where(gap => (string)gap["kind"] != "window")
            .Select(gap => (From: Point(gap["from"]), To: Point(gap["to"])))
            .ToList();
        IEnumerable<Spot[]> rings = room["holes"].AsArray().Append(room["outline"]).Select(Points);
        foreach (var (from, to) in rings.SelectMany(Edges))
        {
            IEnumerable<Spot> jambs = doors
                .Where(door => Distance((from, to), door.From) + Distance((from, to), door.To) < 0.01)
                .SelectMany(door => new[] { door.From, door.To })
                .OrderBy(jamb => Apart(from, jamb));
            Spot[] stops = [from, .. jambs, to];
            foreach (Spot[] stretch in stops.Chunk(2))
                yield return stretch;
        }
    }

    static bool IsPropOf(JsonNode item, JsonNode prop) =>
        (string)prop["name"] == (string)item["prop"] && (string)prop["variation"] == (string)item["variation"];

    static Spot[] Footprint(JsonNode item, double halfWidth, double halfDepth)
    {
        Spot at = PositionOf(item);
        double yaw = 2 * Math.Atan2((double)item["rotation"][1], (double)item["rotation"][3]);
        double cos = Math.Cos(yaw);
        double sin = Math.Sin(yaw);
        return
        [
            Corner(-halfWidth, -halfDepth),
            Corner(halfWidth, -halfDepth),
            Corner(halfWidth, halfDepth),
            Corner(-halfWidth, halfDepth),
        ];

        Spot Corner(double x, double z) => (at.X + x * cos + z * sin, at.Z - x * sin + z * cos);
    }

    static Spot PositionOf(JsonNode item) => ((double)item["position"][0], (double)item["position"][2]);

    static Spot Point(JsonNode point) => ((double)point[0], (double)point[1]);

    static Spot[] Points(JsonNode list) => [.. list.AsArray().Select(Point)];
}
