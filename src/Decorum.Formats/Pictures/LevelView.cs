namespace Decorum.Formats.Pictures;

/// <summary>The user's own level, cut away so that one sees into each room of a scene. Lengths are in metres.</summary>
internal sealed class LevelView(LevelCutter level, Storeys storeys)
{
    /// <summary>A lower wall would not show where a doorway is in ground of its own colour.</summary>
    const double LowestWall = 0.3;

    /// <summary>In square metres. A smaller hole in the floor is a pillar, and has one height all round.</summary>
    const double LargestPillar = 1.5;

    /// <summary>Of the lines along which a map's cut goes through the level.</summary>
    const double SectionWidth = 0.03;

    readonly List<CutPiece> pieces = [];
    readonly List<(Func<IEnumerable<MeshPart>> Parts, Room Room)> shown = [];

    /// <summary>Adds the walls of a room, what stands in it, and its stairs.</summary>
    /// <param name="room">The room.</param>
    /// <param name="neighbours">The rooms that may lie behind its walls.</param>
    /// <param name="heightOf">How high to show the wall on an edge, or a pillar if the points are the same.</param>
    public void AddRoom(Room room, IReadOnlyList<Room> neighbours, Func<Vec2, Vec2, double> heightOf)
    {
        foreach (IReadOnlyList<Vec2> ring in room.AllRings)
        {
            // Holes are wound the other way, so their area is negative.
            bool isPillar = Rings.SignedArea(ring) is < 0 and > -LargestPillar;
            for (int edge = 0; edge < ring.Count; edge++)
            {
                double height = heightOf(ring[edge], isPillar ? ring[edge] : ring[(edge + 1) % ring.Count]);
                var wall = new WallPiece(room, ring, edge, Math.Max(LowestWall, height), neighbours);
                pieces.Add(wall.Piece);
                shown.Add((wall.Parts, room));
            }
        }

        IEnumerable<Prism> stairs = FloorPieces.Stairs(room, id => storeys.OffsetOf(id) == storeys.OffsetOf(room.Id));
        foreach (Prism prism in FloorPieces.Inside(room).Concat(stairs))
            Add(prism, room);
        shown.Add((() => [FloorPieces.Lids(room)], room));
    }

    /// <summary>Adds the floors of every storey, with some ground round them.</summary>
    public void AddGround()
    {
        foreach (Room[] storey in storeys.All)
        {
            Room lowest = storey[0];
            Add(FloorPieces.Ground(storey, lowest.Floor, lowest.Floor), lowest);
            foreach (Room raised in storey.Where(room => room.Floor > lowest.Floor))
                Add(FloorPieces.Ground([raised], lowest.Floor, raised.Floor), raised);
        }
    }

    /// <summary>Adds a line wherever the level crosses some height above each storey, in a room or not.</summary>
    public void AddSection(double height, double margin)
    {
        foreach (Room[] storey in storeys.All)
        {
            double top = storey[0].Floor + height;
            CutPiece piece = Add(new Prism(FloorPieces.Around(storey, margin), storey[0].Floor, top), storey[0]);
            var plane = new Prism.Plane(new Vec3(0, top, 0), new Vec3(0, -1, 0));
            shown.Add(
                (() => [new MeshPart(WallPiece.CutPaint, [.. piece.Section(plane).SelectMany(Strip)])], storey[0])
            );
        }
    }

    /// <summary>Cuts the level, and gives each part with a room of the storey that it moves with.</summary>
    public IEnumerable<(MeshPart Part, Room Room)> Cut()
    {
        level.Fill(pieces);
        return shown.SelectMany(one => one.Parts().Select(part => (part, one.Room)));
    }

    static Vec3[] Strip((Vec3 From, Vec3 To) line)
    {
        Vec3 aside = ((line.To - line.From).Flat.Unit.Inward * (SectionWidth / 2)).AtHeight(0);
        return
        [
            line.From - aside,
            line.To - aside,
            line.To + aside,
            line.From - aside,
            line.To + aside,
            line.From + aside,
        ];
    }

    CutPiece Add(Prism prism, Room room)
    {
        var piece = new CutPiece(prism);
        pieces.Add(piece);
        shown.Add((() => piece.Parts, room));
        return piece;
    }
}
