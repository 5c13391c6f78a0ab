namespace Decorum.Formats.Meshes;

/// <summary>
/// Builds the walls of one room, which stand outside its outline, with their openings cut out and framed. Lengths are
/// in metres.
/// </summary>
internal sealed class WallBuilder
{
    /// <summary>How far a wall reaches below the floor, which gives the floor an edge when seen from outside.</summary>
    const double Footing = 0.08;

    const double FrameWidth = 0.05;

    /// <summary>Of the upright bar in the middle of a window.</summary>
    const double MullionHalfWidth = 0.015;

    // Of the bars of a barred opening.
    const double BarSide = 0.035;
    const double WidestBarSpacing = 0.15;

    // How far each face lies within the wall's, as a share of its thickness. A frame stands out a little.
    const double FrameInset = -0.02;
    const double GlassInset = 0.45;
    const double BandInset = 0.04;

    /// <summary>Parts two faces that would lie in one plane, where they would flicker.</summary>
    const double Clearance = 0.002;

    /// <summary>How near to an edge both ends of an opening lie, if it is in that edge.</summary>
    const double OnEdgeTolerance = 0.01;

    // Slivers smaller than these are not built.
    const double LeastPiece = 0.001;
    const double LeastFaceWidth = 0.0001;

    /// <summary>Keeps the mitre of a very sharp corner from running out to a spike.</summary>
    const double LeastMitreDivisor = 0.3;

    static readonly Material UsualWall = new("plaster", "#e6dfd2", "plain");
    static readonly Paint WallTop = new("wall-top", Rgb.Parse("#4b4550")!.Value);
    static readonly Paint PaintedFrame = new("frame", Rgb.Parse("#f1ece2")!.Value);
    static readonly Paint Iron = new("bars", Rgb.Parse("#33363d")!.Value);
    static readonly Paint Glass = new("pane", Rgb.Parse("#cfe8f3")!.Value) { Opacity = 0.55, Glows = true };

    readonly ShellMesh mesh;
    readonly Room room;
    readonly double thickness;
    readonly Paint wallPaint;
    readonly Paint outsidePaint;
    readonly Paint framePaint;

    /// <param name="mesh">Gets the faces.</param>
    /// <param name="furnished">The room.</param>
    /// <param name="thickness">Of this room's half of a wall.</param>
    /// <param name="outside">The paint of the outer faces, if it is not that of the inner.</param>
    public WallBuilder(ShellMesh mesh, SceneRoom furnished, double thickness, Paint? outside)
    {
        this.mesh = mesh;
        this.thickness = thickness;
        room = furnished.Room;
        wallPaint = Patterns.Paint(furnished.WallMaterial ?? UsualWall);
        outsidePaint = outside ?? wallPaint;
        bool isRustic = furnished.WallMaterial?.Pattern is "bricks" or "flags" or "planks";
        framePaint = isRustic ? TimberFrame : PaintedFrame;
    }

    public static Paint TimberFrame { get; } = new("timber", Rgb.Parse("#5f4330")!.Value);

    /// <summary>The height of the next storey's floor, if the walls are to go on up to it.</summary>
    public double? NextFloor { get; init; }

    /// <summary>The openings of a room that lie in one of its edges.</summary>
    public static IEnumerable<Opening> OpeningsIn(Room room, Vec2 from, Vec2 to) =>
        room.Openings.Where(opening =>
            Rings.Distance(from, to, opening.From) < OnEdgeTolerance
            && Rings.Distance(from, to, opening.To) < OnEdgeTolerance
        );

    /// <summary>Adds the walls round a small hole, and a lid on them.</summary>
    public void AddPillar(IReadOnlyList<Vec2> ring, double height)
    {
        for (int i = 0; i < ring.Count; i++)
            AddWall(ring, i, height);
        mesh.AddPolygon(WallTop, height + Clearance, ring);
    }

