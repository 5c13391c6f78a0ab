namespace Decorum.Loot;

/// <summary>Rests loot from a kit in the rooms of a furnished scene, through the same spaces as everything else.</summary>
internal sealed class LootProps
{
    /// <summary>How far a character reaches from where it stands, and how high it looks down on a surface.</summary>
    const double Arm = 0.7,
        Highest = 1.3;
    readonly Dictionary<int, (Space Space, int Host, Surface Surface)> ledges = [];
    readonly List<(Space Space, Space.Mark Bare)> rooms = [];
    readonly Body[][] bodies;
    readonly Overlay overlay;
    readonly Route[] paths;
    readonly double radius;

    public LootProps(Level level, LootRequest request, Overlay overlay, bool[] walkable, Route[] paths)
    {
        (this.overlay, this.paths, radius) = (overlay, paths, request.CharacterRadius);
        bodies = [Bodies(request, "key"), Bodies(request, "jewel | potion"), Bodies(request, "coin")];
        ILookup<string?, Item> byRoom = level.Scene!.Items.ToLookup(item => item.Room);
        Vec2[] reach = [.. Rings.Ellipse(default, new Vec2(Arm, Arm) * 0.85, 16)];
        foreach (
            Room room in level
                .Scene.Rooms.Select(room => room.Room)
                .Where(room => SceneLevel.OnStorey(room, level.Floor))
        )
        {
            Space space = Validity.Rebuild(room, byRoom[room.Id], level.Scene.CharacterRadius, []);
            rooms.Add((space, space.Now));
            for (int host = 0; host < space.Items.Count; host++)
            {
                Placement item = space.Items[host];
                if (!item.Stands || item.Body.Top is not { Centre.Y: < Highest } top)
                    continue;
                for (int i = 0, across = (int)(top.Size.X / 0.1) + 1; i < across * ((int)(top.Size.Z / 0.1) + 1); i++)
                {
                    int cell = overlay.CellAt(
                        space.Site.World.Point(
                            item.Pose.Point(top.Centre.Flat - top.Size / 2 + new Vec2(i % across, i / across) * 0.1)
                        )
                    );
                    if (
                        overlay.Open[cell]
                        && reach
                            .Select(offset => overlay.Point(cell) + offset)
                            .Any(stand =>
                                walkable[overlay.CellAt(stand)] && level.Sight.IsClear(stand, overlay.Point(cell))
                            )
                    )
                        ledges[cell] = (space, host, top);
                }
            }
        }
    }

    /// <summary>The cells that are on furniture and within reach.</summary>
    public ICollection<int> OnFurniture => ledges.Keys;

    public void Clear() => rooms.ForEach(room => room.Space.Rollback(room.Bare));

    /// <summary>The placed prop, or null if nothing of its kind fits at a cell. On the floor it keeps off the paths.</summary>
    public Item? TryRest(string id, LootKind kind, int cell, Draws draws)
    {
        Vec2 point = overlay.Point(cell).Rounded;
        Body body = bodies[(int)kind].OrderBy(option => draws.For(option.Prop.FullName).Unit).First();
        if (!ledges.TryGetValue(cell, out var ledge))
            ledge = (rooms.Find(room => room.Space.Site.Room.Contains(point)).Space, -1, null!);
        if (
            ledge.Space is not { } space
            || (
                ledge.Host < 0
                && paths.Any(path => Polylines.Distance(path.Points, point) < radius + body.Size.Flat.Length / 2)
            )
        )
            return null;
        double y = ledge.Host < 0 ? 0 : space.Items[ledge.Host].Pose.Y + ledge.Surface.Centre.Y;
        var item = new Placement(
            body,
            new Pose(space.Site.Local(point), y, Vec2.Toward(360 * draws.Unit)),
            $"{space.Site.Room.Id}/loot-{id}",
            null!
        )
        {
            Mount = ledge.Host < 0 ? Mount.Floor : Mount.Surface,
            Host = ledge.Host,
            Parent = ledge.Host,
            Surface = ledge.Surface,
            Why = $"it is the loot \"{id}\", placed by what players see",
        };
        return space.TryPlace(item) != Refusal.None
            ? null
            : RoomResult.ItemOf(
                space,
                space.Items.Count - 1,
                [.. space.Items.Span.ToArray().Select(placed => placed.Name)],
                explain: true
            );
    }

    static Body[] Bodies(LootRequest request, string usual)
    {
        Kit kit = request.Kit
            ?? throw new DecorumException("loot in a furnished scene comes from a kit. Set LootRequest.Kit.");
        return (request.What is null ? new[] { usual, "key | jewel | potion | coin" } : [request.What])
            .Select(text => new Query(text))
            .Select(query =>
                kit.Props.SelectMany(prop => prop.Forms)
                    .Where(prop => prop.Mount is Mount.Surface or Mount.Floor && query.Matches(prop))
                    .Select(prop => new Body(prop, 0))
                    .ToArray()
            )
            .FirstOrDefault(found => found.Length > 0)
            ?? throw new DecorumException(
                $"kit \"{kit.Name}\" has no prop for \"{request.What ?? "key | jewel | potion | coin"}\". Name its loot with --what QUERY."
            );
    }
}
