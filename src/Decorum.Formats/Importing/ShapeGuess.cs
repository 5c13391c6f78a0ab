namespace Decorum.Formats.Importing;

/// <summary>Tells a few kinds of furniture by their shape, where a name says nothing. Lengths are in metres.</summary>
internal static class ShapeGuess
{
    static readonly Interval SeatHeights = new(0.3, 0.6);
    static readonly Interval MattressHeights = new(0.25, 0.75);

    /// <summary>A seat's back rises at least this far above it.</summary>
    const double LeastBack = 0.25;

    /// <summary>A mattress covers at least this share of a bed, and a seat this share of a chair or a sofa.</summary>
    const double LeastMattressShare = 0.55;
    const double LeastSeatShare = 0.2;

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
        (HasSeatAndBack, "chair armchair sofa", "it has a seat and a back"),
        (shape => shape.Tall < ThickestRug, "rug", "it lies flat"),
        (shape => shape.Top is not null && shape.HasFlatBack(), "cabinet", "it has a flat back and a level top"),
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

    static bool HasMattress(Shape shape) => ShareAt(shape, MattressHeights) > LeastMattressShare && shape.Top is null;

    static bool HasSeatAndBack(Shape shape) =>
        ShareAt(shape, SeatHeights with { Max = Math.Min(SeatHeights.Max, shape.Tall - LeastBack) }) > LeastSeatShare;

    /// <summary>The share of a model's footprint that is level and open at some heights.</summary>
    static double ShareAt(Shape shape, Interval heights)
    {
        IEnumerable<Surface> level = shape.Surfaces.Where(surface => surface.IsOpen && heights.Holds(surface.Centre.Y));
        return level.Sum(surface => surface.Area) / (shape.Long * shape.Deep);
    }

    static bool HasLegRoom(Shape shape) => shape.SolidShare < MostSolidShareOnLegs;
}
