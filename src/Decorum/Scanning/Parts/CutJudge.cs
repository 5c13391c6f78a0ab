namespace Decorum.Scanning;

/// <summary>Picks the cuts at which a floor is narrow, by how wide it becomes on their two sides.</summary>
/// <param name="edges">Of the floor.</param>
/// <param name="hints">What else is known of the floor, if anything.</param>
internal sealed class CutJudge(PlanIndex<FloorEdge> edges, IFloorHints? hints)
{
    /// <summary>The least metres by which the floor widens beside a door: both its jambs together.</summary>
    const double LeastJambs = 0.1;

    /// <summary>How many times as wide as an opening the floor must become, if there is a lintel over it.</summary>
    const double FramedRatio = 1.12;

    /// <summary>The same for a gap in a wall of up to <see cref="WidestGap"/> metres.</summary>
    const double GapRatio = 1.4;

    const double WidestGap = 3.3;

    /// <summary>The same for a wider narrow place, and for a room at the mouth of a corridor.</summary>
    const double NeckRatio = 1.7;

    /// <summary>A room at a mouth is still that wide at this many times the corridor's width from it.</summary>
    const double RoomDepthRatio = 1.6;

    /// <summary>The metres of a bare recess that are of no use as floor.</summary>
    const double ShallowRecess = 0.35;

    /// <summary>A narrower one, in metres, is a nook in a door's frame.</summary>
    const double NarrowestRecess = 0.5;

    /// <summary>A recess under a lintel is that of a door, up to this width in metres.</summary>
    const double WidestFramedRecess = 2.7;

    /// <summary>
    /// A pier between two openings has a lintel of up to these metres. A longer one is a beam on pillars.
    /// </summary>
    const double WidestFromPillar = 2;

    /// <summary>Metres from a cut at which the floor is first measured, and between later measures.</summary>
    const double FirstStep = 0.04;

    const double Step = 0.125;

    /// <summary>Cuts whose ends are this near are one, and an end this near to another cut only touches it.</summary>
    const double Same = 0.005;

    readonly PlanIndex<Cut> chosen = new(CutFinder.WidestCut / 2);

    /// <summary>Each cut that is chosen counts as a wall for the later ones.</summary>
    public List<Cut> Choose(IEnumerable<Cut> proposals)
    {
        List<Cut> cuts = [];
        foreach (Cut proposal in proposals)
        {
            Rect bounds = new FloorEdge(proposal.From, proposal.To).Bounds;
            if (chosen.Near(bounds.Grown(Same)).Exists(other => Clash(proposal, other)))
                continue;
            Cut cut = Judged(proposal, bounds);
            if (cut.Kind == CutKind.None)
                continue;
            chosen.Add(cut, bounds);
            cuts.Add(cut);
        }
        return cuts;
    }

    /// <summary>They cross, or one lies on the other.</summary>
    static bool Clash(Cut cut, Cut other)
    {
        if (Rings.Distance(other.From, other.To, cut.Middle) < Same)
            return true;
        Vec2 inset = cut.Along * (2 * Same);
        Vec2 otherInset = other.Along * (2 * Same);
        return Rings.Meeting(cut.From + inset, cut.To - inset, other.From + otherInset, other.To - otherInset)
            is not null;
    }

    Cut Judged(Cut cut, Rect bounds)
    {
        cut = cut with { IsFramed = hints?.IsFramed(cut.From, cut.To) == true };
        if (!cut.IsFramed && (hints?.IsStaircase(cut.From) == true || hints?.IsStaircase(cut.To) == true))
            return cut;
        if (!HasSoundEnds(cut))
            return cut;

        Rect around = bounds.Grown(Math.Max(cut.DeepestDoorway, NeckRatio * cut.Width) + Step);
        List<FloorEdge> walls = edges.Near(around).FindAll(edge => edge.Of != Bulk.Pillar);
        List<FloorEdge> barriers =
        [
            .. walls,
            .. chosen.Near(around).Select(other => new FloorEdge(other.From, other.To)),
        ];
        var near = new Side(cut, cut.Along.Inward, walls, barriers);
        var far = new Side(cut, -cut.Along.Inward, walls, barriers);
        return cut with { Kind = KindOf(cut, near, far) };
    }

