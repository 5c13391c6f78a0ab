namespace Decorum.Formats.Pictures;

/// <summary>The storeys of a scene set side by side, so that none hides another in a picture.</summary>
internal sealed class Storeys
{
    /// <summary>Between one storey and the next, in metres.</summary>
    const double Gap = 1.2;

    readonly Scene scene;
    readonly Dictionary<string, Vec2> offsetsByRoom = [];

    /// <summary>Leaves the lowest storey where it is, and sets each higher one further along a direction.</summary>
    public Storeys(Scene scene, Vec2 direction)
    {
        this.scene = scene;
        double? previousEnd = null;
        foreach (Room[] storey in LowestFirst(scene))
        {
            double[] distances = [.. storey.SelectMany(room => room.Outline).Select(corner => corner.Dot(direction))];
            double shift = previousEnd is { } end ? end + Gap - distances.Min() : 0;
            foreach (Room room in storey)
                offsetsByRoom[room.Id] = direction * shift;
            previousEnd = distances.Max() + shift;
        }
    }

    /// <summary>From left to right, as a map has them.</summary>
    public static Storeys AlongX(Scene scene) => new(scene, new Vec2(1, 0));

    /// <summary>How far a room moves. What is in no room stays.</summary>
    public Vec2 OffsetOf(string? roomId) => offsetsByRoom.GetValueOrDefault(roomId ?? "");

    /// <summary>The rectangle round all the rooms once they have moved.</summary>
    public (Vec2 Min, Vec2 Max) Extent()
    {
        IEnumerable<Room> rooms = scene.Rooms.Select(room => room.Room);
        IEnumerable<Vec2> corners = rooms.SelectMany(room => room.Outline.Select(corner => corner + OffsetOf(room.Id)));
        return Rings.Extent(corners.DefaultIfEmpty());
    }

    /// <summary>A storey is the lowest room that is left, with all that share some of its height.</summary>
    static IEnumerable<Room[]> LowestFirst(Scene scene)
    {
        List<Room> left = [.. scene.Rooms.Select(room => room.Room).OrderBy(room => room.Floor)];
        while (left.Count > 0)
        {
            Room lowest = left[0];
            yield return [.. left.Where(lowest.SharesHeightWith)];
            left.RemoveAll(lowest.SharesHeightWith);
        }
    }
}
