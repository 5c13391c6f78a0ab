namespace Decorum.Furnishing;

/// <summary>
/// A designer's edits to a scene. Each gives a new scene or a refusal, and leaves the given one alone. It touches one
/// item and what rests on it, and nothing else; and the result comes unchanged out of
/// <see cref="Furnisher.Furnish(Plan, long, Scene)"/>.
/// </summary>
/// <remarks>
/// Make one for each scene, and keep it while an item is dragged: it remembers the rooms that it has set up, which
/// makes previews after the first quick. Use it from one thread at a time.
/// </remarks>
/// <param name="furnisher">The one that made the scene.</param>
/// <param name="scene">A scene that it has furnished or mended, or that an edit has given.</param>
internal sealed class SceneEdits(Furnisher furnisher, Scene scene)
{
    /// <summary>The metres within which a place is sought for a copy.</summary>
    const double CopyReach = 4;

    /// <summary>The same for another prop that does not fit just where an item stood.</summary>
    const double SwapReach = 0.6;

    /// <summary>A point this many metres outside a room, as on its wall, is still aimed at it.</summary>
    const double RoomMargin = 0.4;

    readonly Dictionary<(string Room, string? Without), EditedRoom> rooms = [];

    /// <summary>Where <see cref="Move"/> would put an item, and whether it would.</summary>
    public Preview Preview(string id, Aim aim) =>
        Lift(id) is { } item ? Preview(item, aim) : new Preview(null, Unknown(id).Refusal);

    /// <summary>Where <see cref="Add"/> would put a prop, and whether it would.</summary>
    public Preview PreviewAdd(string prop, Aim aim) =>
        furnisher.Catalogue.Find(prop) is { } body
            ? Preview(Fresh(body), aim)
            : new Preview(null, NoProp(prop).Refusal);

    /// <summary>Moves an item to a point and a heading, in any room.</summary>
    public Edit Move(string id, Aim aim) => Lift(id) is { } item ? Put(item, aim) : Unknown(id);

    /// <summary>Turns an item where it stands, to a heading in degrees: 0 is +Z and 90 is +X.</summary>
    public Edit Turn(string id, double heading)
    {
        if (Lift(id) is not { } item)
            return Unknown(id);
        EditedRoom room = RoomOf(item);
        Pose pose = item.Pose with { Forward = room.Space.Site.LocalHeading(heading) };
        return First(room, item, Placements.Near(room, item, pose, SwapReach), mayShed: false);
    }

    /// <summary>Adds a prop of the kit, by its name or as "name.variation".</summary>
    public Edit Add(string prop, Aim aim) =>
        furnisher.Catalogue.Find(prop) is { } body ? Put(Fresh(body), aim) : NoProp(prop);

    /// <summary>
    /// Makes an item another prop. Things on it move to the new surfaces, or go if those have no room.
    /// </summary>
    public Edit Swap(string id, string prop)
    {
        if (Lift(id) is not { } item)
            return Unknown(id);
        return RoomOf(item).Setting.Catalogue.Find(prop) is { } body ? Swap(item, body) : NoProp(prop);
    }

    /// <summary>Swaps an item for another prop that its rule could have picked. Doing it again gives another.</summary>
    public Edit Reroll(string id)
    {
        if (Lift(id) is not { } item)
            return Unknown(id);
        EditedRoom room = RoomOf(item);
        Draws draws = Draws
            .Seeded(scene.Seed)
            .For(id)
            .For(item.Item.Prop.FullName)
            .For(room.Earlier.Furnished.Deleted.Count);
        IEnumerable<Edit> swaps = KeptRerolls
            .Others(item, room.Recipe, room.Setting, draws)
            .Select(body => Swap(item, body));
        return swaps.FirstOrDefault(edit => edit.Scene is not null)
            ?? Edit.Refused($"the kit has no other {item.Name} that fits there.");
    }

