namespace Decorum.Formats.Meshes;

/// <summary>Derives what the solver needs to know of a prop from the solids that it is built of.</summary>
internal static class Primitives
{
    const double Least = 0.06;

    /// <summary>The prop with its size, boxes and surfaces, and the solids moved so that it stands on the origin.</summary>
    public static (Prop Prop, Solid[] Solids) Measure(Prop prop, IReadOnlyList<Solid> parts, Vec3 stretch)
    {
        Bounds[] boxes = [.. parts.Select(solid => solid.Shape.Bounds)];
        Bounds all = boxes.Aggregate((a, b) => a.With(b));
        Vec3 foot = all.Foot;
        Solid[] solids = [.. parts.Select(solid => solid.Map(Move))];
        boxes = [.. boxes.Select(box => new Bounds(Move(box.Min).Rounded, Move(box.Max).Rounded))];
        return (
            prop with
            {
                Size = all.Size.Times(stretch).Rounded,
                Boxes = prop.Mount == Mount.Floor ? BoxMerger.Merge(boxes) : [],
                Surfaces =
                [
                    .. solids
                        .Select(
                            (solid, i) =>
                                solid.Top is { } top
                                    ? Clear(top, solid.Round, boxes.Where((_, other) => other != i))
                                    : null
                        )
                        .OfType<Surface>(),
                ],
            },
            solids
        );

        Vec3 Move(Vec3 point) => (point - foot).Times(stretch);
    }

    public static Mesh Paint(Solid[] solids, IReadOnlyDictionary<string, Paint> paints) =>
        new(() =>
            solids
                .GroupBy(solid => paints[solid.Colour])
                .Select(same => new MeshPart(same.Key, [.. same.SelectMany(solid => solid.Shape.Triangles())]))
        )
        {
            TakesFinish = true,
        };

    /// <summary>What is left of a top for things to rest on. A part that roofs it sets its headroom, and any other in the way trims it.</summary>
    static Surface? Clear(Bounds top, bool round, IEnumerable<Bounds> others)
    {
        double y = top.Max.Y;
        Bounds[] above = [.. others.Where(box => box.Max.Y > y + 0.003)];
        double headroom = above
            .Where(box => box.Min.Y > y + Least && Shared(box) > 0.5 * top.Size.X * top.Size.Z)
            .Select(box => box.Min.Y - y)
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
        foreach (Bounds box in above.Where(box => box.Min.Y < y + headroom - 0.001))
        {
            if (Shared(box) <= 1e-6)
                continue;
            Bounds[] sides =
            [
                top with
                {
                    Min = top.Min with { X = box.Max.X },
                },
                top with
                {
                    Max = top.Max with { X = box.Min.X },
                },
                top with
                {
                    Min = top.Min with { Z = box.Max.Z },
                },
                top with
                {
                    Max = top.Max with { Z = box.Min.Z },
                },
            ];
            top = sides.OrderByDescending(side => side.Size.X * side.Size.Z).First();
        }
        return top.Size is { X: > Least, Z: > Least }
            ? new Surface(
                top.Centre.Rounded,
                top.Size.Flat.Rounded,
                double.IsInfinity(headroom) ? headroom : Portable.Round(headroom),
                round
            )
            : null;

        double Shared(Bounds box) => top.Within(box).Size is { X: > 0, Z: > 0 } size ? size.X * size.Z : 0;
    }
}