    /// <summary>Adds the wall on the edge that starts at one corner of a ring.</summary>
    public void AddWall(IReadOnlyList<Vec2> ring, int index, double height)
    {
        Vec2 from = ring[index];
        Vec2 to = ring[(index + 1) % ring.Count];
        var wall = new Wall(from, (to - from).Unit, thickness, height);
        List<Gap> gaps =
        [
            .. OpeningsIn(room, from, to).Concat(Flights.GapsIn(room, from, to, NextFloor)).Select(wall.GapOf),
        ];

        // Cut at both sides of every opening, the wall is a row of strips, each with the same holes all across.
        double[] cuts = CutsOf(gaps, (to - from).Length);
        for (int i = 1; i < cuts.Length; i++)
        {
            double start = cuts[i - 1];
            double end = cuts[i];
            Vec2 outerStart = i == 1 ? Mitre(ring, index) : wall.Outer(start);
            Vec2 outerEnd = i == cuts.Length - 1 ? Mitre(ring, index + 1) : wall.Outer(end);
            double middle = (start + end) / 2;
            IEnumerable<Gap> gapsHere = gaps.Where(gap => gap.Start < middle && middle < gap.End);
            Vec2[] footprint = [wall.Inner(start), wall.Inner(end), outerEnd, outerStart];
            AddStrip(footprint, gapsHere, height);
            if (NextFloor is { } next && gapsHere.All(gap => gap.Opening.Top <= height))
                AddBand(footprint, height, next);
        }

        foreach (Gap gap in gaps.Where(gap => gap.Opening.Kind != OpeningKind.Passage && !gap.Opening.IsSecret))
            AddFrame(wall, gap);
    }

    /// <summary>Adds the piece of wall that fills this room's half of a secret door, no higher than a height.</summary>
    public void AddSecretLeaf(Opening door, double height)
    {
        var wall = new Wall(door.From, (door.To - door.From).Unit, thickness, height);
        Vec2[] footprint = wall.Footprint(0, door.Width, inset: 0);
        AddPrism(wallPaint, WallTop, footprint, door.Sill - Clearance, Math.Min(door.Top, height));
    }

    /// <summary>Adds bars across an opening, in the middle of the whole wall and no higher than a height.</summary>
    public void AddBars(Opening opening, double height)
    {
        double high = Math.Min(opening.Top, height);
        if (high - opening.Sill < LeastPiece)
            return;
        var wall = new Wall(opening.From, (opening.To - opening.From).Unit, thickness, height);
        int gaps = Math.Max(2, (int)Math.Ceiling(opening.Width / WidestBarSpacing));
        for (int bar = 1; bar < gaps; bar++)
            mesh.AddPost(Iron, wall.Outer(opening.Width * bar / gaps), wall.Along, BarSide, opening.Sill, high);
        foreach (double share in new[] { 0.2, 0.85 })
        {
            double y = opening.Sill + share * (high - opening.Sill);
            mesh.AddRail(Iron, wall.Outer(0).AtHeight(y), wall.Outer(opening.Width).AtHeight(y), BarSide + Clearance);
        }
    }

    /// <summary>The distances along a wall of its two ends and of the sides of its openings, in order.</summary>
    static double[] CutsOf(List<Gap> gaps, double length)
    {
        IEnumerable<double> sides = gaps.SelectMany(gap => new[] { gap.Start, gap.End });
        IEnumerable<double> within = sides.Where(cut => cut > LeastPiece && cut < length - LeastPiece);
        return [.. within.Append(0).Append(length).Distinct().OrderBy(cut => cut)];
    }

    /// <summary>Where the outer faces of two walls meet.</summary>
    Vec2 Mitre(IReadOnlyList<Vec2> ring, int index)
    {
        Vec2 previous = ring[(index + ring.Count - 1) % ring.Count];
        Vec2 corner = ring[index % ring.Count];
        Vec2 next = ring[(index + 1) % ring.Count];
        Vec2 inwardBefore = (corner - previous).Unit.Inward;
        Vec2 inwardAfter = (next - corner).Unit.Inward;
        double reach = thickness / Math.Max(LeastMitreDivisor, 1 + inwardBefore.Dot(inwardAfter));
        return corner - (inwardBefore + inwardAfter) * reach;
    }