    /// <summary>Copies an item, with what rests on it, to the nearest place that is free.</summary>
    public Edit Duplicate(string id)
    {
        if (Lift(id) is not { } original)
            return Unknown(id);
        // The copy is tried in the whole room, in which the original still stands.
        EditedRoom room = Open(original.Item.Room!, without: null);
        Edit edit = First(
            room,
            original,
            Placements.Near(room, original, original.Pose, CopyReach),
            mayShed: true,
            isCopy: true
        );
        return edit.Scene is null ? Edit.Refused($"there is no room near by for another {original.Name}.") : edit;
    }

    /// <summary>Deletes an item with what rests on it, but for a key. No mend brings it back.</summary>
    public Edit Delete(string id)
    {
        if (Lift(id) is not { } item)
            return Unknown(id);
        if (item.Pile.Skip(1).FirstOrDefault(load => load.Item.Opens is not null) is not { } key)
            return new EditedScene(scene, furnisher.Book).Without(item, RoomOf(item));
        return Rescue(Lift(key.Item.Id)!, from: item).Scene is { } rescued
            ? new SceneEdits(furnisher, rescued).Delete(id)
            : Edit.Refused(
                $"the key {key.Item.Id} lies on it, and has no other place in the room. Move the key first."
            );
    }

    /// <summary>
    /// Lays a room out afresh around its pins and the items that were placed by hand. What was deleted stays so.
    /// </summary>
    /// <param name="plan">The scene's plan.</param>
    /// <param name="room">The id of the room.</param>
    /// <param name="seed">Each gives another layout.</param>
    public Edit Rearrange(Plan plan, string room, long seed)
    {
        if (scene.Rooms.All(known => known.Room.Id != room) || plan.Rooms.All(known => known.Id != room))
            return Edit.Refused($"the scene has no room \"{room}\".");
        return new Edit(furnisher.Rearrange(plan, seed, scene, room), room, Refusal: null);
    }

    static Edit Unknown(string id) => Edit.Refused($"the scene has no item \"{id}\".");

    Edit NoProp(string name)
    {
        string hint = Spelling.DidYouMean(name, furnisher.Catalogue.Kit.Props.Select(prop => prop.Name));
        return Edit.Refused($"the kit has no prop named \"{name}\".{hint}");
    }

    /// <summary>An item that is in no room yet.</summary>
    static KeptItem Fresh(Body body)
    {
        double y = body.Prop.Mount == Mount.Wall ? Math.Max(0, body.Prop.HangHeight - body.Size.Y / 2) : 0;
        var item = new Item(ItemIds.Plain(body.Prop.Name), body.Prop, default, Quat.Identity);
        return new KeptItem(item, body, body, RoomShift.None with { Y = y });
    }

    EditedRoom Open(string id, string? without)
    {
        if (rooms.TryGetValue((id, without), out EditedRoom? known))
            return known;
        var room = new EditedRoom(furnisher, scene, scene.Rooms.First(one => one.Room.Id == id), without);
        rooms[(id, without)] = room;
        return room;
    }

    EditedRoom RoomOf(KeptItem item) => Open(item.Item.Room!, item.Item.Id);

    KeptItem? Lift(string id) =>
        scene.Items.FirstOrDefault(item => item.Id == id) is { Room: { } room } ? Open(room, id).Find(id) : null;

    /// <summary>The room that is aimed at: of those at the point, the one whose floor is next below.</summary>
    EditedRoom? Target(KeptItem item, Aim aim)
    {
        double height = aim.Height ?? (item.Item.Room is null ? 0 : RoomOf(item).Earlier.Room.Floor);
        if (!double.IsFinite(aim.At.Length + height + (aim.Heading ?? 0)))
            return null;
        Room? found = scene
            .Rooms.Select(room => room.Room)
            .Where(room => aim.Room is null ? Distance(room) < RoomMargin : room.Id == aim.Room)
            .OrderBy(room => height < room.Floor - RoomMargin || height > room.Floor + room.Height - RoomMargin / 4)
            .ThenBy(Distance)
            .FirstOrDefault();
        return found is null ? null : Open(found.Id, found.Id == item.Item.Room ? item.Item.Id : null);

        double Distance(Room room) =>
            Rings.Contains(room.Outline, aim.At)
                ? 0
                : Rings.Edges(room.Outline).Min(edge => Rings.Distance(edge.From, edge.To, aim.At));
    }

