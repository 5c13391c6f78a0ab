namespace Decorum.Formats.Pictures;

/// <summary>
/// Builds what a cutaway shows its designer and a game does not have: the kinds of door, the keys, and the areas to
/// reach. Lengths are in metres.
/// </summary>
internal sealed class Signs
{
    // A floor plan uses the same colours.
    public const string LockColour = "#e8a90c";
    public const string SecretColour = "#9b4fd6";
    public const string WayOutColour = "#2fa35c";
    public const string ReachColour = "#17b8a6";

    /// <summary>A door is drawn this high even in a wall that is cut lower.</summary>
    const double LeastDoorHeight = 1.2;

    const double LeafThickness = 0.05;

    /// <summary>Of the coloured floor before a door or a stair.</summary>
    const double MatDepth = 0.45;

    /// <summary>Signs on the floor lie just over its water.</summary>
    const double MatHeight = 0.05;

    const double BorderWidth = 0.07;

    /// <summary>By how many degrees the leaves of a double door stand open.</summary>
    const double Ajar = 25;

    // Of the flag over a key, which is itself too small to see.
    const double FlagHeight = 0.9;
    const double FlagSide = 0.2;

    static readonly Paint Locked = Bright("locked", LockColour);
    static readonly Paint Secret = Bright("secret", SecretColour);
    static readonly Paint WayOut = Bright("way-out", WayOutColour);
    static readonly Paint Reach = Bright("reach", ReachColour);
    static readonly Paint Leaf = new("leaf", Rgb.Parse("#93683f")!.Value);

    readonly Room room;
    readonly ShellMesh mesh;

    Signs(Room room)
    {
        this.room = room;
        mesh = new ShellMesh(room, origin: default);
    }

    /// <summary>Those of one room, with the leaves of its secret doors and its bars.</summary>
    /// <param name="furnished">The room.</param>
    /// <param name="wallThickness">Of a whole wall.</param>
    /// <param name="cutaway">Says how high its walls are drawn.</param>
    /// <param name="items">Its items.</param>
    /// <param name="firstSides">One side of each opening of the scene, which draws its leaves.</param>
    public static MeshPart[] Of(
        SceneRoom furnished,
        double wallThickness,
        Cutaway cutaway,
        IEnumerable<Item> items,
        HashSet<Opening> firstSides
    )
    {
        Room room = furnished.Room;
        var signs = new Signs(room);
        List<MeshPart> closures = [];
        foreach (var (from, to) in room.AllRings.SelectMany(Rings.Edges))
        {
            foreach (Opening opening in WallBuilder.OpeningsIn(room, from, to))
            {
                double wallHeight = cutaway.WallHeight(from, to);
                double height = opening.IsWay ? Math.Max(LeastDoorHeight, wallHeight) : wallHeight;
                double closed = opening.IsSecret ? wallHeight : height;
                closures.AddRange(Shell.Closure(furnished, opening, wallThickness, origin: default, closed));
                if (!opening.IsWay)
                    continue;
                if (opening.Sill <= 0)
                    signs.AddMat(opening.From, opening.To, opening.Tags, opening.Lock);
                if (firstSides.Contains(opening))
                    signs.AddDoor(opening, wallThickness, Math.Min(opening.Top, height));
            }
        }

        foreach (StairInRoom inRoom in room.Stairs)
        {
            if (inRoom.Landing is { } edge)
                signs.AddMat(edge.From, edge.To, inRoom.Stair.Tags, inRoom.Stair.Lock);
        }
        foreach (IReadOnlyList<Vec2> area in room.Reach)
            signs.AddBorder(area);
        foreach (Item key in items.Where(item => item.Opens is not null))
            signs.AddFlag(key);
        return [.. closures, .. signs.mesh.ToParts()];
    }

    static Paint Bright(string name, string colour) => new(name, Rgb.Parse(colour)!.Value);

    void AddDoor(Opening door, double wallThickness, double top)
    {
        Vec2 along = (door.To - door.From).Unit;
        Vec2 toMiddle = along.Inward * (-wallThickness / 2);
        Vec2 from = door.From + toMiddle;
        Vec2 to = door.To + toMiddle;
        if (top <= door.Sill || door.Tags.Contains(WayTags.Barred))
            return;

        if (door.IsSecret)
        {
            // A frame that stands out of the wall, and of whatever hangs over it.
            double side = wallThickness + BorderWidth;
            mesh.AddPost(Secret, from, along, side, door.Sill, top);
            mesh.AddPost(Secret, to, along, side, door.Sill, top);
            mesh.AddRail(Secret, from.AtHeight(top + side), to.AtHeight(top + side), side);
        }
        else if (door.Tags.Contains(WayTags.Double))
        {
            Vec2 swing = along.Inward * Portable.SinDegrees(Ajar);
            Vec2 across = along * Portable.SinDegrees(90 - Ajar);
            AddLeaf(from, from + (swing + across) * (door.Width / 2));
            AddLeaf(to, to + (swing - across) * (door.Width / 2));
        }
        else if (door.Lock is not null)
        {
            AddLeaf(from, to);
        }

        void AddLeaf(Vec2 hinge, Vec2 edge) =>
            mesh.AddBlock(
                door.Lock is null ? Leaf : Locked,
                ShellMesh.Strip(hinge, edge, LeafThickness),
                door.Sill,
                top
            );
    }

    /// <summary>Colours the floor before a way, in a band for each thing that there is to say of it.</summary>
    void AddMat(Vec2 from, Vec2 to, IReadOnlyList<string> tags, DoorLock? doorLock)
    {
        List<Paint> bands = [];
        if (doorLock is not null)
            bands.Add(Locked);
        if (tags.Contains(WayTags.Secret))
            bands.Add(Secret);
        if (tags.Contains(WayTags.Entrance) || tags.Contains(WayTags.Exit))
            bands.Add(WayOut);

        for (int i = 0; i < bands.Count; i++)
        {
            Vec2 depth = (to - from).Unit.Inward * (MatDepth / bands.Count);
            Vec2 near = depth * i;
            Vec2 far = near + depth;
            mesh.AddLevelFace(bands[i], MatHeight, [from + near, to + near, to + far, from + far]);
        }
    }

    void AddBorder(IReadOnlyList<Vec2> area)
    {
        foreach (var (from, to) in Rings.Edges(area))
            mesh.AddLevelFace(Reach, MatHeight, ShellMesh.Strip(from, to, BorderWidth));
    }

    void AddFlag(Item key)
    {
        Bounds bounds = key.WorldBounds;
        double low = bounds.Max.Y - room.Floor;
        double high = low + FlagHeight;
        mesh.AddPost(Locked, bounds.Centre.Flat, new Vec2(1, 0), LeafThickness / 2, low, high);
        mesh.AddPost(Locked, bounds.Centre.Flat, new Vec2(1, 0), FlagSide, high, high + FlagSide);
    }
}
