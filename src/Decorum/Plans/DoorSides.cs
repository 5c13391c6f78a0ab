namespace Decorum.Plans;

/// <summary>
/// Pairs the two sides of a doorway by the id that the plan gives both. Their places alone cannot tell across a thick
/// wall.
/// </summary>
internal sealed class DoorSides(IReadOnlyList<Room> rooms)
{
    /// <summary>The most metres between the two sides.</summary>
    const double ThickestWall = 2.5;

    /// <summary>Metres by which the sides of a wall with no thickness may seem to cross.</summary>
    const double Slack = 0.05;

    readonly ILookup<string, Side> byId = rooms
        .SelectMany((room, index) => room.Openings.Where(CanBePaired).Select(way => new Side(index, way)))
        .ToLookup(side => side.Way.Id!);

    /// <summary>The rooms, in which the two sides of each doorway have the same tags and the same lock.</summary>
    public static Room[] Share(Room[] rooms)
    {
        var sides = new DoorSides(rooms);
        return [.. rooms.Select((room, index) => room.Openings.Any(CanBePaired) ? sides.Shared(index) : room)];
    }

    /// <summary>The other sides of one of a room's openings.</summary>
    public IEnumerable<Side> Beyond(int room, Opening way) =>
        CanBePaired(way)
            ? byId[way.Id!].Where(side => AreNeighbours(room, side.Room) && AreBackToBack(way, side.Way))
            : [];

    bool AreNeighbours(int room, int other) => room != other && rooms[room].SharesHeightWith(rooms[other]);

    /// <summary>Whether two openings are the sides of one doorway, by their ids.</summary>
    public static bool AreOne(Opening mine, Opening theirs) =>
        CanBePaired(mine) && CanBePaired(theirs) && mine.Id == theirs.Id && AreBackToBack(mine, theirs);

    static bool CanBePaired(Opening opening) => opening.IsWay && opening.HasGivenId;

    static bool AreBackToBack(Opening mine, Opening theirs)
    {
        // Every room is wound the same way, so the two sides of a wall run opposite ways.
        Vec2 along = (mine.To - mine.From).Unit;
        bool areOpposed = along.Dot(theirs.To - theirs.From) < 0;
        bool isBehind = (theirs.Middle - mine.Middle).Dot(along.Inward) < Slack;
        double apart = Math.Min(
            Rings.Distance(theirs.From, theirs.To, mine.Middle),
            Rings.Distance(mine.From, mine.To, theirs.Middle)
        );
        return areOpposed && isBehind && apart <= ThickestWall + Slack;
    }

    Room Shared(int room) => rooms[room] with { Openings = [.. rooms[room].Openings.Select(way => Shared(room, way))] };

    Opening Shared(int room, Opening way) => Beyond(room, way).Aggregate(way, Joined);

    static Opening Joined(Opening way, Side other) => WayNames.Joined(way, other.Way);

    /// <summary>A doorway as it is in one room.</summary>
    internal sealed record Side(int Room, Opening Way);
}
