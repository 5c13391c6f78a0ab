namespace Decorum.Formats.Meshes;

/// <summary>
/// Builds one stair as a room has it. Nothing reaches outside its footprint, where items may stand. Lengths are in
/// metres, and heights are above that room's floor.
/// </summary>
/// <param name="mesh">Gets the faces.</param>
/// <param name="furnished">The room.</param>
/// <param name="stair">The stair.</param>
internal sealed class StairBuilder(ShellMesh mesh, SceneRoom furnished, Stair stair)
{
    /// <summary>Less than the step that the usual navmesh agent climbs.</summary>
    const double HighestRiser = 0.18;

    public const double RailHeight = 0.95;
    public const double RailSide = 0.045;
    public const double PostSide = 0.03;
    public const double WidestPostSpacing = 0.45;
    const double WidestRungSpacing = 0.3;
    const double WidestLadder = 0.55;
    const double HatchThickness = 0.04;

    /// <summary>How far down the edge of a floor is lined, where another room lies under it.</summary>
    const double FloorDepth = 0.2;

    /// <summary>A rail is only needed where there is floor this far from the well.</summary>
    const double FootRoom = 0.15;

    /// <summary>Parts two faces that would lie in one plane, where they would flicker.</summary>
    public const double Clearance = 0.002;

    static readonly Paint Shaft = new("shaft", Rgb.Parse("#77706c")!.Value);
    static readonly Paint Darkness = new("darkness", Rgb.Parse("#26232b")!.Value);
    static readonly Paint Boards = new("hatch", Rgb.Parse("#93683f")!.Value);

    Room Room => furnished.Room;

    double Bottom => stair.Bottom - Room.Floor;

    double Top => stair.Top - Room.Floor;

    static Paint Timber => WallBuilder.TimberFrame;

    /// <summary>How many steps a flight has.</summary>
    public static int StepsOf(Stair stair) => CountOf(stair.Top - stair.Bottom, HighestRiser);

    /// <summary>
    /// Adds the steps or the ramp with its rails, or the ladder, less whatever lies below some height.
    /// </summary>
    public void AddFlight(double lowest = double.NegativeInfinity)
    {
        if (stair.IsFlight)
            new FlightBuilder(mesh, furnished, stair).Add(lowest);
        else
            AddLadder(Math.Max(Bottom, lowest));
    }

    /// <summary>Lines the hole in the room's floor: down to the room below, or all the way for a way out.</summary>
    public void AddLining()
    {
        if (stair.Lower is null)
            AddShaft(Bottom);
        else
            AddSides(Math.Max(Bottom, -FloorDepth));
    }

    /// <summary>Lines the hole in the room's floor down to a dark bottom.</summary>
    public void AddShaft(double lowest)
    {
        double low = Math.Max(Bottom, lowest);
        AddSides(low);
        mesh.AddPolygon(Darkness, low, stair.Footprint);
    }

    /// <summary>Adds a rail wherever someone could fall from the room's floor into the well.</summary>
    public void AddWellRail()
    {
        // Its hatch guards a trapdoor.
        if (stair.Kind == StairKind.Trapdoor)
            return;
        foreach (var (from, to) in Rings.Edges(stair.Footprint))
        {
            Vec2 along = (to - from).Unit;
            Vec2 start = from + (along + along.Inward) * (RailSide / 2);
            double length = (to - from).Length - RailSide;
            if (length <= 0)
                continue;
            int bays = CountOf(length, WidestPostSpacing);
            Vec2 bay = along * (length / bays);
            bool lastHadRail = false;
            for (int i = 0; i < bays; i++)
            {
                Vec2 post = start + bay * i;
                bool hasRail = NeedsRail(post + bay / 2, outward: -along.Inward);
                if (hasRail && !lastHadRail)
                    mesh.AddPost(Timber, post, along, PostSide, -FloorDepth, RailHeight - RailSide);
                if (hasRail)
                {
                    mesh.AddPost(Timber, post + bay, along, PostSide, -FloorDepth, RailHeight - RailSide);
                    mesh.AddRail(Timber, post.AtHeight(RailHeight), (post + bay).AtHeight(RailHeight), RailSide);
                }
                lastHadRail = hasRail;
            }
        }
    }

