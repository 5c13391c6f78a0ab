namespace Decorum.Formats.Levels;

/// <summary>A door, a window or a passage as a map has it, before it is put in a wall.</summary>
/// <param name="Like">All of the opening but its ends.</param>
/// <param name="Corners">Of the area, the line or the point that marks it, in metres.</param>
internal sealed record MapOpening(Opening Like, Vec2[] Corners)
{
    /// <summary>A point has no size, so it makes an opening as wide as a usual door.</summary>
    const double PointWidth = 0.9;

    /// <summary>Lengths that differ by less are the same, apart from rounding.</summary>
    const double Tolerance = 0.01;

    /// <summary>The whole tiles that it is on, if it was placed freely over a grid.</summary>
    public Rect? Tiles { get; init; }

    public Rect Box => Rect.Of(Corners);

    public Vec2 Middle => (Box.Min + Box.Max) / 2;

    /// <summary>The opening on the nearest wall of a room that runs through it or beside it, if there is one.</summary>
    /// <param name="room">Whose walls to try.</param>
    /// <param name="reach">By how many metres it may stop short of the wall.</param>
    public Opening? In(Room room, double reach) => NearestFit(room, reach)?.Opening;

    /// <summary>Puts it in the one wall that is nearest, on both sides if that is thin.</summary>
    /// <returns>Whether any wall was within reach.</returns>
    public bool AddToNearest(List<Room> rooms, double reach)
    {
        Fit?[] fits = [.. rooms.Select(room => NearestFit(room, reach))];
        if (fits.Min(fit => fit?.Gap) is not { } least)
            return false;

        int[] nearest = [.. Enumerable.Range(0, rooms.Count).Where(i => fits[i]?.Gap < least + Tolerance)];
        foreach (int i in nearest)
            rooms[i] = rooms[i] with { Openings = [.. rooms[i].Openings, fits[i]!.Opening] };
        return true;
    }

    Fit? NearestFit(Room room, double reach)
    {
        IEnumerable<Fit> fits = room.AllRings.SelectMany(Rings.Edges).Select(FitOn).OfType<Fit>();
        return fits.Where(fit => fit.Gap < reach).OrderBy(fit => fit.Gap).FirstOrDefault();
    }

    /// <summary>Null if it lies across the wall, or mostly past an end of it.</summary>
    Fit? FitOn((Vec2 From, Vec2 To) wall)
    {
        Vec2 middle = Middle;
        Vec2 along = (wall.To - wall.From).Unit;
        Vec2 foot = Rings.Nearest(wall.From, wall.To, middle);
        double halfWidth = Corners.Length == 1 ? PointWidth / 2 : ExtentTowards(along);
        double halfDepth = ExtentTowards(along.Inward);
        double gap = (foot - middle).Length - halfDepth;

        bool isAbreast = Math.Abs((foot - middle).Dot(along)) < Tolerance;
        bool liesAlong = halfWidth > halfDepth - Tolerance;
        double held = Math.Min(halfWidth, (foot - wall.From).Length) + Math.Min(halfWidth, (wall.To - foot).Length);
        if (isAbreast && liesAlong && held > halfWidth + Tolerance)
            return new Fit(Like with { From = foot - along * halfWidth, To = foot + along * halfWidth }, gap);
        return null;

        double ExtentTowards(Vec2 direction) => Corners.Max(corner => (corner - middle).Dot(direction));
    }

    /// <summary>Where it lies on a wall. The gap between them is negative if they overlap.</summary>
    sealed record Fit(Opening Opening, double Gap);
}
