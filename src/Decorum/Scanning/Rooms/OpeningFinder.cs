namespace Decorum.Scanning;

/// <summary>An opening as it was seen from one room.</summary>
/// <param name="Opening">On the room's outline.</param>
/// <param name="LeafDepth">For a shut door, how far behind the wall's face its leaf is.</param>
internal sealed record Sighting(Opening Opening, double? LeafDepth = null)
{
    /// <summary>A mark says that it is a door.</summary>
    public bool IsMarked { get; init; }
}

/// <summary>Tells doors, passages and windows from the other patches of a room's walls.</summary>
internal sealed class OpeningFinder(Structure structure, Chamber chamber)
{
    /// <summary>What is set back by these metres is no longer the wall's face.</summary>
    static readonly Interval Recessed = new(0.02, double.PositiveInfinity);

    /// <summary>A leaf that is thicker than its wall, or is laid on it, stands out by this much.</summary>
    static readonly Interval Proud = new(-0.12, -0.012);

    /// <summary>The widths and the heights of a shut door, in metres.</summary>
    static readonly Interval LeafWidths = new(0.55, 2.7);

    static readonly Interval LeafHeights = new(1.75, 4.5);

    /// <summary>The same for one that stands out, which is told from panelling only by its size.</summary>
    static readonly Interval ProudWidths = new(0.7, 2.1);

    static readonly Interval ProudHeights = new(1.9, 2.45);

    /// <summary>A patch with nothing within these metres behind it is a hole.</summary>
    const double Through = 0.45;

    /// <summary>Nobody gets through a hole that is narrower or lower, in metres.</summary>
    const double NarrowestWay = 0.45;

    const double LowestWay = 1.45;

    /// <summary>A hole under a lintel is a door up to these metres wide, and then a passage.</summary>
    const double WidestDoor = 1.9;

    /// <summary>One with no floor beyond is still a way out, up to these metres wide.</summary>
    const double WidestGate = 6;

    /// <summary>A hole has floor beyond it if this share of its width has.</summary>
    const double CrossedShare = 0.3;

    /// <summary>Over a drop, a higher hole than these metres is a gap in a railing, under the roof.</summary>
    const double HighestUpperDoor = 2.6;

    /// <summary>A hole that starts higher than these metres, and has no floor beyond, is a window.</summary>
    const double HighestSill = 0.2;

    /// <summary>
    /// The least metres of a window: its width, its top, and how far its glass is set back. In a round wall, only half
    /// of it may be on one edge.
    /// </summary>
    const double NarrowestWindow = 0.35;

    const double LowestWindowTop = 1.2;
    const double ShallowestWindow = 0.035;

    /// <summary>Floor before a shut door is looked for at these metres from it.</summary>
    const double Doormat = 0.35;

    /// <summary>Floor beyond an edge is looked for at these metres from it.</summary>
    static readonly double[] Beyond = [0.15, 0.4];

    public List<Sighting> On(Elevation wall)
    {
        List<Sighting> seen = [.. WallPatch.In(wall, Recessed).SelectMany(patch => InRecess(wall, patch))];
        seen.AddRange(
            WallPatch.In(wall, Proud).Where(patch => IsProudLeaf(wall, patch)).Select(patch => ShutDoor(wall, patch))
        );

        // A hole is lost in a recess that is much wider, as when the outline runs along the face of its frame.
        IEnumerable<Sighting> holes = WallPatch
            .In(wall, new Interval(Through, double.PositiveInfinity))
            .SelectMany(patch => InRecess(wall, patch));
        foreach (Sighting hole in holes.Where(hole => hole.Opening.IsWay).Concat(PartedAt(wall)))
        {
            List<Sighting> same = seen.FindAll(other => Doorways.SharedWidth(hole.Opening, other.Opening) > 0);
            if (same.Exists(other => other.Opening.IsWay))
                continue;
            seen.RemoveAll(other => same.Contains(other) && other.Opening.Sill < hole.Opening.Top);
            seen.Add(hole);
        }
        return seen;
    }

