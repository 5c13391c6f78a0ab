namespace Decorum.Formats.Meshes;

/// <summary>
/// Derives what the solver needs to know of a prop from the solids that it is built of. Lengths are in metres.
/// </summary>
internal static class Primitives
{
    /// <summary>A surface with less width, depth or headroom holds nothing.</summary>
    const double LeastRoom = 0.06;

    /// <summary>A part that rises no further above a top, such as an inlay, is not in the way.</summary>
    const double FlushTolerance = 0.003;

    /// <summary>A part is a roof if it is over more than this share of a top.</summary>
    const double RoofShare = 0.5;

    /// <summary>Keeps the roof itself from counting as something under the roof.</summary>
    const double RoofTolerance = 0.001;

    /// <summary>In square metres. A part that shares no more with a top only touches it.</summary>
    const double TouchingArea = 1e-6;

    /// <summary>
    /// The prop with its size, boxes and surfaces, and the solids moved so that it stands on the origin.
    /// </summary>
    public static (Prop Prop, Solid[] Solids) Measure(Prop prop, IReadOnlyList<Solid> parts, Vec3 stretch)
    {
        Bounds[] writtenBoxes = [.. parts.Select(solid => solid.Shape.Bounds)];
        Bounds whole = writtenBoxes.Aggregate((a, b) => a.With(b));
        Vec3 foot = whole.Foot;

        Solid[] solids = [.. parts.Select(solid => solid.Map(Place))];
        Bounds[] boxes = [.. writtenBoxes.Select(box => new Bounds(Place(box.Min).Rounded, Place(box.Max).Rounded))];
        Prop measured = prop with
        {
            Size = whole.Size.Times(stretch).Rounded,
            Boxes = prop.Mount == Mount.Floor ? BoxMerger.Merge(boxes) : [],
            Surfaces = [.. SurfacesOf(solids, boxes)],
        };
        return (measured, solids);

        Vec3 Place(Vec3 point) => (point - foot).Times(stretch);
    }

    /// <summary>The mesh of some solids, with a part for each paint.</summary>
    public static Mesh Paint(Solid[] solids, IReadOnlyDictionary<string, Paint> paints) =>
        new(() => solids.GroupBy(solid => paints[solid.Colour]).Select(ToPart)) { TakesFinish = true };

    static MeshPart ToPart(IGrouping<Paint, Solid> samePaint) =>
        new(samePaint.Key, [.. samePaint.SelectMany(solid => solid.Shape.Triangles())]);

    static IEnumerable<Surface> SurfacesOf(Solid[] solids, Bounds[] boxes)
    {
        for (int i = 0; i < solids.Length; i++)
        {
            if (solids[i].Top is not { } top)
                continue;
            IEnumerable<Bounds> others = boxes.Where((_, other) => other != i);
            if (ClearSurface(top, solids[i].Round, others) is { } surface)
                yield return surface;
        }
    }

    /// <summary>
    /// What is left of a top for things to rest on. A part that roofs it sets its headroom, and any other in the way
    /// trims it.
    /// </summary>
    static Surface? ClearSurface(Bounds top, bool isRound, IEnumerable<Bounds> others)
    {
        double y = top.Max.Y;
        Bounds[] above = [.. others.Where(box => box.Max.Y > y + FlushTolerance)];
        double headroom = Headroom(top, above);
        foreach (Bounds box in above)
        {
            bool isUnderRoof = box.Min.Y < y + headroom - RoofTolerance;
            if (isUnderRoof && SharedArea(top, box) > TouchingArea)
                top = LargestBeside(top, box);
        }

        if (top.Size is not { X: > LeastRoom, Z: > LeastRoom })
            return null;
        double roundedHeadroom = double.IsInfinity(headroom) ? headroom : Portable.Round(headroom);
        return new Surface(top.Centre.Rounded, top.Size.Flat.Rounded, roundedHeadroom, isRound);
    }

    /// <summary>The height up to the lowest roof; infinite if there is none.</summary>
    static double Headroom(Bounds top, Bounds[] above)
    {
        double y = top.Max.Y;
        double headroom = double.PositiveInfinity;
        foreach (Bounds box in above)
        {
            bool isRoof = box.Min.Y > y + LeastRoom && SharedArea(top, box) > RoofShare * top.Size.X * top.Size.Z;
            if (isRoof)
                headroom = Math.Min(headroom, box.Min.Y - y);
        }
        return headroom;
    }

    /// <summary>The largest of the four parts of a top that lie to one side of an obstacle.</summary>
    static Bounds LargestBeside(Bounds top, Bounds obstacle)
    {
        Bounds right = new(top.Min with { X = obstacle.Max.X }, top.Max);
        Bounds left = new(top.Min, top.Max with { X = obstacle.Min.X });
        Bounds front = new(top.Min with { Z = obstacle.Max.Z }, top.Max);
        Bounds back = new(top.Min, top.Max with { Z = obstacle.Min.Z });
        Bounds[] sides = [right, left, front, back];
        return sides.OrderByDescending(side => side.Size.X * side.Size.Z).First();
    }

    /// <summary>The area in which two boxes overlap, seen from above.</summary>
    static double SharedArea(Bounds a, Bounds b)
    {
        Vec3 shared = a.Within(b).Size;
        return shared is { X: > 0, Z: > 0 } ? shared.X * shared.Z : 0;
    }
}
