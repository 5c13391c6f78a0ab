namespace Decorum.Tests;

/// <summary>Sight by brute force: every ray against every wall, from closely spaced eyes. It uses nothing of the product.</summary>
sealed class Rays((double X, double Z)[][] rings)
{
    readonly ((double X, double Z) A, (double X, double Z) B)[] walls =
    [
        .. rings.SelectMany(ring => ring.Select((from, i) => (from, ring[(i + 1) % ring.Length]))),
    ];

    /// <summary>Only the walls that come within some distance of a point.</summary>
    public Rays Near((double X, double Z) point, double within) =>
        new([.. walls.Where(wall => Distance(wall, point) <= within).Select(wall => new[] { wall.A, wall.B })]);

    public double ToWall((double X, double Z) point) => walls.Min(wall => Distance(wall, point));

    public bool Inside((double X, double Z) p) =>
        walls.Count(w => w.A.Z > p.Z != w.B.Z > p.Z && p.X < w.A.X + (p.Z - w.A.Z) / (w.B.Z - w.A.Z) * (w.B.X - w.A.X))
            % 2
        == 1;

    public bool Clear((double X, double Z) from, (double X, double Z) to) =>
        !Array.Exists(walls, w =>
            Turn(from, to, w.A) * Turn(from, to, w.B) <= 0 && Turn(w.A, w.B, from) * Turn(w.A, w.B, to) < 0
        );

    /// <summary>Whether an eye that walks a path, facing forward and turning the short way at each corner, ever sees a point.</summary>
    public bool Sees((double X, double Z)[] path, (double X, double Z) point, double fov, double range)
    {
        for (int i = 1; i < path.Length; i++)
        {
            double heading = Heading(path[i - 1], path[i]),
                length = double.Hypot(path[i].X - path[i - 1].X, path[i].Z - path[i - 1].Z);
            for (int step = 0, steps = (int)(length / 0.05) + 1; step <= steps; step++)
            {
                if (
                    Looks(
                        (
                            path[i - 1].X + (path[i].X - path[i - 1].X) * step / steps,
                            path[i - 1].Z + (path[i].Z - path[i - 1].Z) * step / steps
                        ),
                        heading
                    )
                )
                    return true;
            }
            double turn = i + 1 < path.Length ? Math.IEEERemainder(Heading(path[i], path[i + 1]) - heading, 360) : 0;
            if (Enumerable.Range(0, 90).Any(step => Looks(path[i], heading + turn * step / 89)))
                return true;
        }
        return false;

        bool Looks((double X, double Z) eye, double heading) =>
            double.Hypot(point.X - eye.X, point.Z - eye.Z) <= range
            && Math.Abs(Math.IEEERemainder(Heading(eye, point) - heading, 360)) <= fov / 2
            && Clear(eye, point);
    }

    /// <summary>What is wrong with a loot.json: an item whose "seenBy" is not who sees it, or a path that goes too near a wall.</summary>
    public IEnumerable<string> Faults(System.Text.Json.Nodes.JsonNode loot)
    {
        double fov = (double)loot["view"]["fov"],
            range = (double)loot["view"]["range"];
        var paths = loot["paths"]
            .AsArray()
            .Select(path =>
                (
                    Id: (string)path["id"],
                    Points: path["points"]
                        .AsArray()
                        .Select(point => (X: (double)point[0], Z: (double)point[1]))
                        .ToArray()
                )
            )
            .ToList();
        foreach (var item in loot["items"].AsArray())
        {
            (double, double) at = ((double)item["position"][0], (double)item["position"][2]);
            Rays near = Near(at, range);
            string[] viewers = [.. paths.Where(path => near.Sees(path.Points, at, fov, range)).Select(path => path.Id)];
            if (!viewers.SequenceEqual(item["seenBy"].AsArray().Select(id => (string)id)))
                yield return $"{item["id"]} is seen by [{string.Join(", ", viewers)}]";
        }
        foreach (var (id, points) in paths.Where(path => loot["paths"][0]["players"] is null))
        {
            if (
                points
                    .Skip(1)
                    .Where(
                        (to, i) =>
                            !Clear(points[i], to)
                            || ToWall(to) < (double)loot["characterRadius"]
                            || Array.Exists(walls, wall =>
                                Distance((points[i], to), wall.A) < (double)loot["characterRadius"]
                            )
                    )
                    .Any()
            )
                yield return $"{id} goes too near a wall";
        }
    }