    /// <summary>
    /// Where the floor was parted and can be walked over there is a way, though the wall beyond is seen in it.
    /// </summary>
    IEnumerable<Sighting> PartedAt(Elevation wall)
    {
        WallLine edge = wall.Edge;
        foreach (
            FloorWay way in chamber.Part.Ways.Where(way =>
                Rings.Distance(edge.From, edge.To, way.Middle) < Heightfield.CellSide
            )
        )
        {
            int first = ColumnAt(way.From);
            int end = ColumnAt(way.To);
            Spot? beyond = structure.Floors.SpotOf(
                chamber.Floor,
                structure.CellAt(way.Middle - edge.Along.Inward * Beyond[0])
            );
            if (
                beyond is null
                || (end - first) * Elevation.ColumnStep < NarrowestWay
                || !CanCross(wall, (first + end) / 2)
            )
                continue;
            double top = Math.Min(structure.Columns.Ceiling(beyond.Value) - chamber.Level, chamber.Height);
            var patch = new WallPatch(first, end, Low: 0, top, Depth: Through);
            if (top >= LowestWay)
                yield return new Sighting(Opening(KindOf(wall, patch), wall, patch));
        }

        int ColumnAt(Vec2 point) =>
            Math.Clamp(Portable.Floor((point - edge.From).Dot(edge.Along) / Elevation.ColumnStep), 0, wall.Columns);
    }

    static bool HasLintel(Elevation wall, WallPatch patch) => patch.High < (wall.Rows - 1) * Elevation.RowStep;

    bool IsProudLeaf(Elevation wall, WallPatch patch) =>
        patch.Low <= HighestSill
        && ProudWidths.Holds(patch.Width)
        && ProudHeights.Holds(patch.High)
        && HasLintel(wall, patch)
        && patch.End - patch.First < wall.Columns
        && HasFloorBefore(wall, patch);

    /// <summary>The back of a wardrobe is much like a door, but has the wardrobe before it.</summary>
    bool HasFloorBefore(Elevation wall, WallPatch patch)
    {
        Vec2 before = wall.PointAt((patch.First + patch.End) / 2.0) + wall.Edge.Along.Inward * Doormat;
        return structure.Floors.SpotOf(chamber.Floor, structure.CellAt(before)) is not null;
    }

    static Sighting ShutDoor(Elevation wall, WallPatch patch) =>
        new(Opening(OpeningKind.Door, wall, patch), patch.Depth);

    static Opening Opening(OpeningKind kind, Elevation wall, WallPatch patch) =>
        new(kind, wall.PointAt(patch.First).Rounded, wall.PointAt(patch.End).Rounded)
        {
            Sill = kind == OpeningKind.Window ? Portable.Round(patch.Low) : 0,
            Top = Portable.Round(patch.High),
        };

    /// <summary>
    /// Over a parapet there is no lintel, and no wall at the sides either. A pier that is set back has no sides.
    /// </summary>
    static bool IsWindow(Elevation wall, WallPatch patch) =>
        patch.Width >= (patch.First == 0 || patch.End == wall.Columns ? NarrowestWindow / 2 : NarrowestWindow)
        && patch.High >= LowestWindowTop
        && patch.Depth >= ShallowestWindow
        && (
            HasLintel(wall, patch)
                ? patch.Depth >= Through || patch.End - patch.First < wall.Columns
                : patch.First > 0 && patch.End < wall.Columns
        );

    Sighting[] InRecess(Elevation wall, WallPatch patch)
    {
        bool isTallEnough = patch.Low <= WallPatch.HighestThreshold && patch.High >= LowestWay;
        if (isTallEnough && patch.Depth >= Through)
        {
            Sighting[] ways =
            [
                .. WaysIn(wall, patch).Select(way => new Sighting(Opening(KindOf(wall, way), wall, way))),
            ];
            if (ways.Length > 0)
                return ways;
        }
        if (patch.Low > HighestSill)
            return IsWindow(wall, patch) ? [new Sighting(Opening(OpeningKind.Window, wall, patch))] : [];
        if (
            patch.Depth <= Elevation.Behind
            && LeafWidths.Holds(patch.Width)
            && LeafHeights.Holds(patch.High)
            && HasLintel(wall, patch)
            && HasFloorBefore(wall, patch)
        )
            return [ShutDoor(wall, patch)];
        bool isGlazedToFloor =
            patch.Depth < Through && HasLintel(wall, patch) && patch.High >= LeafHeights.Min && IsWindow(wall, patch);
        return isGlazedToFloor ? [new Sighting(Opening(OpeningKind.Window, wall, patch))] : [];
    }

