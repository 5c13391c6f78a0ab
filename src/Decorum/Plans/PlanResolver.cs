namespace Decorum.Plans;

/// <summary>
/// Turns a plan as it was drawn into rooms that stand alone: walls set back, and every opening on its final wall.
/// </summary>
internal static class PlanResolver
{
    /// <summary>A thicker wall was probably given in centimetres.</summary>
    const double ThickestWall = 2;

    public static Room[] Resolve(Plan plan)
    {
        Check(plan);
        Stair[] stairs = Stairs.Resolve(plan);
        Room[] drawn = [.. plan.Rooms.Select(room => AsDrawn(room, stairs, plan.IsBuilt))];
        List<Room>[] neighbours = Neighbours(drawn, plan.WallThickness + Openings.Snap);
        Room[] resolved = [.. drawn.Select((room, i) => Stairs.Attach(Resolve(room, neighbours[i], plan), stairs))];
        return resolved.Length == 1 ? resolved : DoorSides.Share(resolved);
    }

    /// <summary>
    /// For each room, the rooms on its storey that come within a distance of its bounds, in plan order.
    /// </summary>
    public static List<Room>[] Neighbours(IReadOnlyList<Room> rooms, double distance)
    {
        Rect[] bounds = [.. rooms.Select(room => Rect.Of(room.Outline))];
        List<int>[] near = [.. rooms.Select(_ => new List<int>())];

        // In order along X, each room is compared only with those that start before it ends.
        int[] alongX = [.. Enumerable.Range(0, rooms.Count).OrderBy(room => bounds[room].Min.X)];
        for (int i = 0; i < alongX.Length; i++)
        {
            int a = alongX[i];
            double end = bounds[a].Max.X + distance;
            for (int j = i + 1; j < alongX.Length && bounds[alongX[j]].Min.X <= end; j++)
            {
                int b = alongX[j];
                bool apartInZ =
                    bounds[b].Min.Z > bounds[a].Max.Z + distance || bounds[a].Min.Z > bounds[b].Max.Z + distance;
                if (apartInZ || !rooms[a].SharesHeightWith(rooms[b]))
                    continue;
                near[a].Add(b);
                near[b].Add(a);
            }
        }
        return [.. near.Select(list => list.OrderBy(room => room).Select(room => rooms[room]).ToList())];
    }

    /// <summary>A hole in a built floor is really there, though it be larger than the stair in it.</summary>
    static Room AsDrawn(Room room, Stair[] stairs, bool isBuilt) =>
        Outlines.Standard(WayNames.Name(isBuilt ? room : Stairs.WithoutWells(room, stairs)));

    static void Check(Plan plan)
    {
        if (plan.WallThickness is not (>= 0 and <= ThickestWall))
        {
            throw new DecorumException(
                Invariant($"a wall thickness of {plan.WallThickness} is not between 0 and {ThickestWall} metres.")
            );
        }

        var ids = new HashSet<string>();
        foreach (Room room in plan.Rooms)
        {
            if (!ids.Add(room.Id))
                throw room.Error("another room has this id. Give each room its own.");
        }
    }

    static Room Resolve(Room drawn, List<Room> neighbours, Plan plan)
    {
        Room setBack = SharedWalls.SetBack(drawn, neighbours, plan.WallThickness / 2);
        Room opened = Openings.Attach(setBack, drawn, neighbours, plan.WallThickness);
        return opened with
        {
            Style = [.. drawn.Style.Concat(plan.Style).Distinct()],
            Clutter = drawn.Clutter ?? plan.Clutter,
            Disorder = drawn.Disorder ?? plan.Disorder,
            Camera = drawn.Camera ?? plan.Camera,
            CharacterRadius = plan.CharacterRadius,
            IsBuilt = plan.IsBuilt,
        };
    }
}