    /// <summary>Builds a strip from the bottom up: the wall under each opening, and then the rest.</summary>
    void AddStrip(Vec2[] footprint, IEnumerable<Gap> gaps, double height)
    {
        double low = -Footing;
        foreach (Opening opening in gaps.Select(gap => gap.Opening).OrderBy(opening => opening.Sill))
        {
            // A wall that is cut down may end below the sill.
            Paint top = opening.Sill > height ? WallTop : framePaint;
            AddPrism(wallPaint, top, footprint, low, Math.Min(opening.Sill - Clearance, height));
            low = Math.Max(low, opening.Top);
        }
        AddPrism(wallPaint, WallTop, footprint, low, height);
    }

    /// <summary>
    /// Closes the space between a ceiling and the floor above. It is a little thinner than the wall, since the footing
    /// of the next wall up overlaps it.
    /// </summary>
    void AddBand(Vec2[] footprint, double ceiling, double nextFloor)
    {
        Vec2[] thinner = [.. footprint.Select((corner, i) => corner + (footprint[3 - i] - corner) * BandInset)];
        AddPrism(wallPaint, WallTop, thinner, ceiling, nextFloor - 2 * Clearance);
    }

    /// <summary>Adds two jambs and a head, and for a window also a sill, a mullion and the glass.</summary>
    void AddFrame(Wall wall, Gap gap)
    {
        double sill = gap.Opening.Sill;
        double top = gap.Opening.Top;
        double clearStart = gap.Start + FrameWidth;
        double clearEnd = gap.End - FrameWidth;
        double clearLow = sill + FrameWidth;
        double clearHigh = top - FrameWidth;

        AddBar(framePaint, gap.Start - Clearance, clearStart, sill, top);
        AddBar(framePaint, clearEnd, gap.End + Clearance, sill, top);
        AddBar(framePaint, clearStart, clearEnd, clearHigh, top + Clearance);
        if (gap.Opening.IsWay)
            return;

        double middle = (gap.Start + gap.End) / 2;
        AddBar(framePaint, clearStart, clearEnd, sill, clearLow);
        AddBar(framePaint, middle - MullionHalfWidth, middle + MullionHalfWidth, clearLow, clearHigh);
        AddBar(Glass, clearStart, clearEnd, clearLow, clearHigh, GlassInset);

        void AddBar(Paint paint, double start, double end, double low, double high, double inset = FrameInset) =>
            AddPrism(paint, paint, wall.Footprint(start, end, inset), low, Math.Min(high, wall.Height + Clearance));
    }

    /// <summary>
    /// Adds an upright solid over four corners. The first two run along the inner face of the wall, and the last two
    /// back along the outer.
    /// </summary>
    void AddPrism(Paint sides, Paint top, Vec2[] footprint, double low, double high)
    {
        if (high - low < LeastPiece)
            return;
        foreach (var (from, to) in Rings.Edges(footprint))
        {
            bool isOutsideOfWall = sides == wallPaint && from == footprint[2];
            if ((to - from).Length > LeastFaceWidth)
                mesh.AddUprightFace(isOutsideOfWall ? outsidePaint : sides, from, to, low, high);
        }
        mesh.AddLevelFace(top, high, footprint);
        if (low > 0)
            mesh.AddLevelFace(top, low, footprint, looksUp: false);
    }

    /// <summary>An opening, with the distances of its sides along its wall.</summary>
    readonly record struct Gap(double Start, double End, Opening Opening);

    /// <summary>One straight wall, in which a place is a distance from its start.</summary>
    readonly record struct Wall(Vec2 From, Vec2 Along, double Thickness, double Height)
    {
        public Vec2 Inner(double distance) => From + Along * distance;

        public Vec2 Outer(double distance) => Inner(distance) - Along.Inward * Thickness;

        public Gap GapOf(Opening opening) =>
            new((opening.From - From).Dot(Along), (opening.To - From).Dot(Along), opening);

        /// <summary>The four corners of a stretch, with both faces moved in by a share of the thickness.</summary>
        public Vec2[] Footprint(double start, double end, double inset)
        {
            Vec2 step = Along.Inward * (Thickness * inset);
            return [Inner(start) - step, Inner(end) - step, Outer(end) + step, Outer(start) + step];
        }
    }
}