    /// <summary>All of a doorway; and of an edge with no wall, those stretches that one can walk over.</summary>
    IEnumerable<WallPatch> WaysIn(Elevation wall, WallPatch hole)
    {
        bool[] isCrossed =
        [
            .. Enumerable.Range(hole.First, hole.End - hole.First).Select(column => CanCross(wall, column)),
        ];
        bool leadsOn =
            Tally.Share(isCrossed, crossed => crossed) >= CrossedShare
            || (hole.Low <= HighestSill && !IsOverDrop(wall, hole));
        bool isGap = hole.First > 0 && hole.End < wall.Columns && hole.Width <= WidestDoor;
        if ((HasLintel(wall, hole) || isGap) && leadsOn && hole.Width is >= NarrowestWay and <= WidestGate)
        {
            yield return hole;
            yield break;
        }

        // Cells beside a jamb hold the jamb too, so a stretch is drawn out to the ends of the hole if it nearly gets
        // there.
        int slack = Portable.Ceiling(2 * Heightfield.CellSide / Elevation.ColumnStep);
        for (int first = Array.IndexOf(isCrossed, true), end; first >= 0; first = Array.IndexOf(isCrossed, true, end))
        {
            end = first + 1;
            while (isCrossed.Skip(end).Take(slack).Contains(true))
                end++;
            WallPatch way = hole with
            {
                First = first <= slack ? hole.First : hole.First + first,
                End = isCrossed.Length - end <= slack ? hole.End : hole.First + end,
            };
            if (way.Width >= NarrowestWay)
                yield return way;
        }
    }

    /// <summary>
    /// A gateway at the edge of the level has nothing at all beyond it. A gallery has the hall below.
    /// </summary>
    bool IsOverDrop(Elevation wall, WallPatch hole)
    {
        Vec2 beyond = wall.PointAt((hole.First + hole.End) / 2.0) - wall.Edge.Along.Inward * Elevation.Behind;
        bool isDoorway = hole.Width <= WidestDoor && HasLintel(wall, hole) && hole.High <= HighestUpperDoor;
        return !isDoorway && structure.Columns.Under(structure.CellAt(beyond), chamber.Level - LowestWay) is not null;
    }

    bool CanCross(Elevation wall, int column)
    {
        Heightfield columns = structure.Columns;
        Vec2 point = wall.PointAt(column + 0.5);
        return Array.TrueForAll(Beyond, distance =>
            columns.Under(structure.CellAt(point - wall.Edge.Along.Inward * distance), chamber.Level + LowestWay)
                is { } spot
            && Math.Abs(columns.Top(spot.Slab) - chamber.Level) <= WallPatch.HighestThreshold
        );
    }

    /// <summary>In a level without ceilings, doorways often have no lintels either.</summary>
    OpeningKind KindOf(Elevation wall, WallPatch way)
    {
        if (HasLintel(wall, way))
            return way.Width <= WidestDoor ? OpeningKind.Door : OpeningKind.Passage;
        Vec2 beside = wall.Edge.Along * Heightfield.CellSide;
        bool hasJambs =
            chamber.IsWalled(wall.PointAt(way.First) - beside, wall.Edge.Along.Inward)
            || chamber.IsWalled(wall.PointAt(way.End) + beside, wall.Edge.Along.Inward);
        return way.Width <= Cut.DoorWidth && hasJambs && !chamber.IsRoofed ? OpeningKind.Door : OpeningKind.Passage;
    }
}
