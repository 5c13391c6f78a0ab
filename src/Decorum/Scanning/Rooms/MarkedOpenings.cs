namespace Decorum.Scanning;

/// <summary>Obeys the marks of doors, windows and entrances, and gives volumes their gates.</summary>
internal sealed class MarkedOpenings(IReadOnlyList<LevelMark> marks, ScanWarnings warnings)
{
    /// <summary>Metres within which a marked door or window is on a wall, and an entrance at a door.</summary>
    const double WallReach = 0.5;

    const double EntranceReach = 3;

    /// <summary>An entrance's mark is up to these metres above its floor, or a step below it.</summary>
    const double HighestEntrance = 2.2;

    /// <summary>What is only guessed to be a door or a pane is no more metres in front of its wall.</summary>
    const double MostProud = 0.06;

    /// <summary>
    /// A guessed door ends this many metres under the ceiling. A slab that does not is a piece of wall.
    /// </summary>
    const double LeastLintel = 0.15;

    /// <summary>The cosine within which a leaf or a pane is in line with its wall.</summary>
    const double InLine = 0.97;

    /// <summary>Panes that are no more metres apart are one window, and a window is at least this large.</summary>
    const double Mullion = 0.2;

    /// <summary>The metres of the way into a volume from each side that has no wall.</summary>
    const double GateWidth = 1.4;

    public void Add(List<FoundRoom> rooms)
    {
        foreach (FoundRoom room in rooms.Where(room => room.Chamber.Volume is not null))
            NarrowWays(room);
        var index = new RoomIndex(rooms);
        foreach (LevelMark mark in Of(MarkKind.Door))
        {
            List<FoundRoom> near = index.Near(mark.At.Flat, WallReach, RoomIndex.AStepFrom(mark.Box.Low));
            CheckUsed(mark, near.FindAll(room => TryAddDoor(room, mark)));
        }
        foreach (LevelMark mark in Of(MarkKind.Window))
        {
            var levels = new Interval(mark.Box.Low - Elevation.Highest, mark.Box.High);
            List<FoundRoom> near = index.Near(mark.At.Flat, WallReach + mark.Size.Flat.Length / 2, levels);
            CheckUsed(mark, near.FindAll(room => AddWindows(room, mark) > 0));
        }
    }

    /// <summary>Tags the way that is nearest to each entrance mark.</summary>
    public void TagEntrances(List<FoundRoom> rooms)
    {
        var index = new RoomIndex(rooms);
        foreach (LevelMark mark in Of(MarkKind.Entrance))
        {
            var levels = new Interval(mark.At.Y - HighestEntrance, mark.At.Y + WallPatch.HighestThreshold);
            var (room, way) = index
                .Near(mark.At.Flat, EntranceReach, levels)
                .SelectMany(room => room.Sightings.Select(way => (Room: room, Way: way)))
                .Where(side => side.Way.Opening.IsWay && DistanceTo(side.Way) <= EntranceReach)
                .OrderBy(side => DistanceTo(side.Way))
                .FirstOrDefault();
            if (room is not null)
                room.Change(way, way.Opening with { Tags = [WayTags.Entrance] });
            else if (!mark.IsGuess)
                warnings.Add(
                    mark,
                    Invariant($"is an entrance, but no door is within {EntranceReach} m of it. Move it to one.")
                );

            double DistanceTo(Sighting door) => Rings.Distance(door.Opening.From, door.Opening.To, mark.At.Flat);
        }
    }

    /// <summary>A yard that is open all round would otherwise be kept clear all round.</summary>
    static void NarrowWays(FoundRoom room)
    {
        foreach (
            Sighting way in room.Sightings.FindAll(way =>
                way.Opening is { Kind: OpeningKind.Passage, Width: > GateWidth }
            )
        )
        {
            Vec2 half = (way.Opening.To - way.Opening.From).Unit * (GateWidth / 2);
            Vec2 middle = way.Opening.Middle;
            room.Change(way, way.Opening with { From = (middle - half).Rounded, To = (middle + half).Rounded });
        }
    }

