namespace Decorum.Formats.Props;

/// <summary>What a mesh shows of a model, in the model's own frame and units.</summary>
/// <param name="Bounds">Around everything.</param>
/// <param name="Boxes">A few that cover it tightly; none when it fills its bounds.</param>
/// <param name="Surfaces">Its level areas that can be reached.</param>
internal sealed record Measurement(Bounds Bounds, Bounds[] Boxes, Surface[] Surfaces)
{
    public static Measurement Of(MeshPart[] parts)
    {
        Bounds bounds = parts
            .SelectMany(part => part.Corners)
            .Aggregate(Bounds.Empty, (box, corner) => box.With(corner));
        // A flat model, such as a rug, is given a little thickness.
        bounds = bounds with
        {
            Max = Vec3.Max(bounds.Max, bounds.Min + new Vec3(1, 1, 1) * Math.Max(1e-6, bounds.Size.Longest / 1000)),
        };
        var columns = new Columns(parts, bounds);
        return new Measurement(
            Tidy(bounds),
            [.. BoxMerger.Merge(columns.Blocks()).Select(Tidy)],
            [
                .. Ledges
                    .Find(parts, columns)
                    .Select(surface => new Surface(
                        Tidy(surface.Centre),
                        new(Tidy(surface.Size.X), Tidy(surface.Size.Z)),
                        Tidy(surface.Headroom),
                        surface.Round
                    ))
                    .Where(surface => surface is { Size: { X: > 0, Z: > 0 }, Headroom: > 0 }),
            ]
        );
    }

    /// <summary>The prop with these measurements, scaled to metres and turned so that its front is +Z.</summary>
    public Prop Apply(Prop prop)
    {
        const double Least = 0.07;
        Quat turn = Quat.Yaw(-prop.Front);
        Bounds turned = Bounds.Map(point => turn.Rotate(point) * prop.Scale);
        bool across = Math.Abs(Portable.SinDegrees(prop.Front)) > 0.7,
            square = prop.Front % 90 == 0;
        return prop with
        {
            Size = Vec3.Max(turned.Size.Rounded, new(0.0001, 0.0001, 0.0001)),
            Pivot = (turned.Foot * -1).Rounded,
            Boxes = prop.Mount == Mount.Surface ? [] : [.. Boxes.Select(box => box.Map(Into))],
            Surfaces =
            [
                .. Surfaces
                    .Where(surface => square || surface.Round)
                    .Select(surface => new Surface(
                        Into(surface.Centre),
                        ((across ? new Vec2(surface.Size.Z, surface.Size.X) : surface.Size) * prop.Scale).Rounded,
                        Portable.Round(surface.Headroom * prop.Scale),
                        surface.Round
                    ))
                    .Where(surface => surface is { Size: { X: > Least, Z: > Least }, Headroom: > Least }),
            ],
        };

        Vec3 Into(Vec3 point) => (turn.Rotate(point) * prop.Scale - turned.Foot).Rounded;
    }

    /// <summary>To the digits that are stored, so that a fresh measurement and a stored one give the same scene.</summary>
    static double Tidy(double value) => Math.Floor(value * 1e6 + 0.5) / 1e6;

    static Vec3 Tidy(Vec3 point) => new(Tidy(point.X), Tidy(point.Y), Tidy(point.Z));

    static Bounds Tidy(Bounds box) => new(Tidy(box.Min), Tidy(box.Max));
}
