namespace Decorum.Scanning;

/// <summary>Matches the two sides of each door, and gives them one id.</summary>
internal sealed class Doorways(List<FoundRoom> rooms)
{
    /// <summary>The most metres between the two sides of one doorway.</summary>
    const double Deepest = 2.4;

    /// <summary>The most metres through a wall that has a door which is seen from one side only.</summary>
    const double ThickestWall = 1;

    /// <summary>With more metres than this between a recess and the next room, there is no leaf but a niche.</summary>
    const double ThickestLeaf = 0.25;

    /// <summary>The cosine within which two sides face each other.</summary>
    const double Opposed = -0.8;

    /// <summary>The two sides have at least this share of the narrower one's width in common.</summary>
    const double LeastShare = 0.5;

    /// <summary>Metres by which two sides may have passed each other, where there is no wall between them.</summary>
    const double Slack = 0.15;

    readonly RoomIndex index = new(rooms);

    /// <summary>
    /// Adds the far side of each shut door that is flush with the wall there, and drops those that are niches.
    /// </summary>
    public void CompleteShutDoors()
    {
        foreach (FoundRoom room in rooms)
        {
            foreach (
                Sighting door in room.Sightings.FindAll(door =>
                    door.LeafDepth is not null && !OtherSides(room, door).Any()
                )
            )
            {
                if (WallBehind(room, door.Opening) is not var (other, side))
                    continue;
                if (Behind(door.Opening, side.Middle) - door.LeafDepth > ThickestLeaf)
                    room.Sightings.Remove(door);
                else
                    other.Sightings.Add(new Sighting(side, LeafDepth: 0));
            }
        }
    }

    /// <summary>The rooms must have their ids.</summary>
    public void Name()
    {
        HashSet<string> taken = [];
        foreach (FoundRoom room in rooms)
        {
            for (int number = 0; number < room.Sightings.Count; number++)
            {
                Sighting way = room.Sightings[number];
                if (way.Opening.Id is not null)
                    continue;
                var (other, side) = OtherSides(room, way)
                    .Where(side => side.Way.Opening.Id is null)
                    .OrderByDescending(side => SharedWidth(way.Opening, side.Way.Opening))
                    .FirstOrDefault();
                if (other is null)
                    continue;
                string id = RoomIds.Unused($"{room.Id}-to-{other.Id}", taken);
                room.Change(way, way.Opening with { Id = id });
                other.Change(side, side.Opening with { Id = id });
            }
        }
    }

    /// <summary>Removes the narrow passages that lead to no room, such as those between a wall and a slope.</summary>
    public void RemoveChinks()
    {
        foreach (FoundRoom room in rooms)
        {
            List<Sighting> narrow = room.Sightings.FindAll(way =>
                way.Opening is { Kind: OpeningKind.Passage, Width: < Cut.DoorWidth }
            );
            room.Sightings.RemoveAll(narrow.FindAll(way => !OtherSides(room, way).Any()).Contains);
        }
    }

    /// <summary>The ways of other rooms that a way leads straight to. A wide one may lead to several.</summary>
    public IEnumerable<(FoundRoom Room, Sighting Way)> OtherSides(FoundRoom room, Sighting way)
    {
        Opening mine = way.Opening;
        var facing = index
            .Near(mine.Middle, Deepest + mine.Width / 2, RoomIndex.AStepFrom(room.Chamber.Level))
            .Where(other => other != room && mine.IsWay)
            .SelectMany(other => other.Sightings.Select(theirs => (Room: other, Way: theirs)))
            .Where(side => side.Way.Opening.IsWay && Face(mine, side.Way.Opening))
            .ToList();
        return facing.Where(side => !facing.Exists(nearer => Hides(nearer.Way.Opening, side.Way.Opening, mine)));
    }

    static bool Face(Opening mine, Opening theirs)
    {
        bool areOpposed = (mine.To - mine.From).Unit.Dot((theirs.To - theirs.From).Unit) < Opposed;
        double shared = SharedWidth(mine, theirs);
        return areOpposed
            && Behind(mine, theirs.Middle) is >= -Slack and <= Deepest
            && shared >= LeastShare * Math.Min(mine.Width, theirs.Width);
    }

    static bool Hides(Opening nearer, Opening farther, Opening from) =>
        Behind(from, nearer.Middle) < Behind(from, farther.Middle) - Slack && SharedWidth(nearer, farther) > 0;

    /// <summary>The metres along one opening that another spans too.</summary>
    public static double SharedWidth(Opening mine, Opening theirs)
    {
        Vec2 along = (mine.To - mine.From).Unit;
        double one = (theirs.From - mine.From).Dot(along);
        double other = (theirs.To - mine.From).Dot(along);
        return Math.Min(mine.Width, Math.Max(one, other)) - Math.Max(0, Math.Min(one, other));
    }

    /// <summary>How many metres behind an opening a point is.</summary>
    static double Behind(Opening opening, Vec2 point) => -(opening.To - opening.From).Unit.Cross(point - opening.From);

    /// <summary>
    /// The room on the other side of a door's wall, and the door as it would be on that room's outline.
    /// </summary>
    (FoundRoom Room, Opening Side)? WallBehind(FoundRoom room, Opening door)
    {
        foreach (FoundRoom other in index.Near(door.Middle, ThickestWall, RoomIndex.AStepFrom(room.Chamber.Level)))
        {
            foreach (WallLine edge in other.Edges.Where(_ => other != room))
            {
                Vec2 from = Rings.Nearest(edge.From, edge.To, door.To).Rounded;
                Vec2 to = Rings.Nearest(edge.From, edge.To, door.From).Rounded;
                Opening side = door with { From = from, To = to };
                bool isOpposed = edge.Along.Dot((door.To - door.From).Unit) < Opposed;
                if (
                    isOpposed
                    && side.Width >= LeastShare * door.Width
                    && Behind(door, side.Middle) is >= 0 and <= ThickestWall
                )
                    return (other, side);
            }
        }
        return null;
    }
}
