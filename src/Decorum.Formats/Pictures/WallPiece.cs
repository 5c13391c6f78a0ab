namespace Decorum.Formats.Pictures;

/// <summary>
/// The level's own wall on one edge of a room, cut down to some height and closed where it is cut. Lengths are in
/// metres.
/// </summary>
internal sealed class WallPiece
{
    /// <summary>How far into the room a wall reaches with its plinth, its frames and its relief.</summary>
    public const double Relief = 0.08;

    /// <summary>Of a thicker wall, only the face is shown.</summary>
    const double Thickest = 1.5;

    /// <summary>
    /// How far the outside of a wall may stand out from its usual face, with its sills and its stones.
    /// </summary>
    const double OuterRelief = 0.15;

    /// <summary>A cut stays this far under the ceiling, which is to be left out.</summary>
    const double UnderCeiling = 0.03;

    /// <summary>A higher wall would hide the rooms behind it.</summary>
    const double Highest = 3.6;

    /// <summary>The step in which the next room is looked for.</summary>
    const double Step = 0.02;

    readonly Vec2 start;
    readonly Vec2 along;
    readonly double length;

    /// <summary>How far it runs on at each end, to take in the corner of the building.</summary>
    readonly double before;
    readonly double after;

    readonly double thickness;
    readonly double bottom;
    readonly double top;

    /// <param name="room">The room.</param>
    /// <param name="ring">Its outline, or a hole.</param>
    /// <param name="edge">The index of the edge there.</param>
    /// <param name="height">Above the floor.</param>
    /// <param name="neighbours">The rooms that may lie behind it.</param>
    public WallPiece(Room room, IReadOnlyList<Vec2> ring, int edge, double height, IEnumerable<Room> neighbours)
    {
        start = ring[edge];
        Vec2 end = ring[(edge + 1) % ring.Count];
        along = (end - start).Unit;
        length = (end - start).Length;
        top = room.Floor + Math.Min(height, Math.Min(Highest, room.Height - UnderCeiling));

        Room[] behind = [room, .. neighbours];
        Vec2 previous = ring[(edge + ring.Count - 1) % ring.Count];
        Vec2 next = ring[(edge + 2) % ring.Count];
        Vec2 inside = along.Inward * Relief;
        // Where the outline turns away from the room, the wall's face ends and only its relief goes on.
        before = (start - previous).Cross(along) > 0 ? ToNextRoom(start + inside, -along, behind) : Relief;
        after = along.Cross(next - end) > 0 ? ToNextRoom(end + inside, along, behind) : Relief;
        thickness = ToNextRoom((start + end) / 2, -along.Inward, behind);
        bottom = room.Floor + Step;
        Piece = new CutPiece(PrismOf(thickness));
    }

    /// <summary>The colour of what has been cut through.</summary>
    public static Paint CutPaint { get; } = new("cut", Rgb.Parse("#57505c")!.Value);

    /// <summary>As thick as the wall could be.</summary>
    public CutPiece Piece { get; }

    Prism.Plane Bottom => new(new Vec3(0, bottom, 0), new Vec3(0, 1, 0));

    Prism.Plane Top => new(new Vec3(0, top, 0), new Vec3(0, -1, 0));

    /// <summary>
    /// Once the piece is filled: the wall's triangles, and the faces that close its top and its ends.
    /// </summary>
    public IEnumerable<MeshPart> Parts()
    {
        // Eaves cross only the top, and a hedge only the bottom, so the thinner of the two is the wall.
        double found = Math.Min(thickness, Math.Min(UsualDepth(Top), UsualDepth(Bottom)) + OuterRelief);
        CutPiece wall = Piece.Within(PrismOf(found));
        Vec3[] closing =
        [
            .. Lid(wall),
            .. End(wall, -Math.Min(before, found), along),
            .. End(wall, length + Math.Min(after, found), -along),
        ];
        return wall.Parts.Append(new MeshPart(CutPaint, closing));
    }

    /// <summary>
    /// The distance through a wall to a floor, and a little more, so as to take in the wall's far face.
    /// </summary>
    static double ToNextRoom(Vec2 from, Vec2 direction, Room[] rooms)
    {
        const double LongStep = 10 * Step;
        Rect reach = Rect.Around(from, Thickest);
        Room[] near = [.. rooms.Where(room => Rect.Of(room.Outline).Meets(reach))];
        double distance = LongStep;
        while (distance < Thickest && !IsOnFloor(distance))
            distance += LongStep;
        while (distance > Step && IsOnFloor(distance - Step))
            distance -= Step;
        return distance + Step;

        bool IsOnFloor(double away) => near.Any(room => room.Contains(from + direction * away));
    }

    /// <summary>The point that is some way along the edge, and some depth into the wall.</summary>
    Vec2 At(double distance, double depth) => start + along * distance - along.Inward * depth;

    double DepthOf(Vec3 point) => (start - point.Flat).Dot(along.Inward);

    /// <summary>The space of a wall that is no thicker than some depth, and runs on no farther at its ends.</summary>
    Prism PrismOf(double depth)
    {
        double first = -Math.Min(before, depth);
        double last = length + Math.Min(after, depth);
        return new Prism([At(first, -Relief), At(last, -Relief), At(last, depth), At(first, depth)], bottom, top);
    }

    /// <summary>The lines of a level cut, with X along the edge and Z into the wall.</summary>
    List<(Vec2 From, Vec2 To)> LevelSection(CutPiece piece, Prism.Plane plane)
    {
        return [.. piece.Section(plane).Select(line => (Local(line.From), Local(line.To)))];

        Vec2 Local(Vec3 point) => new((point.Flat - start).Dot(along), DepthOf(point));
    }

    /// <summary>The depth of the farthest face that a cut crosses, which half of its length does not pass.</summary>
    double UsualDepth(Prism.Plane plane)
    {
        Rect[] solids = [.. Sections.Solids(LevelSection(Piece, plane)).OrderBy(solid => solid.Max.Z)];
        double left = solids.Sum(solid => solid.Max.X - solid.Min.X) / 2;
        foreach (Rect solid in solids)
        {
            left -= solid.Max.X - solid.Min.X;
            if (left <= 0)
                return Math.Max(0, solid.Max.Z);
        }
        return thickness;
    }

    IEnumerable<Vec3> Lid(CutPiece wall)
    {
        IEnumerable<Rect> solids = Sections.Solids(LevelSection(wall, Top), fromFace: true);
        return Sections.Triangles(solids, point => At(point.X, point.Z).AtHeight(top));
    }

    IEnumerable<Vec3> End(CutPiece wall, double distance, Vec2 inward)
    {
        var plane = new Prism.Plane(At(distance, 0).AtHeight(0), inward.AtHeight(0));
        List<(Vec2 From, Vec2 To)> lines = [.. wall.Section(plane).Select(line => (Local(line.From), Local(line.To)))];
        return Sections.Triangles(Sections.Solids(lines), point => At(distance, point.Z).AtHeight(top - point.X));

        Vec2 Local(Vec3 point) => new(top - point.Y, DepthOf(point));
    }
}
