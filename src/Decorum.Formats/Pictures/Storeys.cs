namespace Decorum.Formats.Pictures;

/// <summary>The storeys of a scene set side by side, so that none hides another in a picture.</summary>
internal sealed class Storeys
{
    /// <summary>Between one storey and the next, in metres.</summary>
    const double Gap = 1.2;

    /// <summary>The user's own level is shown with its thick walls and some ground.</summary>
    const double BuiltGap = 3;

    /// <summary>In metres. Floors that differ by less are on one deck.</summary>
    const double DeckHeight = 1.2;

    /// <summary>In square metres. Rooms that share less of the plan do not hide each other.</summary>
    const double LeastOverlap = 0.5;

    readonly Scene scene;
    readonly Dictionary<string, Vec2> offsetsByRoom = [];
    readonly Dictionary<string, double> dropsByRoom = [];
    readonly Dictionary<string, double> groundsByRoom = [];

    /// <summary>Leaves the lowest storey where it is, and sets each higher one further along a direction.</summary>
    public Storeys(Scene scene, Vec2 direction)
    {
        this.scene = scene;
        double? previousEnd = null;
        All = scene.IsBuilt ? Stacked(scene) : [.. LowestFirst(scene)];
        double ground = scene.IsBuilt && All.Count > 0 ? All[0][0].Floor : 0;
        foreach (Room[] storey in All)
        {
            double[] distances = [.. storey.SelectMany(CornersOf).Select(corner => corner.Dot(direction))];
            double gap = scene.IsBuilt ? BuiltGap : Gap;
            double shift = previousEnd is { } end ? end + gap - distances.Min() : 0;
            foreach (Room room in storey)
            {
                offsetsByRoom[room.Id] = direction * shift;
                groundsByRoom[room.Id] = storey[0].Floor;
                dropsByRoom[room.Id] = previousEnd is null ? 0 : storey[0].Floor - ground;
            }
            previousEnd = distances.Max() + shift;
        }
    }

    /// <summary>The rooms of each storey. Both are from the lowest up.</summary>
    public IReadOnlyList<Room[]> All { get; }

    /// <summary>From left to right, as a map has them.</summary>
    public static Storeys AlongX(Scene scene) => new(scene, new Vec2(1, 0));

    /// <summary>How far a room moves. What is in no room stays.</summary>
    public Vec2 OffsetOf(string? roomId) => offsetsByRoom.GetValueOrDefault(roomId ?? "");

    /// <summary>How far a room moves, if a storey that moves aside also comes down to the ground.</summary>
    public Vec3 GroundedOffsetOf(string roomId) => OffsetOf(roomId).AtHeight(-dropsByRoom[roomId]);

    /// <summary>The height of the lowest floor of a room's storey.</summary>
    public double GroundOf(string roomId) => groundsByRoom[roomId];

    /// <summary>Each stair once for each storey that it is on, with its lowest room there.</summary>
    public IEnumerable<(Stair Stair, Room Room)> Stairs()
    {
        IEnumerable<Room> rooms = scene.Rooms.Select(room => room.Room).OrderBy(room => room.Floor);
        return rooms
            .SelectMany(room => room.Stairs.Select(inRoom => (inRoom.Stair, Room: room)))
            .GroupBy(shown => (shown.Stair.Id, OffsetOf(shown.Room.Id)))
            .Select(same => same.OrderBy(shown => shown.Room.Id != shown.Stair.Lower).First());
    }

    /// <summary>The rectangle round all the rooms once they have moved.</summary>
    public (Vec2 Min, Vec2 Max) Extent()
    {
        IEnumerable<Room> rooms = scene.Rooms.Select(room => room.Room);
        IEnumerable<Vec2> corners = rooms.SelectMany(room =>
            CornersOf(room).Select(corner => corner + OffsetOf(room.Id))
        );
        return Rings.Extent(corners.DefaultIfEmpty());
    }

    /// <summary>A stair may reach outside its room.</summary>
    static IEnumerable<Vec2> CornersOf(Room room) =>
        room.Outline.Concat(room.Stairs.SelectMany(inRoom => inRoom.Stair.Footprint));

    /// <summary>
    /// A real level has floors at any height, and halls that reach through two storeys. So a deck of rooms starts a new
    /// storey only if it lies over a room of the last.
    /// </summary>
    static List<Room[]> Stacked(Scene scene)
    {
        List<Room[]> storeys = [];
        List<Room> left = [.. scene.Rooms.Select(room => room.Room).OrderBy(room => room.Floor)];
        while (left.Count > 0)
        {
            Room[] deck = [.. left.TakeWhile(room => room.Floor < left[0].Floor + DeckHeight)];
            left.RemoveRange(0, deck.Length);
            if (storeys.Count == 0 || deck.Any(room => storeys[^1].Any(below => LiesOver(room, below))))
                storeys.Add(deck);
            else
                storeys[^1] = [.. storeys[^1], .. deck];
        }
        return storeys;
    }

    static bool LiesOver(Room room, Room below) =>
        Rect.Of(room.Outline).Meets(Rect.Of(below.Outline))
        && Outlines.SharedArea(room.AllRings, [below.Outline]) > LeastOverlap;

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