    static bool HasSoundEnds(Cut cut) =>
        cut.Touches switch
        {
            Bulk.Pillar when cut.IsFramed => cut.ContinuesWall && cut.Width <= WidestFromPillar,
            Bulk.Pillar => cut.ContinuesWall && cut.JoinsCorners && cut.Width <= Cut.DoorWidth,
            Bulk.Block => cut.IsFramed || cut.Width <= Cut.DoorWidth,
            _ => true,
        };

    static CutKind KindOf(Cut cut, Side near, Side far)
    {
        double wide = WideEnough(cut);
        double? nearOpens = near.OpensAt(wide);
        double? farOpens = far.OpensAt(wide);
        if (nearOpens + farOpens <= cut.DeepestDoorway + Step)
            return CutKind.Doorway;
        if ((nearOpens <= FirstStep && IsRecess(cut, far)) || (farOpens <= FirstStep && IsRecess(cut, near)))
            return CutKind.Recess;
        return cut.Touches == Bulk.Wall && (IsMouth(cut, near, far) || IsMouth(cut, far, near))
            ? CutKind.Mouth
            : CutKind.None;
    }

    /// <summary>How wide the floor must become on each side of a cut, for it to be a doorway.</summary>
    static double WideEnough(Cut cut)
    {
        if (cut.Width <= Cut.DoorWidth && (cut.ContinuesWall || cut.IsFramed))
            return cut.Width + LeastJambs;
        if (cut.IsFramed)
            return cut.Width * FramedRatio;
        return cut.Width * (cut.Width <= WidestGap ? GapRatio : NeckRatio);
    }

    static bool IsRecess(Cut cut, Side behind)
    {
        bool isDoorway = cut.IsFramed && cut.Width <= WidestFramedRecess && behind.Depth <= cut.DeepestDoorway;
        bool isUseless = cut.JoinsCorners && cut.Width <= Cut.DoorWidth && behind.Depth <= ShallowRecess;
        return cut.Width >= NarrowestRecess
            && (isDoorway || isUseless)
            && behind.OpensAt(cut.Width + LeastJambs) is null;
    }

    static bool IsMouth(Cut cut, Side room, Side corridor)
    {
        double wide = NeckRatio * cut.Width;
        double deep = RoomDepthRatio * cut.Width;
        bool isRoom = room.OwnDepth > deep && room.WidthAt(cut.Width / 2) >= wide && room.WidthAt(deep) >= wide;
        return isRoom && corridor.Depth > cut.Width / 2 && corridor.WidthAt(cut.Width / 2) < GapRatio * cut.Width;
    }

    /// <summary>The floor on one side of a cut.</summary>
    /// <param name="cut">The cut.</param>
    /// <param name="away">The direction from it.</param>
    /// <param name="walls">What bounds its depth. Another cut does not, as it may be this doorway's other side.</param>
    /// <param name="barriers">What bounds its width.</param>
    readonly struct Side(Cut cut, Vec2 away, List<FloorEdge> walls, List<FloorEdge> barriers)
    {
        public double Depth { get; } = FloorEdge.Cast(walls, cut.Middle, away, double.MaxValue);

        /// <summary>The depth to the next wall or cut, so that no room is measured through a door.</summary>
        public double OwnDepth => FloorEdge.Cast(barriers, cut.Middle, away, double.MaxValue);

        public double WidthAt(double depth)
        {
            Vec2 point = cut.Middle + away * depth;
            double limit = 2 * NeckRatio * cut.Width + LeastJambs;
            return FloorEdge.Cast(barriers, point, cut.Along, limit)
                + FloorEdge.Cast(barriers, point, -cut.Along, limit);
        }

        /// <summary>The first depth, within that of a doorway, at which it has some width.</summary>
        public double? OpensAt(double width)
        {
            double deepest = Math.Min(Depth, cut.DeepestDoorway + Step);
            for (double depth = FirstStep; depth < deepest; depth += Step)
            {
                if (WidthAt(depth) >= width)
                    return depth;
            }
            return null;
        }
    }
}
