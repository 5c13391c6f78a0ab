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

    // Every player needs a key. A reward is worth a choice of route, and coins are no great loss to those who miss
    // them.
    const string UsualShared = "key";
    const string UsualUnique = "jewel | potion";
    const string UsualUnseen = "coin";

    /// <summary>The query for a kit that lacks the usual prop of some kind.</summary>
    const string AnyLoot = "key | jewel | potion | coin";

    /// <summary>From a spot, the places where a character might stand to reach it.</summary>
    static readonly Vec2[] Stances = Rings.Ellipse(default, new Vec2(Arm, Arm) * ArmShare, Directions);

    /// <summary>The cells that are on furniture and within reach, each with the top that it is on.</summary>
    readonly Dictionary<int, Top> tops = [];

    /// <summary>Each room of the storey, and its state before any loot.</summary>
    readonly List<(Space Space, Space.Mark WithoutLoot)> rooms = [];

    readonly Dictionary<LootKind, Body[]> bodies;
    readonly LootLayout layout;
    readonly Overlay overlay;

    /// <param name="layout">The paths through a level that was made from a scene.</param>
    /// <param name="walkable">The cells of the overlay on which a character can stand.</param>
    public LootProps(LootLayout layout, bool[] walkable)
    {
        this.layout = layout;
        overlay = layout.Overlay;
        bodies = new()
        {
            [LootKind.Shared] = Bodies(layout.Request, layout.Request.SharedWhat, UsualShared),
            [LootKind.Unique] = Bodies(layout.Request, layout.Request.UniqueWhat, UsualUnique),
            [LootKind.Unseen] = Bodies(layout.Request, layout.Request.UnseenWhat, UsualUnseen),
        };

        Scene scene = layout.Level.Scene!;
        ILookup<string?, Item> itemsByRoom = scene.Items.ToLookup(item => item.Room);
        foreach (Room room in scene.Rooms.Select(furnished => furnished.Room))
        {
            if (!SceneLevel.OnStorey(room, layout.Level.Floor))
                continue;
            Space space = Validity.Rebuild(room, itemsByRoom[room.Id], scene.CharacterRadius, []);
            rooms.Add((space, space.Now));
            FindTops(space, walkable);
        }
    }

    /// <summary>The cells that are on furniture and within reach.</summary>
    public ICollection<int> OnFurniture => tops.Keys;

    /// <summary>Takes all the loot out again.</summary>
    public void Clear() => rooms.ForEach(room => room.Space.Rollback(room.WithoutLoot));

    /// <summary>The placed prop, or null if it does not fit at a cell. On the floor it keeps off the paths.</summary>
    public Item? TryRest(string id, LootKind kind, int cell, Draws draws)
    {
        Vec2 point = overlay.Point(cell).Rounded;
        Body body = bodies[kind].OrderBy(option => draws.For(option.Prop.FullName).Unit).First();
        Top? top = tops.GetValueOrDefault(cell);
        Space? space = top?.Space ?? SpaceAt(point);
        if (space is null || (top is null && IsUnderfoot(body, point)))
            return null;

        var pose = new Pose(space.Site.Local(point), top?.Height ?? 0, Vec2.Toward(360 * draws.Unit));
        int host = top?.Host ?? -1;
        var item = new Placement(body, pose, $"{space.Site.Room.Id}/loot-{id}", null!)
        {
            Mount = top is null ? Mount.Floor : Mount.Surface,
            Host = host,
            Parent = host,
            Surface = top?.Surface,
            Why = $"it is the loot \"{id}\", placed by what players see",
        };
        if (!space.TryPlace(item).Accepted)
            return null;

        string[] names = [.. space.Items.Span.ToArray().Select(placed => placed.Name)];
        return RoomResult.ItemOf(space, space.Items.Count - 1, names, explain: true);
    }

    /// <summary>The props that the request names, or else the usual ones of a kind, or else any loot.</summary>
    static Body[] Bodies(LootRequest request, string? ofKind, string usual)
    {
        Kit kit = request.Kit
            ?? throw new DecorumException("loot in a furnished scene comes from a kit. Set LootRequest.Kit.");
        string? asked = ofKind ?? request.What;
        string[] queries = asked is null ? [usual, AnyLoot] : [asked];
        foreach (string text in queries)
        {
            var query = new Query(text);
            Body[] found =
            [
                .. kit
                    .Props.SelectMany(prop => prop.Forms)
                    .Where(prop => prop.Mount is Mount.Surface or Mount.Floor && query.Matches(prop))
                    .Select(prop => new Body(prop, 0, Clearances.Usual)),
            ];
            if (found.Length > 0)
                return found;
        }
        throw new DecorumException(
            $"kit \"{kit.Name}\" has no prop for \"{queries[^1]}\". Name its loot with --what QUERY."
        );
    }

    /// <summary>Records the cells that are on the tops of a room's furniture and within reach.</summary>
    void FindTops(Space space, bool[] walkable)
    {
        for (int host = 0; host < space.Items.Count; host++)
        {
            Placement item = space.Items[host];
            if (!item.Stands || item.Body.Top is not { Centre.Y: < HighestSurface } surface)
                continue;
            var top = new Top(space, host, surface, item.Pose.Y + surface.Centre.Y);
            foreach (Vec2 sample in Samples(surface))
            {
                int cell = overlay.CellAt(space.Site.World.Point(item.Pose.Point(sample)));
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

    Space? SpaceAt(Vec2 point) =>
        rooms.Select(room => room.Space).FirstOrDefault(space => space.Site.Room.Contains(point));

    /// <summary>Whether a character on some path would tread on a prop, however that is turned.</summary>
    bool IsUnderfoot(Body body, Vec2 point)
    {
        double clearance = layout.Request.CharacterRadius + body.Size.Flat.Length / 2;
        return layout.Paths.Any(path => Polylines.Distance(path.Points, point) < clearance);
    }

    /// <summary>The top surface of an item of a space, and its height above the floor.</summary>
    sealed record Top(Space Space, int Host, Surface Surface, double Height);
}
