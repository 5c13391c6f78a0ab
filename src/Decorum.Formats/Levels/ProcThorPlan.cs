namespace Decorum.Formats.Levels;

/// <summary>ProcTHOR houses. They are left-handed, so z is negated, and their own furniture is ignored.</summary>
internal static class ProcThorPlan
{
    public static Plan Read(Node root)
    {
        ILookup<string, Node> walls = root.All("walls").ToLookup(wall => wall.Need("id").Text),
            wallsByRoom = root.All("walls").ToLookup(wall => wall["roomId"]?.Text ?? "");
        ILookup<string, Opening> openings = root.All("doors")
            .Select(door =>
                Hole(
                    door,
                    walls,
                    door["assetId"]?.Text.StartsWith("Doorframe", StringComparison.Ordinal) == true
                        ? OpeningKind.Passage
                        : OpeningKind.Door
                )
            )
            .Concat(root.All("windows").Select(window => Hole(window, walls, OpeningKind.Window)))
            .ToLookup(hole => hole.Room, hole => hole.Opening);
        return new Plan([
            .. root.All("rooms")
                .Select(room =>
                {
                    string id = room.Need("id").Text;
                    double height = wallsByRoom[id]
                        .SelectMany(wall => wall.All("polygon"))
                        .Select(corner => corner.Need("y").Number)
                        .DefaultIfEmpty(2.6)
                        .Max();
                    IEnumerable<Opening> passages = wallsByRoom[id]
                        .Where(wall => wall["empty"]?.Flag == true)
                        .Select(wall => new Opening(OpeningKind.Passage, Ends(wall).From, Ends(wall).To)
                        {
                            Top = height,
                            Source = wall.Source,
                        });
                    return new Room(
                        id.Replace('|', '-'),
                        room["roomType"]?.Text,
                        [.. room.All("floorPolygon").Select(Point)]
                    )
                    {
                        Source = room.Source,
                        Salt = Draws.Hash(
                            JsonText.List(room.All("floorPolygon").Select(Point), JsonText.Point)
                                + JsonText.Number(height)
                        ),
                        Height = Portable.Round(height),
                        Openings = [.. openings[id], .. passages],
                    };
                }),
        ]);
    }

    static Vec2 Point(Node corner) => new(corner.Need("x").Number, 0 - corner.Need("z").Number);

    static (Vec2 From, Vec2 To) Ends(Node wall) =>
        wall.All("polygon") is [var from, var to, ..]
            ? (Point(from), Point(to))
            : throw wall.Error("a wall needs the corners of its \"polygon\".");

    static (string Room, Opening Opening) Hole(Node node, ILookup<string, Node> walls, OpeningKind kind)
    {
        Node wall = walls[node.Need("wall0").Text].FirstOrDefault()
            ?? throw node.Need("wall0")
                .Error($"no wall has the id \"{node.Need("wall0").Text}\". Export the house again.");
        if (node.All("holePolygon") is not [var low, .., var high])
            throw node.Error("a door or window needs the two corners of its \"holePolygon\".");
        var (from, to) = Ends(wall);
        return (
            wall.Need("roomId").Text,
            new Opening(
                kind,
                from + (to - from).Unit * low.Need("x").Number,
                from + (to - from).Unit * high.Need("x").Number
            )
            {
                Sill = kind == OpeningKind.Window ? Portable.Round(low.Need("y").Number) : 0,
                Top = Portable.Round(high.Need("y").Number),
                IsEntrance = kind != OpeningKind.Window && node["wall1"]?.Text.Contains("exterior") == true,
                Source = node.Source,
            }
        );
    }
}