    /// <summary>Adds a trapdoor's lid, standing open across the hole from where the ladder is left.</summary>
    public void AddHatch()
    {
        Vec2 middle = (stair.From + stair.To) / 2;
        StairInRoom? head = Room.Stairs.FirstOrDefault(own => own.Stair.Id == stair.Id && stair.Upper == Room.Id);
        Vec2 exit = head?.Landing is { } edge ? Flights.Beyond(edge, 0) : stair.To;
        var (from, to) = Rings
            .Edges(stair.Footprint)
            .OrderBy(side => (Flights.Beyond(side, 0) - middle).Dot(exit - middle))
            .First();

        Vec2 inset = (to - from).Unit.Inward * (HatchThickness / 2);
        double length = 2 * (exit - middle).Length;
        mesh.AddBlock(Boards, ShellMesh.Strip(from + inset, to + inset, HatchThickness), Top, Top + length);
        foreach (double share in new[] { 0.25, 0.8 })
        {
            double y = Top + share * length;
            mesh.AddRail(Timber, (from + inset * 2).AtHeight(y), (to + inset * 2).AtHeight(y), RailSide);
        }
    }

    /// <summary>The fewest equal parts of a length that are no longer than a limit, but for rounding.</summary>
    static int CountOf(double length, double longest) => Math.Max(1, (int)Math.Ceiling(length / longest - 1e-4));

    /// <summary>It stands at the side of its hole that a climber faces.</summary>
    void AddLadder(double low)
    {
        Vec2 middle = stair.To - stair.Up * (HatchThickness + 2 * RailSide);
        Vec2 aside = stair.Up.Inward * ((Math.Min(stair.Width, WidestLadder) - RailSide) / 2);
        // Stiles stand above an open hole, as something to hold. Under a hatch they cannot.
        double high = stair.Kind == StairKind.Ladder ? Top + RailHeight : Top;
        mesh.AddPost(Timber, middle - aside, stair.Up, RailSide, low, high);
        mesh.AddPost(Timber, middle + aside, stair.Up, RailSide, low, high);

        int rungs = CountOf(Top - Bottom, WidestRungSpacing);
        for (int rung = 1; rung <= rungs; rung++)
        {
            double y = Bottom + (Top - Bottom) * rung / rungs - Clearance;
            if (y > low)
                mesh.AddRail(Boards, (middle - aside).AtHeight(y), (middle + aside).AtHeight(y), PostSide);
        }
    }

    void AddSides(double low)
    {
        foreach (var (from, to) in Rings.Edges(stair.Footprint))
        {
            // Where a flight goes on outside the room, a lining would hang in the way.
            bool isUnderFloor = Room.Contains(Flights.Beyond((from, to), -FootRoom));
            bool isOverFoot = (Flights.Beyond((from, to), 0) - stair.From).Length < FootRoom;
            bool isLow = -Bottom < Room.Clearances.Headroom + FloorDepth;
            Vec2 inward = (to - from).Unit.Inward * Clearance;
            if (isUnderFloor || !isOverFoot || !isLow)
                mesh.AddUprightFace(Shaft, from - inward, to - inward, low, -Clearance);
        }
    }

    bool NeedsRail(Vec2 point, Vec2 outward)
    {
        Vec2 beside = point + outward * FootRoom;
        if (!Room.Contains(beside))
            return false;
        foreach (StairInRoom other in Room.Stairs)
        {
            // One flight may start over the foot of another.
            bool isLanding =
                other.Landing is { } edge
                && Rings.Distance(edge.From, edge.To, point) < FootRoom
                && (edge.To - edge.From).Unit.Inward.Dot(outward) > 0.5;
            if (isLanding || Rings.Contains(other.Stair.Footprint, beside))
                return false;
        }
        return true;
    }
}
