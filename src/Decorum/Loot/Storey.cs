namespace Decorum.Loot;

/// <summary>
/// The rooms at one height. A level's storeys lie side by side on one sheet, on which all the work is done, so that no
/// line of sight joins two. The lowest lies where it is on the plan.
/// </summary>
/// <param name="Floor">The height of its lowest floor.</param>
/// <param name="Rooms">In the coordinates of the plan.</param>
/// <param name="Shift">From a point of the plan to its place on the sheet.</param>
internal sealed record Storey(double Floor, Room[] Rooms, Vec2 Shift)
{
    /// <summary>Floors that differ by less than this are a few steps apart, on one storey.</summary>
    const double SameStorey = 0.5;

    /// <summary>The least metres between two storeys on the sheet.</summary>
    const double Gap = 2;

    /// <summary>Around its rooms, on the sheet.</summary>
    public Rect Extent { get; } =
        Rect.Of(Rooms.SelectMany(room => room.Outline).Select(corner => corner + Shift).DefaultIfEmpty());

    /// <summary>The one storey at a height.</summary>
    public static Storey At(Room[] rooms, double floor)
    {
        Room[] own = [.. rooms.Where(room => AreOne(room.Floor, floor))];
        return own.Length > 0 ? new Storey(floor, own, default) : throw NoFloor(floor, rooms.Select(r => r.Floor));
    }

    /// <summary>Every storey, lowest first.</summary>
    public static Storey[] SideBySide(Room[] rooms)
    {
        // A wide plan's storeys go under each other, which keeps the sheet, and so its picture, compact.
        Rect plan = Rect.Of(rooms.SelectMany(room => room.Outline));
        Vec2 size = plan.Max - plan.Min;
        Vec2 along = size.X > 2 * size.Z ? new Vec2(0, 1) : new Vec2(1, 0);

        List<Storey> storeys = [];
        for (Room[] left = rooms; left.Length > 0; left = [.. left.Where(room => !storeys[^1].Holds(room))])
        {
            Storey next = At(left, left.Min(room => room.Floor));
            double overlap = storeys.Count == 0 ? -Gap : (storeys[^1].Extent.Max - next.Extent.Min).Dot(along);

            // Whole metres, so that a point that is rounded on the sheet is rounded on the plan.
            storeys.Add(new Storey(next.Floor, next.Rooms, along * Math.Ceiling(overlap + Gap)));
        }
        return [.. storeys];
    }

    public static bool AreOne(double floor, double other) => Math.Abs(floor - other) < SameStorey;

    public static DecorumException NoFloor(double floor, IEnumerable<double> floors)
    {
        string heights = string.Join(", ", floors.Select(height => Invariant($"{height}")).Distinct());
        return new DecorumException(Invariant($"no room has its floor at {floor} m. The floors are at {heights}."));
    }

    public bool Holds(Room room) => Array.Exists(Rooms, own => own.Id == room.Id);

    public Vec2[] ToSheet(IEnumerable<Vec2> points) => [.. points.Select(point => point + Shift)];

    public Vec2 ToPlan(Vec2 spot) => (spot - Shift).Rounded;

    /// <summary>The room at a spot of the sheet; null in a doorway.</summary>
    public Room? RoomAt(Vec2 spot) => Array.Find(Rooms, room => room.Contains(spot - Shift));
}
