namespace Decorum.Kits;

/// <summary>What a mesh shows of a model, in the model's own frame and units.</summary>
/// <param name="Bounds">Around everything.</param>
/// <param name="Boxes">A few that cover it tightly; none when it fills its bounds.</param>
/// <param name="Surfaces">Its level areas that can be reached.</param>
internal sealed record Measurement(Bounds Bounds, Bounds[] Boxes, Surface[] Surfaces)
{
    /// <summary>A flat model, such as a rug, is thickened until its length is at most this many thicknesses.</summary>
    const double MostLengthPerThickness = 1000;

    /// <summary>The least thickness that the stored digits can hold, in the model's units.</summary>
    const double LeastThickness = 1e-6;

    /// <summary>In metres. Rounding must not leave a prop with no size.</summary>
    const double LeastPropSize = 0.0001;

    /// <summary>In metres. A surface with less width, depth or headroom is trim, and holds nothing.</summary>
    const double LeastSurfaceRoom = 0.07;

    /// <summary>About the sine of 45 degrees. A turn with a greater sine swaps width and depth.</summary>
    const double SidewaysSine = 0.7;

    /// <summary>Each takes the place of the surfaces at its height, if the prop's scale allows.</summary>
    public RoughTop[] RoughTops { get; init; } = [];

    /// <summary>The heading that was turned to +Z before the model was measured.</summary>
    public double Skew { get; init; }

    /// <summary>Boxes and surfaces survive only quarter turns, so any other front is measured as turned.</summary>
    public static double SkewOf(double front) => front % 90 == 0 ? 0 : front;

    /// <param name="corners">Three for each triangle, anticlockwise when seen from outside.</param>
    /// <param name="front">That of the prop to which it will be applied.</param>
    public static Measurement Of(Vec3[] corners, double front = 0)
    {
        double skew = SkewOf(front);
        if (skew != 0)
            corners = Array.ConvertAll(corners, Quat.Yaw(-skew).Rotate);

        Bounds bounds = WithThickness(BoundsOf(corners));
        var columns = new Columns(corners, bounds);
        Bounds[] boxes = [.. BoxMerger.Merge(columns.Blocks()).Select(AsStored)];
        Surface[] surfaces = [.. Ledges.Find(corners, columns).Select(AsStored).Where(surface => HasRoom(surface, 0))];
        RoughTop[] roughTops = [.. RoughTop.Find(corners, columns, surfaces).Select(AsStored)];
        return new Measurement(AsStored(bounds), boxes, surfaces) { RoughTops = roughTops, Skew = skew };
    }

    /// <summary>Whether triangles are wound clockwise, so that most of what is seen from above faces down.</summary>
    public static bool IsInsideOut(Vec3[] corners) =>
        new Columns(corners, WithThickness(BoundsOf(corners))).UpwardFromAbove() < 0;

    /// <summary>The prop with these measurements, scaled to metres and turned so that its front is +Z.</summary>
    public Prop Apply(Prop prop)
    {
        Quat turn = Quat.Yaw(-(prop.Front - Skew));
        Bounds turned = Bounds.Map(point => turn.Rotate(point) * prop.Scale);
        return prop with
        {
            Size = Vec3.Max(turned.Size.Rounded, new Vec3(LeastPropSize, LeastPropSize, LeastPropSize)),
            Pivot = (turned.Foot * -1).Rounded,
            MeasuredBoxes = [.. Boxes.Select(box => box.Map(ToPropFrame))],
            Surfaces = [.. SurfacesOn(prop, ToPropFrame)],
        };

        Vec3 ToPropFrame(Vec3 point) => (turn.Rotate(point) * prop.Scale - turned.Foot).Rounded;
    }

    IEnumerable<Surface> SurfacesOn(Prop prop, Func<Vec3, Vec3> toPropFrame)
    {
        bool isSideways = Math.Abs(Portable.SinDegrees(prop.Front - Skew)) > SidewaysSine;
        foreach (Surface surface in SurfacesAt(prop.Scale))
        {
            Vec2 turnedSize = isSideways ? new Vec2(surface.Size.Z, surface.Size.X) : surface.Size;
            Vec2 size = (turnedSize * prop.Scale).Rounded;
            double headroom = Portable.Round(surface.Headroom * prop.Scale);
            var placed = new Surface(toPropFrame(surface.Centre), size, headroom, surface.Round);
            if (HasRoom(placed, LeastSurfaceRoom))
                yield return placed;
        }
    }

    /// <summary>From the top down.</summary>
    IEnumerable<Surface> SurfacesAt(double scale)
    {
        RoughTop[] tops = [.. RoughTops.Where(top => top.HoldsAt(scale))];
        IEnumerable<Surface> others = Surfaces.Where(surface => !tops.Any(top => top.Spans(surface)));
        return others.Concat(tops.SelectMany(top => top.Surfaces)).OrderByDescending(surface => surface.Centre.Y);
    }

    static Bounds BoundsOf(Vec3[] corners)
    {
        Bounds bounds = Bounds.Empty;
        foreach (Vec3 corner in corners)
            bounds = bounds.With(corner);
        return bounds;
    }

    static Bounds WithThickness(Bounds bounds)
    {
        double thickness = Math.Max(LeastThickness, bounds.Size.Longest / MostLengthPerThickness);
        Vec3 leastMax = bounds.Min + new Vec3(thickness, thickness, thickness);
        return bounds with { Max = Vec3.Max(bounds.Max, leastMax) };
    }

    static bool HasRoom(Surface surface, double least) =>
        surface.Size.X > least && surface.Size.Z > least && surface.Headroom > least;

    /// <summary>
    /// Rounds to the digits that are stored, so that a fresh measurement and a stored one give the same scene.
    /// </summary>
    static double AsStored(double value) => Portable.RoundAsWritten(value);

    static Vec3 AsStored(Vec3 point) => new(AsStored(point.X), AsStored(point.Y), AsStored(point.Z));

    static Bounds AsStored(Bounds box) => new(AsStored(box.Min), AsStored(box.Max));

    static RoughTop AsStored(RoughTop top) => new([.. top.Surfaces.Select(AsStored)], AsStored(top.Drop));

    static Surface AsStored(Surface surface)
    {
        var size = new Vec2(AsStored(surface.Size.X), AsStored(surface.Size.Z));
        return new Surface(AsStored(surface.Centre), size, AsStored(surface.Headroom), surface.Round);
    }
}
