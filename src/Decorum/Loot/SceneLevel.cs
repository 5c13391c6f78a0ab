namespace Decorum.Loot;

/// <summary>Makes a level of rooms and their furniture.</summary>
internal static class SceneLevel
{
    /// <summary>Furniture that reaches this high blocks sight.</summary>
    public const double EyeHeight = 1.5;

    public static Level Of(Room[] all, double wall, Scene? scene, double? floor)
    {
        double height = floor ?? all.Select(room => room.Floor).DefaultIfEmpty().Min();
        Room[] rooms = [.. all.Where(room => OnStorey(room, height))];
        if (rooms.Length == 0)
            throw new DecorumException(
                Invariant(
                    $"no room has its floor at {height} m. The floors are at {string.Join(", ", all.Select(room => Invariant($"{room.Floor}")).Distinct())}."
                )
            );
        List<Room>[] near = PlanResolver.Neighbours(rooms, wall + Openings.Snap);
        // Walls of no thickness are given a little, or the rooms would melt into one.
        List<IReadOnlyList<Vec2>> floors =
        [
            .. rooms.SelectMany(room =>
                wall > 0.01
                    ? room.AllRings
                    : Areas.RingsOf(
                        Areas.Shrink(
                            Areas.Of([
                                [.. room.AllRings],
                            ]),
                            0.001
                        )
                    )
            ),
        ];
        floors.AddRange(
            rooms.SelectMany(
                (room, i) => room.Openings.Where(way => way.IsWay).SelectMany(way => Thresholds(way, near[i], wall))
            )
        );
        HashSet<string?> ids = [.. rooms.Select(room => room.Id)];
        Item[] items =
        [
            .. (scene?.Items ?? []).Where(item =>
                ids.Contains(item.Room)
                && item.Mount != Mount.Surface
                && item.WorldBounds is var box
                && box.Min.Y < height + Site.HeadHeight
                && box.Max.Y > height + Body.StepHeight
            ),
        ];
        return new Level(
            Areas.Subtract(
                floors,
                items
                    .Where(item => BlocksSight(item, height))
                    .Select(item => Footprint(item, Bounds.Standing(item.Prop.Size)))
            ),
            Areas.Subtract(
                floors,
                items.SelectMany(item => new Body(item.Prop, 0).Footprint.Select(box => Footprint(item, box)))
            )
        )
        {
            Floor = height,
            Scene = scene,
        };
    }

    public static bool OnStorey(Room room, double floor) => Math.Abs(room.Floor - floor) < 0.5;

    /// <summary>A lamp or a coat stand is tall, and hides nothing.</summary>
    public static bool BlocksSight(Item item, double floor) =>
        item.Mount == Mount.Floor
        && item.WorldBounds.Max.Y >= floor + EyeHeight
        && Math.Max(item.Prop.Size.X, item.Prop.Size.Z) >= 0.55;

    /// <summary>The floor through the wall, from an opening to its twin in the next room.</summary>
    static IEnumerable<Vec2[]> Thresholds(Opening way, List<Room> neighbours, double wall)
    {
        Vec2 along = (way.To - way.From).Unit,
            outward = -along.Inward;
        foreach (
            Opening twin in neighbours
                .SelectMany(room => room.Openings)
                .Where(other => other.IsWay && (other.To - other.From).Dot(along) < 0)
        )
        {
            double depth = (twin.Middle - way.Middle).Dot(outward),
                start = Math.Max(0, (twin.To - way.From).Dot(along)),
                end = Math.Min(way.Width, (twin.From - way.From).Dot(along));
            Vec2 from = way.From + along * start,
                to = way.From + along * end;
            if (depth > -0.01 && depth < wall + Openings.Snap + 0.01 && end > start)
                yield return
                [
                    from + outward * (depth + 0.03),
                    to + outward * (depth + 0.03),
                    to - outward * 0.03,
                    from - outward * 0.03,
                ];
        }
    }

    static Vec2[] Footprint(Item item, Bounds box)
    {
        // A toppled item stands on another face, so the widest is taken.
        int[][] faces =
        [
            [0, 1, 5, 4],
            [0, 1, 3, 2],
            [0, 2, 6, 4],
        ];
        Vec2[] ring = faces
            .Select(face => face.Select(corner => item.ToWorld(box.Corner(corner)).Flat).ToArray())
            .OrderByDescending(face => Math.Abs(Rings.SignedArea(face)))
            .First();
        return Rings.SignedArea(ring) > 0 ? ring : [.. Enumerable.Reverse(ring)];
    }
}
