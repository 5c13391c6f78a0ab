namespace Decorum.Formats.Levels;

/// <summary>Lays the doors, windows and passages of a Tiled map flat on the walls of its rooms.</summary>
internal static class TiledOpenings
{
    /// <summary>A point has no size, so it makes an opening as wide as a usual door.</summary>
    const double PointWidth = 0.9;

    /// <summary>An object is placed by hand, so it may stop short of its wall by up to this many metres.</summary>
    const double Reach = 0.35;

    /// <summary>Lengths that differ by less are the same, apart from rounding.</summary>
    const double Tolerance = 0.01;

    /// <summary>Gives an object's opening to every room with a wall that runs through it or beside it.</summary>
    public static void Add(TiledObject thing, List<Room> rooms, double metresPerTile)
    {
        OpeningKind kind = thing.Opens!.Value;
        Vec2[] corners = thing.CornersInMetres(metresPerTile);
        Vec2 middle = thing.Middle * metresPerTile;

        bool isOnAnyWall = false;
        for (int i = 0; i < rooms.Count; i++)
        {
            if (NearestFit(rooms[i], corners, middle) is not { } fit)
                continue;
            rooms[i] = rooms[i] with { Openings = [.. rooms[i].Openings, ReadOpening(thing, kind, fit)] };
            isOnAnyWall = true;
        }
        if (!isOnAnyWall)
        {
            string what = kind.ToString().ToLowerInvariant();
            throw thing.Node.Error($"this {what} is not on the wall of any room. Move it on to one.");
        }
    }

    static Fit? NearestFit(Room room, Vec2[] corners, Vec2 middle)
    {
        IEnumerable<(Vec2 From, Vec2 To)> walls = room.AllRings.SelectMany(Rings.Edges);
        IEnumerable<Fit> fits = walls.Select(wall => FitOn(wall, corners, middle)).OfType<Fit>();
        return fits.OrderBy(fit => fit.Gap).FirstOrDefault();
    }

    /// <summary>Null if the object is past an end of the wall, lies across it, or is out of reach.</summary>
    static Fit? FitOn((Vec2 From, Vec2 To) wall, Vec2[] corners, Vec2 middle)
    {
        Vec2 along = (wall.To - wall.From).Unit;
        Vec2 foot = Rings.Nearest(wall.From, wall.To, middle);
        double halfWidth = corners.Length == 1 ? PointWidth / 2 : ExtentTowards(along);
        double halfDepth = ExtentTowards(along.Inward);
        double gap = (foot - middle).Length - halfDepth;

        bool isAbreast = Math.Abs((foot - middle).Dot(along)) < Tolerance;
        bool liesAlong = halfWidth > halfDepth - Tolerance;
        if (isAbreast && liesAlong && gap < Reach)
            return new Fit(foot - along * halfWidth, foot + along * halfWidth, gap);
        return null;

        double ExtentTowards(Vec2 direction) => corners.Max(corner => (corner - middle).Dot(direction));
    }

    static Opening ReadOpening(TiledObject thing, OpeningKind kind, Fit fit)
    {
        Opening usual = thing.Identity.GivenTo(new Opening(kind, fit.From, fit.To));
        return usual with
        {
            Source = thing.Node.Source,
            IsEntrance = thing.Class == "entrance",
            Sill = thing["sill"]?.Number ?? usual.Sill,
            Top = thing["top"]?.Number ?? usual.Top,
        };
    }

    /// <summary>Where an object lies on a wall. The gap between them is negative if they overlap.</summary>
    sealed record Fit(Vec2 From, Vec2 To, double Gap);
}