    Placement Snapped(EditedRoom room, KeptItem item, Aim aim)
    {
        Site site = room.Space.Site;
        Vec2 own = item.Item.Room is null
            ? item.Pose.Forward
            : item.Pose.Forward.Turned(RoomOf(item).Space.Site.World.Forward);
        Vec2 forward = aim.Heading is { } heading ? site.LocalHeading(heading) : own.Unturned(site.World.Forward);
        var pose = new Pose(site.Local(aim.At), item.Pose.Y, forward);
        return Snapping.Snap(room.Space, Placements.Of(room, item, pose), aim);
    }

    Preview Preview(KeptItem item, Aim aim)
    {
        if (Target(item, aim) is not { } room)
            return new Preview(null, $"there is no room at {aim.At}.");
        Placement placement = Snapped(room, item, aim);
        Edit? refused = room.RefusalOf(item, placement, mayShed: false);
        Pose inWorld = room.Space.Site.World.Then(placement.Pose.At, placement.Pose.Y, placement.Pose.Forward);
        Item shown = room.ItemAt(placement);
        room.Clear(item);
        return new Preview(shown, refused?.Refusal)
        {
            Obstacle = refused?.Obstacle,
            Foot = inWorld.At.AtHeight(inWorld.Y),
            Heading = inWorld.Forward.Heading,
        };
    }

    Edit Rescue(KeptItem key, KeptItem from)
    {
        EditedRoom room = RoomOf(key);
        Placement lying = Placements.Of(room, key, key.Pose) with { IsByHand = false };
        HashSet<string> doomed = [.. from.Pile.Select(item => item.Item.Id)];
        return First(room, key, KeyRescue.Spots(room, lying, doomed), mayShed: false);
    }

    Edit Put(KeptItem item, Aim aim) =>
        Target(item, aim) is { } room
            ? First(room, item, [Snapped(room, item, aim)], mayShed: false)
            : Edit.Refused($"there is no room at {aim.At}.");

    Edit Swap(KeptItem item, Body body)
    {
        EditedRoom room = RoomOf(item);
        Body own = item.Body!;
        item.Body = body;
        IEnumerable<Placement> near;
        if (body.Prop.Mount == own.Prop.Mount)
        {
            near = Placements.Near(room, item, KeptRerolls.PoseFor(item, body, room.Space.Site), SwapReach);
        }
        else
        {
            Placement fresh = Placements.Of(room, item, item.Pose with { Y = Fresh(body).Pose.Y }) with
            {
                Mount = body.Prop.Mount,
            };
            near = [Snapping.Snap(room.Space, fresh, new Aim(default))];
        }
        Edit edit = First(room, item, near, mayShed: true);
        item.Body = own;
        return edit;
    }

    /// <summary>Makes the edit at the first placement that fits, or refuses it as the very first was.</summary>
    Edit First(EditedRoom room, KeptItem item, IEnumerable<Placement> placements, bool mayShed, bool isCopy = false)
    {
        Edit? firstRefused = null;
        EditedRoom? from = isCopy || item.Item.Room is null ? null : RoomOf(item);
        foreach (Placement placement in placements)
        {
            Edit? refused = room.RefusalOf(item, placement, mayShed);
            Edit? edit = refused is null ? new EditedScene(scene, furnisher.Book).With(item, from, room) : null;
            room.Clear(item);
            if (edit is not null)
                return edit;
            firstRefused ??= refused;
        }
        return firstRefused ?? Edit.Refused($"{item.Name} does not fit there: it {Refusal.Unsupported.InWords()}.");
    }
}
