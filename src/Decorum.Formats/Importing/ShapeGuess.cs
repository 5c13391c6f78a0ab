namespace Decorum.Formats.Importing;

/// <summary>Tells a few kinds of furniture by their shape, where a name says nothing. Lengths are in metres.</summary>
internal static class ShapeGuess
{
    static readonly Interval SeatHeights = new(0.3, 0.6);
    static readonly Interval MattressHeights = new(0.25, 0.75);

    /// <summary>A taller box with a flat back may as well be a fridge, and a lower one may hang on a wall.</summary>
    static readonly Interval SideboardHeights = new(0.7, 1.15);

    /// <summary>A seat's back rises at least this far above it, and a bed's head or pillow this far.</summary>
    const double LeastBack = 0.25;
    const double LeastHeadboard = 0.08;

    /// <summary>As a share of a bed's width.</summary>
    const double MostMattressOffset = 0.04;

    /// <summary>A mattress covers at least this share of a bed, and a seat this share of a chair or a sofa.</summary>
    const double LeastMattressShare = 0.45;
    const double LeastSeatShare = 0.2;

    /// <summary>A seat for one is about as wide as it is deep, unlike a toilet.</summary>
    const double MostSeatProportion = 1.3;
    const double DeepestSofa = 1.15;

    /// <summary>What is thicker is a slab or a tile, and no rug.</summary>
    const double ThickestRug = 0.03;

    /// <summary>What stands on legs fills no more of its bounds.</summary>
    const double MostSolidShareOnLegs = 0.6;

    /// <summary>The first of these that holds is taken, as the first of its senses whose sizes fit.</summary>
    static readonly (Func<Shape, bool> Holds, string Senses, string Why)[] Signs =
    [
        (shape => shape.HasShelves, "shelving", "it has shelves"),
        (
            shape => shape.Top is not null && HasLegRoom(shape),
            "table console coffee-table",
            "it has a level top on legs"
        ),
        (HasMattress, "bed double-bed", "it has a mattress"),
        (shape => HasSeatAndBack(shape) && IsSquare(shape), "chair armchair", "it has a seat and a back"),
        (shape => HasSeatAndBack(shape) && shape.Deep < DeepestSofa, "sofa", "it has a seat and a back"),
        (shape => shape.Tall < ThickestRug, "rug", "it lies flat"),
        (IsSideboard, "cabinet", "it has a flat back and a level top"),
    ];

    /// <summary>Null where the shape tells nothing either.</summary>
    public static (Sense Sense, string Why)? Of(Shape shape)
    {
        foreach (var (holds, names, why) in Signs)
        {
            IEnumerable<Sense> senses = names.Split(' ').Select(name => Lexicon.Shipped[name]);
            Sense? fitting = senses.FirstOrDefault(sense => Misfit.Of(sense, shape, qualities: []).Ratio == 1);
            if (fitting is not null && holds(shape))
                return (fitting, $"by its shape alone, as {why}");
        }
        return null;
    }

    /// <summary>A mattress lies evenly between the long sides, where a sofa's seat is in front of its back.</summary>
    static bool HasMattress(Shape shape)
    {
        Surface[] level = LevelAreas(shape, MattressHeights, LeastHeadboard);
        if (ShareOf(level, shape) < LeastMattressShare)
            return false;
        Vec2 across = shape.Bounds.Size.X < shape.Bounds.Size.Z ? new Vec2(1, 0) : new Vec2(0, 1);
        double offset = level.Sum(area => area.Area * area.Centre.Flat.Dot(across)) / level.Sum(area => area.Area);
        return Math.Abs(offset) < MostMattressOffset * shape.Deep;
    }

    static bool HasSeatAndBack(Shape shape) =>
        ShareOf(LevelAreas(shape, SeatHeights, LeastBack), shape) > LeastSeatShare;

    /// <summary>Those that are open, at some heights, and some way below the top of the model.</summary>
    static Surface[] LevelAreas(Shape shape, Interval heights, double belowTop)
    {
        Interval allowed = heights with { Max = Math.Min(heights.Max, shape.Tall - belowTop) };
        return [.. shape.Surfaces.Where(surface => surface.IsOpen && allowed.Holds(surface.Centre.Y))];
    }

    static double ShareOf(Surface[] areas, Shape shape) => areas.Sum(area => area.Area) / (shape.Long * shape.Deep);

    static bool IsSideboard(Shape shape) =>
        SideboardHeights.Holds(shape.Tall) && shape.Top is not null && shape.HasFlatBack();

    static bool IsSquare(Shape shape) => shape.Long < MostSeatProportion * shape.Deep;

    static bool HasLegRoom(Shape shape) => shape.SolidShare < MostSolidShareOnLegs;
}
