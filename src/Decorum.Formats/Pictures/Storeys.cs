namespace Decorum.Formats.Pictures;

/// <summary>Sets the storeys of a scene side by side, so that none hides another in a picture.</summary>
internal static class Storeys
{
    /// <summary>For each room's id, how far it moves along a direction.</summary>
    public static Dictionary<string, Vec2> Spread(Scene scene, Vec2 way)
    {
        var offsets = new Dictionary<string, Vec2>();
        Room[] left = [.. scene.Rooms.Select(room => room.Room).OrderBy(room => room.Floor)];
        for (double? end = null; left.Length > 0; )
        {
            Room lowest = left[0];
            Room[] storey = [.. left.Where(lowest.SharesHeightWith)];
            double[] along = [.. storey.SelectMany(room => room.Outline).Select(corner => corner.Dot(way))];
            double shift = end + 1.2 - along.Min() ?? 0;
            foreach (Room room in storey)
                offsets[room.Id] = way * shift;
            (end, left) = (along.Max() + shift, [.. left.Where(room => !lowest.SharesHeightWith(room))]);
        }
        return offsets;
    }
}
