using static Decorum.Formats.Meshes.StairBuilder;

namespace Decorum.Formats.Meshes;

/// <summary>
/// Builds the steps or the slope of a flight, with its handrails. Lengths are in metres, and heights are above the
/// room's floor.
/// </summary>
/// <param name="mesh">Gets the faces.</param>
/// <param name="furnished">The room.</param>
/// <param name="stair">The stair.</param>
internal sealed class FlightBuilder(ShellMesh mesh, SceneRoom furnished, Stair stair)
{
    /// <summary>
    /// How far each step reaches below the one before. The rest is open, for a flight under this one.
    /// </summary>
    const double StepOverlap = 0.1;

    /// <summary>The dark edge of a tread, by which steps show from above.</summary>
    const double Nosing = 0.035;

    const double SlabThickness = 0.12;
    const int SlicesOfBentRamp = 3;

    readonly StairSweep sweep = new(stair);
    readonly Paint paint = Shell.FloorPaint(furnished);

    /// <summary>A ramp has no steps, and is cut into as many lengths for its posts.</summary>
    readonly int steps = StepsOf(stair);

    double Bottom => stair.Bottom - furnished.Room.Floor;

    double Going => stair.Run / steps;

    double Riser => (stair.Top - stair.Bottom) / steps;

    static Paint Timber => WallBuilder.TimberFrame;

    /// <summary>Adds all but what lies below some height.</summary>
    public void Add(double lowest)
    {
        int first = Enumerable.Range(0, steps).Count(step => Bottom + (step + 1) * Riser < lowest);
        if (first == steps)
            return;
        for (int step = first; step < steps; step++)
        {
            if (stair.Kind == StairKind.Ramp)
                AddSlope(step);
            else
                AddStep(step, Math.Max(Bottom, lowest));
        }
        AddHandrail(left: true, first);
        AddHandrail(left: false, first);
    }

    double SlopeAt(double distance) => Bottom + distance / Going * Riser;

    void AddStep(int step, double lowest)
    {
        double tread = Bottom + (step + 1) * Riser;
        double underside = Math.Max(lowest - Clearance, tread - Riser - StepOverlap);
        double front = step * Going;
        foreach (var (lower, upper) in sweep.Between(front, front + Going))
            mesh.AddBlock(paint, [lower.Left, upper.Left, upper.Right, lower.Right], underside, tread);
        foreach (var (lower, upper) in sweep.Between(front, front + Nosing))
            mesh.AddLevelFace(Timber, tread + Clearance, [lower.Left, upper.Left, upper.Right, lower.Right]);
    }

    void AddSlope(int step)
    {
        // At a bend the slope is twisted, and flat faces follow that only if they are narrow.
        int slices = stair.Bends.Count == 0 ? 1 : SlicesOfBentRamp;
        double slice = Going / slices;
        var pieces = Enumerable
            .Range(step * slices, slices)
            .SelectMany(nth => sweep.Between(nth * slice, (nth + 1) * slice));
        foreach (var (lower, upper) in pieces)
        {
            double low = SlopeAt(lower.Distance);
            double high = SlopeAt(upper.Distance);
            Vec3[] face =
            [
                lower.Left.AtHeight(low),
                upper.Left.AtHeight(high),
                upper.Right.AtHeight(high),
                lower.Right.AtHeight(low),
            ];
            mesh.AddSlab(paint, face, SlabThickness);
        }
    }

    /// <summary>Adds a rail up one side, with a post on its first and last treads and on some between.</summary>
    void AddHandrail(bool left, int first)
    {
        int last = steps - 1;
        int stride = Math.Max(1, (int)(WidestPostSpacing / Going + 0.25));
        for (int step = first; step <= last; step++)
        {
            StairSweep.Section middle = sweep.At((step + 0.5) * Going);
            Vec3 top = RailAt(middle, left);
            if (step == first || (last - step) % stride == 0)
                mesh.AddPost(Timber, top.Flat, middle.Up, PostSide, top.Y - RailHeight, top.Y - RailSide / 2);
        }

        foreach (var (lower, upper) in sweep.Between((first + 0.5) * Going, (last + 0.5) * Going))
        {
            Vec3 from = RailAt(lower, left);
            Vec3 to = RailAt(upper, left);
            // On the inside of a bend the rail goes straight up.
            if ((to.Flat - from.Flat).Length < RailSide)
                mesh.AddPost(Timber, from.Flat, lower.Up, RailSide, from.Y - RailSide, to.Y);
            else
                mesh.AddRail(Timber, from, to, RailSide);
        }
    }

    /// <summary>The middle of a tread lies half a riser over the slope.</summary>
    Vec3 RailAt(StairSweep.Section section, bool left)
    {
        double underfoot = SlopeAt(section.Distance) + (stair.Kind == StairKind.Ramp ? 0 : Riser / 2);
        return section.InFrom(left, RailSide / 2).AtHeight(underfoot + RailHeight);
    }
}
