using Decorum.Formats.Pictures;

namespace Decorum.Studio.Views;

/// <summary>The user's own level round one room, in the pieces that the page shows and hides.</summary>
internal sealed class BuiltRoom
{
    readonly Room room;
    readonly CutPiece[] ground;
    readonly CutPiece surround;
    readonly Dictionary<(Vec2 From, Vec2 To, double Height), WallPiece> walls = [];

    BuiltRoom(Room room, List<Room> neighbours)
    {
        this.room = room;
        IEnumerable<Prism> stairs = FloorPieces.Stairs(room, id => neighbours.Exists(other => other.Id == id));
        ground =
        [
            .. FloorPieces
                .Floor(room)
                .Concat(FloorPieces.Inside(room))
                .Concat(stairs)
                .Select(prism => new CutPiece(prism)),
        ];
        surround = new CutPiece(FloorPieces.Ground([room], room.Floor, room.Floor));
    }

    /// <summary>Its floor, what stands on that, and its stairs.</summary>
    public MeshPart[] Ground => AboutFirstCorner([.. ground.SelectMany(piece => piece.Parts), FloorPieces.Lids(room)]);

    /// <summary>The ground outside its walls, and the floors of its doorways.</summary>
    public MeshPart[] Surround => AboutFirstCorner(surround.Parts);

    /// <summary>Cuts a level into the pieces of each room.</summary>
    /// <param name="level">The level.</param>
    /// <param name="rooms">The rooms.</param>
    /// <param name="neighbours">For each, the rooms that may lie behind its walls.</param>
    /// <param name="wallsOf">The walls to cut for the room of some index.</param>
    public static BuiltRoom[] Cut(
        LevelCutter level,
        Room[] rooms,
        List<Room>[] neighbours,
        Func<int, IEnumerable<(IReadOnlyList<Vec2> Ring, int Edge, double Height)>> wallsOf
    )
    {
        BuiltRoom[] built = [.. rooms.Select((room, i) => new BuiltRoom(room, neighbours[i]))];
        for (int i = 0; i < built.Length; i++)
        {
            foreach (var (ring, edge, height) in wallsOf(i))
                built[i].walls[KeyOf(ring, edge, height)] = new WallPiece(rooms[i], ring, edge, height, neighbours[i]);
        }
        level.Fill([.. built.SelectMany(one => one.Pieces())]);
        return built;
    }

    /// <summary>One of the walls that it was cut with.</summary>
    public MeshPart[] Wall(IReadOnlyList<Vec2> ring, int edge, double height) =>
        AboutFirstCorner(walls[KeyOf(ring, edge, height)].Parts());

    static (Vec2 From, Vec2 To, double Height) KeyOf(IReadOnlyList<Vec2> ring, int edge, double height) =>
        (ring[edge], ring[(edge + 1) % ring.Count], height);

    IEnumerable<CutPiece> Pieces() => [.. ground, surround, .. walls.Values.Select(wall => wall.Piece)];

    /// <summary>
    /// The page takes a room's meshes about its first corner, which keeps their detail in single precision.
    /// </summary>
    MeshPart[] AboutFirstCorner(IEnumerable<MeshPart> parts)
    {
        Vec3 origin = room.Outline[0].AtHeight(0);
        return
        [
            .. parts.Select(part => part with { Corners = Array.ConvertAll(part.Corners, corner => corner - origin) }),
        ];
    }
}