    /// <summary>What a mark covers of each edge that it lies along.</summary>
    static IEnumerable<Opening> OnWalls(FoundRoom room, LevelMark mark, OpeningKind kind)
    {
        Box box = mark.Box;
        Vec2 half = box.HalfWidth >= box.HalfDepth ? box.Forward.Right * box.HalfWidth : box.Forward * box.HalfDepth;
        double sill = kind == OpeningKind.Window ? Math.Max(0, box.Low - room.Chamber.Level) : 0;
        double top = Math.Min(box.High - room.Chamber.Level, room.Chamber.Height);
        foreach (WallLine edge in room.Edges.Where(edge => Math.Abs(edge.Along.Dot(half.Unit)) > InLine))
        {
            double before = edge.Along.Cross(box.Centre - edge.From);
            Vec2 from = Rings.Nearest(edge.From, edge.To, box.Centre - edge.Along * half.Length).Rounded;
            Vec2 to = Rings.Nearest(edge.From, edge.To, box.Centre + edge.Along * half.Length).Rounded;
            bool isInWall = before >= -WallReach && before <= (mark.IsGuess ? MostProud : WallReach);
            if (isInWall && Math.Min((to - from).Length, top - sill) >= Mullion)
                yield return new Opening(kind, from, to) { Sill = Portable.Round(sill), Top = Portable.Round(top) };
        }
    }

    static bool TryAddDoor(FoundRoom room, LevelMark mark)
    {
        double width = Math.Max(mark.Size.X, mark.Size.Z);
        if (OnWalls(room, mark, OpeningKind.Door).FirstOrDefault(door => door.Width >= width / 2) is not { } door)
            return false;
        if (mark.IsGuess && !IsDoorHigh(door, room.Chamber))
            return false;
        int same = room.Sightings.FindIndex(seen => seen.Opening.IsWay && Share(seen.Opening, door) > door.Width / 2);
        if (same < 0)
            room.Sightings.Add(new Sighting(door) { IsMarked = true });
        else
            room.Sightings[same] = room.Sightings[same] with { IsMarked = true };
        return true;
    }

    static bool IsDoorHigh(Opening door, Chamber chamber)
    {
        double wall = chamber.IsRoofed ? chamber.Height : chamber.WallHeight;
        return door.Top <= wall - LeastLintel;
    }

    /// <summary>A pane joins any window that it touches, and the glass in a door is part of that door.</summary>
    static int AddWindows(FoundRoom room, LevelMark mark)
    {
        Opening[] panes = [.. OnWalls(room, mark, OpeningKind.Window)];
        room.Sightings.RemoveAll(door => Array.Exists(panes, pane => IsOnlyGlass(door, pane)));
        foreach (Opening pane in panes.Where(pane => !room.Sightings.Exists(way => IsGlassOf(way.Opening, pane))))
        {
            List<Sighting> touching = room.Sightings.FindAll(seen => !seen.Opening.IsWay && Touch(seen.Opening, pane));
            room.Sightings.RemoveAll(touching.Contains);
            room.Sightings.Add(new Sighting(touching.Select(seen => seen.Opening).Aggregate(pane, Joined)));
        }
        return panes.Length;
    }

    /// <summary>What was taken for a shut door is one pane, too wide to be a leaf.</summary>
    static bool IsOnlyGlass(Sighting door, Opening pane) =>
        door is { LeafDepth: not null, IsMarked: false }
        && Share(door.Opening, pane) > Cut.DoorWidth
        && pane.Sill < door.Opening.Top / 2;

    static bool IsGlassOf(Opening way, Opening pane) =>
        way.IsWay && pane.Sill < way.Top && Share(way, pane) > pane.Width / 2;

    static bool Touch(Opening a, Opening b) =>
        Share(a, b) >= -Mullion && a.Sill <= b.Top + Mullion && b.Sill <= a.Top + Mullion;

    /// <summary>The metres of one wall that two openings have in common; less than 0 if they are apart.</summary>
    static double Share(Opening a, Opening b)
    {
        Vec2 along = (a.To - a.From).Unit;
        bool isOnOneWall =
            along.Dot((b.To - b.From).Unit) > InLine && Math.Abs(along.Cross(b.Middle - a.From)) < Elevation.ColumnStep;
        return isOnOneWall ? Doorways.SharedWidth(a, b) : double.NegativeInfinity;
    }

    static Opening Joined(Opening a, Opening b) =>
        a with
        {
            From = (b.From - a.From).Dot(a.To - a.From) < 0 ? b.From : a.From,
            To = (b.To - a.To).Dot(a.To - a.From) > 0 ? b.To : a.To,
            Sill = Math.Min(a.Sill, b.Sill),
            Top = Math.Max(a.Top, b.Top),
        };

    void CheckUsed(LevelMark mark, List<FoundRoom> rooms)
    {
        if (rooms.Count == 0 && !mark.IsGuess)
            warnings.Add(
                mark,
                "is in no room's wall, and has no effect. Put it in line with one, and a door on the floor."
            );
    }

    IEnumerable<LevelMark> Of(MarkKind kind) => marks.Where(mark => mark.Kind == kind);
}
