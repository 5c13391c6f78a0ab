namespace Decorum.Formats.Levels;

/// <summary>Dungeons from Watabou's One Page Dungeon, whose cells are five feet across.</summary>
internal static class WatabouPlan
{
    const double Cell = 1.524,
        Height = 3.2,
        ColumnRadius = 0.25;
    const int Far = 10_000,
        MostCells = 1_000_000;

    public static Plan Read(Node root)
    {
        var level = new GridLevel(Cell, root.Source);
        foreach (Node door in root.All("doors"))
        {
            // Open, narrow and stair cells have no leaf.
            int type = door["type"]?.Whole(0, 99) ?? 1;
            (int X, int Z) facing = (door.Need("dir").Need("x").Whole(-1, 1), door.Need("dir").Need("y").Whole(-1, 1));
            level.Doors[Corner(door)] =
                Math.Abs(facing.X + facing.Z) == 1
                    ? new GridDoor(
                        facing,
                        type is 0 or 2 or 3 or 8 or 9 ? OpeningKind.Passage : OpeningKind.Door,
                        type == 3 && Corner(door) == (0, 0)
                    )
                    : throw door.Need("dir").Expected("a step of one cell along x or y");
        }
        Vec2[] columns = [.. root.All("columns").Select(column => column.Point * Cell)];
        int number = 0;
        foreach (Node rect in root.All("rects"))
        {
            var ((x, z), width, depth) = (Corner(rect), rect.Need("w").Whole(1, 300), rect.Need("h").Whole(1, 300));
            (int, int)[] cells = [.. Enumerable.Range(0, width * depth).Select(i => (x + i % width, z + i / width))];
            level.Floor.UnionWith(
                level.Floor.Count < MostCells
                    ? cells
                    : throw rect.Error(Invariant($"the dungeon has over {MostCells} cells. Split it."))
            );
            if (width < 2 || depth < 2)
                continue;
            Vec2 min = new Vec2(x, z) * Cell,
                max = new Vec2(x + width, z + depth) * Cell;
            Vec2[] outline =
                rect["rotunda"]?.Flag == true ? Rotunda(min, max, level.Doors.Keys) : Rings.Rectangle(min, max);
            level.AddRoom(
                cells,
                new Room(Invariant($"room-{++number}"), null, outline)
                {
                    Source = rect.Source,
                    Holes =
                    [
                        .. columns
                            .Where(at =>
                                Rings.Contains(outline, at)
                                && Rings
                                    .Edges(outline)
                                    .All(edge => Rings.Distance(edge.From, edge.To, at) > ColumnRadius + 0.1)
                            )
                            .Distinct()
                            .Select(at => Rings.Ellipse(at, new Vec2(ColumnRadius, ColumnRadius), 8)),
                    ],
                }
            );
        }
        return level.Floor.Count > 0
            ? new Plan([
                .. level
                    .Finish()
                    .Select(room => room with { Height = Height, Salt = Draws.Hash(root["title"]?.Text ?? "") }),
            ])
            {
                WallThickness = 0.2,
            }
            : throw root.Error("this dungeon has no \"rects\". Export it again as JSON.");
    }

    static (int, int) Corner(Node node) => (node.Need("x").Whole(-Far, Far), node.Need("y").Whole(-Far, Far));

    /// <summary>A circle, with a flat where each door's cell meets it.</summary>
    static Vec2[] Rotunda(Vec2 min, Vec2 max, IEnumerable<(int X, int Z)> doors)
    {
        Vec2 centre = (min + max) / 2,
            radii = (max - min) / 2;
        List<Vec2> corners = [.. Rings.Ellipse(centre, radii, radii.X < 3 ? 24 : 32)];
        foreach (Vec2 cell in doors.Select(door => new Vec2(door.X + 0.5, door.Z + 0.5) * Cell))
        {
            Vec2 on = Vec2.Max(min, Vec2.Min(max, cell)),
                across = (cell - on).Right;
            if (Math.Abs(across.Length - Cell / 2) > 0.01)
                continue;
            corners.RemoveAll(corner =>
                (corner - centre).Dot(cell - on) > 0 && Math.Abs((corner - on).Dot(across.Unit)) < Cell / 2 + 0.3
            );
            corners.AddRange([on + across, on - across]);
        }
        return [.. corners.OrderBy(corner => (corner - centre).Heading)];
    }
}