    static double Heading((double X, double Z) from, (double X, double Z) to) =>
        Math.Atan2(to.Z - from.Z, to.X - from.X) * 180 / Math.PI;

    static double Turn((double X, double Z) a, (double X, double Z) b, (double X, double Z) c) =>
        Math.Sign((b.X - a.X) * (c.Z - a.Z) - (b.Z - a.Z) * (c.X - a.X));

    static double Distance(((double X, double Z) A, (double X, double Z) B) wall, (double X, double Z) p)
    {
        double x = wall.B.X - wall.A.X,
            z = wall.B.Z - wall.A.Z,
            t = x == 0 && z == 0
                ? 0
                : Math.Clamp(((p.X - wall.A.X) * x + (p.Z - wall.A.Z) * z) / (x * x + z * z), 0, 1);
        return double.Hypot(wall.A.X + t * x - p.X, wall.A.Z + t * z - p.Z);
    }

    public static Rays OfGeoJson(string path) =>
        new([
            .. System
                .Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(path))["geometry"]["coordinates"]
                .AsArray()
                .Select(ring => ring.AsArray().Skip(1).Select(point => ((double)point[0], (double)point[1])).ToArray()),
        ]);

    /// <summary>The walls of a scene.json, open at its doors, and its furniture of at least 1.5 m by 0.55 m.</summary>
    public static Rays OfScene(string path)
    {
        var scene = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(path));
        var rings = new List<(double X, double Z)[]>();
        foreach (var room in scene["rooms"].AsArray())
        {
            var doors = room["openings"]
                .AsArray()
                .Where(gap => (string)gap["kind"] != "window")
                .Select(gap => (From: Point(gap["from"]), To: Point(gap["to"])))
                .ToList();
            foreach (
                var ring in room["holes"]
                    .AsArray()
                    .Append(room["outline"])
                    .Select(ring => ring.AsArray().Select(Point).ToArray())
            )
            {
                foreach (var (from, to) in ring.Select((from, i) => (from, ring[(i + 1) % ring.Length])))
                {
                    (double X, double Z)[] stops =
                    [
                        from,
                        .. doors
                            .Where(door => Distance((from, to), door.From) + Distance((from, to), door.To) < 0.01)
                            .SelectMany(door => new[] { door.From, door.To })
                            .OrderBy(end => double.Hypot(end.X - from.X, end.Z - from.Z)),
                        to,
                    ];
                    rings.AddRange(stops.Chunk(2));
                }
            }
        }
        foreach (var item in scene["items"].AsArray().Where(item => (string)item["mount"] == "floor"))
        {
            var size = scene["props"]
                .AsArray()
                .First(prop =>
                    (string)prop["name"] == (string)item["prop"]
                    && (string)prop["variation"] == (string)item["variation"]
                )["size"];
            double yaw = 2 * Math.Atan2((double)item["rotation"][1], (double)item["rotation"][3]),
                x = (double)size[0] / 2,
                z = (double)size[2] / 2;
            if ((double)size[1] >= 1.5 && Math.Max(x, z) >= 0.275)
                rings.Add([
                    .. new[] { (-x, -z), (x, -z), (x, z), (-x, z) }.Select(c =>
                        (
                            (double)item["position"][0] + c.Item1 * Math.Cos(yaw) + c.Item2 * Math.Sin(yaw),
                            (double)item["position"][2] - c.Item1 * Math.Sin(yaw) + c.Item2 * Math.Cos(yaw)
                        )
                    ),
                ]);
        }
        return new Rays([.. rings]);

        static (double X, double Z) Point(System.Text.Json.Nodes.JsonNode point) =>
            ((double)point[0], (double)point[1]);
    }
}
