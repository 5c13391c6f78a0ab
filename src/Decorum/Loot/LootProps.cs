namespace Decorum.Loot;

/// <summary>Rests loot from a kit in a furnished scene's rooms, through the same spaces as everything else.</summary>
internal sealed class LootProps
{
    /// <summary>How far a character reaches from where it stands.</summary>
    const double Arm = 0.7;

    /// <summary>Places to stand are sought at this share of that, as the grid knows them only roughly.</summary>
    const double ArmShare = 0.85;

    /// <summary>They are sought in this many directions.</summary>
    const int Directions = 16;

    /// <summary>A character looks down only on a surface that is lower than this.</summary>
    const double HighestSurface = 1.3;

    /// <summary>Surfaces are sampled as finely as the finest overlay.</summary>
    const double SampleStep = 0.1;

    /// <summary>What comes between a room's id and an item's, in the id that it has in a scene.</summary>
    const string IdInfix = "/loot-";

    /// <summary>What an item's own id starts with.</summary>
    static readonly string[] KindWords = ["shared", "unique", "unseen"];

    /// <summary>Loot on top of these would be sat on.</summary>
    static readonly Query UsedByBody = new("seat | bed");

    /// <summary>From a spot, the places where a character might stand to reach it.</summary>
    static readonly Vec2[] Stances = Rings.Ellipse(default, new Vec2(Arm, Arm) * ArmShare, Directions);

    /// <summary>The cells that are on furniture and within reach, each with the top that it is on.</summary>
    readonly Dictionary<int, Top> tops = [];

    readonly Dictionary<string, LootRoom> roomsById = [];
    readonly LootStock stock;
    readonly LootLayout layout;
    readonly Overlay overlay;

    /// <param name="layout">The paths through a level that was made from a scene.</param>
    /// <param name="walkable">The cells of the overlay on which a character can stand.</param>
    public LootProps(LootLayout layout, bool[] walkable)
    {
        this.layout = layout;
        overlay = layout.Overlay;
        Scene scene = layout.Level.Scene!;
        stock = new LootStock(layout.Request, scene, layout.Level.Graph!);

        ILookup<string?, Item> itemsByRoom = scene.Items.ToLookup(item => item.Room);
        foreach (Storey storey in layout.Level.Storeys)
        {
            foreach (Room room in storey.Rooms)
            {
                Space space = Validity.Rebuild(room, itemsByRoom[room.Id], scene, []);
                roomsById[room.Id] = new LootRoom(space, space.Now, OffLimits.StandingPlaces(itemsByRoom[room.Id]));
                FindTops(space, storey, walkable);
            }
        }
    }

    /// <summary>The cells that are on furniture and within reach.</summary>
    public ICollection<int> OnFurniture => tops.Keys;

    /// <summary>A scene less the loot of an earlier run, whose place new loot takes.</summary>
    public static Scene WithoutLoot(Scene scene)
    {
        HashSet<string?> parents = [.. scene.Items.Select(item => item.Parent)];
        return scene with { Items = [.. scene.Items.Where(item => !IsLoot(item) || parents.Contains(item.Id))] };

        static bool IsLoot(Item item) =>
            Array.Exists(KindWords, kind =>
                item.Id.StartsWith($"{item.Room}{IdInfix}{kind}-", StringComparison.Ordinal)
            );
    }

    /// <summary>Takes all the loot out again.</summary>
    public void Clear()
    {
        foreach (LootRoom room in roomsById.Values)
            room.Space.Rollback(room.WithoutLoot);
    }

    /// <summary>Whether some room can get no item of a kind.</summary>
    public bool IsLimited(LootKind kind) => stock.IsLimited(kind, layout.Level.Storeys.SelectMany(one => one.Rooms));

    /// <summary>The placed prop, or null if it does not fit at a cell. On the floor it keeps off the paths.</summary>
    public Item? TryRest(string id, LootKind kind, int cell, Draws draws)
    {
        Vec2 spot = overlay.Point(cell).Rounded;
        Storey storey = layout.Level.StoreyAt(spot);
        Top? top = tops.GetValueOrDefault(cell);
        Room? room = top?.Space.Site.Room ?? storey.RoomAt(spot);
        if (room is null || room.IsLeftAlone || stock.Draw(kind, room, draws) is not var (body, entry))
            return null;

        // However it is turned, it stays within this of its middle.
        double reach = body.Size.Flat.Length / 2;
        Vec2 point = storey.ToPlan(spot);
        var (space, _, standingPlaces) = roomsById[room.Id];
        double clearance = layout.Request.CharacterRadius + reach;
        bool isUnderfoot = top is null && layout.Paths.Any(path => path.Walk.Distance(spot) < clearance);
        bool isInTheWay = standingPlaces.Any(place => (place - point).Length < clearance);
        if (isUnderfoot || isInTheWay || !OffLimits.IsClear(room, point, reach))
            return null;

        var pose = new Pose(space.Site.Local(point), top?.Height ?? 0, Vec2.Toward(360 * draws.Unit));
        int host = top?.Host ?? -1;
        var item = new Placement(body, pose, room.Id + IdInfix + id, null!)
        {
            Mount = top is null ? Mount.Floor : Mount.Surface,
            Host = host,
            Parent = host,
            Surface = top?.Surface,
            Role = new Role { Properties = entry.Properties },
            Why = $"it is the loot \"{id}\", placed by what players see",
        };
        if (!space.TryPlace(item).Accepted)
            return null;

        string[] names = [.. space.Items.Span.ToArray().Select(placed => placed.Name)];
        return RoomResult.ItemOf(space, space.Items.Count - 1, names, explain: true);
    }

    /// <summary>Records the cells that are on the tops of a room's furniture and within reach.</summary>
    void FindTops(Space space, Storey storey, bool[] walkable)
    {
        for (int host = 0; host < space.Items.Count; host++)
        {
            Placement item = space.Items[host];
            if (
                !item.Stands
                || UsedByBody.Matches(item.Body.Prop)
                || item.Body.Top is not { Centre.Y: < HighestSurface } surface
            )
                continue;
            var top = new Top(space, host, surface, item.Pose.Y + surface.Centre.Y);
            foreach (Vec2 sample in Samples(surface))
            {
                int cell = overlay.CellAt(space.Site.World.Point(item.Pose.Point(sample)) + storey.Shift);
                if (overlay.Open[cell] && CanReach(overlay.Point(cell), walkable))
                    tops[cell] = top;
            }
        }
    }

    /// <summary>A grid of points over a surface, in the frame of its prop.</summary>
    static IEnumerable<Vec2> Samples(Surface surface)
    {
        Vec2 corner = surface.Centre.Flat - surface.Size / 2;
        int columns = (int)(surface.Size.X / SampleStep) + 1;
        int rows = (int)(surface.Size.Z / SampleStep) + 1;
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
                yield return corner + new Vec2(column, row) * SampleStep;
        }
    }

    /// <summary>Whether a character can stand at arm's length from a spot, with no wall between.</summary>
    bool CanReach(Vec2 spot, bool[] walkable) =>
        Stances
            .Select(offset => spot + offset)
            .Any(stance => walkable[overlay.CellAt(stance)] && layout.Level.Sight.IsClear(stance, spot));

    /// <summary>A room's space, its state before any loot, and where characters stand in it.</summary>
    sealed record LootRoom(Space Space, Space.Mark WithoutLoot, Vec2[] StandingPlaces);

    /// <summary>The top surface of an item of a space, and its height above the floor.</summary>
    sealed record Top(Space Space, int Host, Surface Surface, double Height);
}
