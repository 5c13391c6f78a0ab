namespace Decorum.Runtime;

// The changes that players make. Each applies to an item of a loaded room or tile, and is in the save at once.
public sealed partial class Streamer
{
    /// <summary>An item put down less than this many metres above a surface counts as resting on it.</summary>
    const double SeatingGap = 0.05;

    /// <summary>How far outside a place an item may be put and still belong to it, as in a deep doorway.</summary>
    const double PlaceMargin = 1.3;

    /// <summary>How far an item may be sunk into a floor and still be on that storey.</summary>
    const double FloorTolerance = 0.1;

    /// <summary>A rotation this near unit length is kept as given, since one that was rounded is never exact.</summary>
    const double UnitTolerance = 1e-5;

    // Of the places near an item, it belongs to the one of least rank. A tile's rank grows by its distance.
    const double RankInsideRoom = 0;
    const double RankOnTile = 1;
    const double RankBesideRoom = 3;
    const double RankOtherStorey = 9;

    /// <summary>The item of an id, or null if it is gone or is not loaded.</summary>
    public Item? Find(string id) => Lookup(id)?.Live.Item;

    /// <summary>What the game has attached to an item.</summary>
    /// <exception cref="DecorumException">No loaded item has the id.</exception>
    public string? StateOf(string id) => Require(id).Live.State;

    /// <summary>Attaches any text to an item, or with null takes it off.</summary>
    /// <exception cref="DecorumException">No loaded item has the id.</exception>
    public void SetState(string id, string? state)
    {
        var (node, live) = Require(id);
        live.State = state;
        RecordChange(node);
    }

    /// <summary>
    /// Puts an item where the game says, in any loaded room or tile, and carries along what rests on it. It keeps its
    /// id.
    /// </summary>
    /// <exception cref="DecorumException">No loaded item has the id, or nothing is loaded there.</exception>
    public void Move(string id, Vec3 position, Quat? rotation = null)
    {
        var (from, live) = Require(id);
        Item moved = Validated(live.Item with { Position = position, Rotation = rotation ?? live.Item.Rotation });
        List<LiveItem> pile = from.Contents!.PileOn(live);
        StreamNode to = PlaceOf(moved);
        store.NoteTaken(from.Place, live.Item);
        foreach (LiveItem key in pile.Where(carried => carried.Item.Opens is not null))
            store.NoteTaken(from.Place, key.Item);
        live.Item = live.Item with { IsPlacedByHand = true };
        Carry(pile, from, to, moved);
    }

    /// <summary>
    /// Adds an item, such as one that the player drops. Its prop must be in the kit for it to come back from a save.
    /// </summary>
    /// <exception cref="DecorumException">A loaded item has its id, or nothing is loaded there.</exception>
    public void Add(Item item)
    {
        if (Lookup(item.Id) is not null)
            throw new DecorumException($"another item has the id \"{item.Id}\". Give this one its own.");
        item = Validated(item);
        StreamNode node = PlaceOf(item);

        // A collected pickup or a lost item may still hold the id.
        node.Contents!.Items.RemoveAll(other => other.Item.Id == item.Id);
        var live = new LiveItem(Seated(item with { IsPlacedByHand = true }, node, ignored: []));
        node.Contents.Items.Add(live);
        SpawnOrDespawn(live, node.Wanted);
        RecordChange(node);
    }

    /// <summary>Takes an item away for good.</summary>
    /// <exception cref="DecorumException">No loaded item has the id.</exception>
    public void Remove(string id, Resting resting = Resting.Drop) => Take(id, resting, mayReturn: false);

    /// <summary>Takes a pickup. It stays gone, unless a "restock" rule of the room's recipe brings it back.</summary>
    /// <exception cref="DecorumException">No loaded item has the id.</exception>
    public void Collect(string id) => Take(id, Resting.Drop, mayReturn: true);

    void Take(string id, Resting resting, bool mayReturn)
    {
        var (node, taken) = Require(id);
        Contents contents = node.Contents!;
        List<LiveItem> pile = contents.PileOn(taken);
        List<LiveItem> gone = resting == Resting.Remove ? pile : [taken];
        IEnumerable<LiveItem> unsupported = pile.Except(gone).Where(above => contents.HostOf(above) == taken);
        List<LiveItem>[] fallingPiles = [.. unsupported.Select(contents.PileOn)];

        // It cannot come back into the place of what has dropped from it.
        if (mayReturn && fallingPiles.Length == 0 && store.RestockRuleFor(node.Place, taken.Item) is { } rule)
            taken.Due = Save.Time + rule.After;
        // A pickup that will come back stays in the list, to keep its place.
        contents.Items.RemoveAll(live => gone.Contains(live) && (live != taken || taken.Due is null));
        foreach (LiveItem live in gone)
        {
            store.NoteTaken(node.Place, live.Item);
            ReparentChildren(contents, live);
        }

        foreach (List<LiveItem> falling in fallingPiles)
            Drop(falling, node, ignored: pile);
        RecordChange(node);
        foreach (LiveItem live in gone)
            SpawnOrDespawn(live, Detail.None);
    }

    /// <summary>Lowers a pile on to the floor, or the next surface of an item that is not ignored.</summary>
    void Drop(List<LiveItem> pile, StreamNode node, List<LiveItem> ignored)
    {
        Item bottom = pile[0].Item;
        Vec3 foot = bottom.WorldBounds.Foot;
        double landing = node.Contents!.SupportBelow(foot, ignored).Height;
        var fall = new Vec3(0, landing - foot.Y, 0);
        Carry(pile, node, node, bottom with { Position = bottom.Position + fall });
    }

    /// <summary>Moves a pile as one, so that its bottom item is as given, and tells the save and the game.</summary>
    void Carry(List<LiveItem> pile, StreamNode from, StreamNode to, Item bottom)
    {
        Reposition(pile, to, bottom);
        if (from != to)
        {
            from.Contents!.Items.RemoveAll(pile.Contains);
            to.Contents!.Items.AddRange(pile);
            foreach (LiveItem live in pile)
                ReparentChildren(from.Contents, live);
            RecordChange(from);
        }
        RecordChange(to);

        // The new place may be wanted in more or less detail than the old.
        foreach (LiveItem live in pile)
        {
            bool toggled = SpawnOrDespawn(live, to.Wanted);
            if (!toggled && live.Shown)
                Moved?.Invoke(live.Item);
        }
    }

    /// <summary>Gives every item of a pile the shift and the turn that its bottom item has had.</summary>
    static void Reposition(List<LiveItem> pile, StreamNode to, Item bottom)
    {
        Item oldBottom = pile[0].Item;
        Quat turn = bottom.Rotation * oldBottom.Rotation.Inverse;
        foreach (LiveItem live in pile)
        {
            Item item = live.Item with
            {
                Position = Carried(live.Item.Position),
                Rotation = (turn * live.Item.Rotation).Unit,
                Room = to.Place.Room?.Id,
                Use = [.. live.Item.Use.Select(point => Carried(point.AtHeight(oldBottom.Position.Y)).Flat)],
            };
            // Only the bottom item has something new under it.
            if (live == pile[0])
                item = Seated(item with { Rotation = bottom.Rotation }, to, ignored: pile);
            live.Item = AsSaved(item);
        }

        Vec3 Carried(Vec3 point) => bottom.Position + turn.Rotate(point - oldBottom.Position);
    }

    /// <summary>Whatever was placed for an item that has left a room is now that of the item's own parent.</summary>
    static void ReparentChildren(Contents contents, LiveItem gone)
    {
        foreach (LiveItem child in contents.Items.Where(other => other.Item.Parent == gone.Item.Id))
        {
            string? grandparent = gone.Item.Parent;
            bool isHere = contents.Items.Exists(other => other.Item.Id == grandparent);
            child.Item = child.Item with { Parent = isHere ? grandparent : null };
        }
    }

    /// <summary>The item with the room, the mount and the parent of where it now is.</summary>
    static Item Seated(Item item, StreamNode node, List<LiveItem> ignored)
    {
        Vec3 foot = item.WorldBounds.Foot;
        var (below, height) = node.Contents!.SupportBelow(foot, ignored);
        LiveItem? host = foot.Y - height < SeatingGap ? below : null;
        bool isOnFixture =
            item.Mount is not (Mount.Wall or Mount.Ceiling) && foot.Y - node.Contents.FixtureBelow(foot) < SeatingGap;
        Item seated = item with
        {
            Room = node.Place.Room?.Id,
            Parent = host?.Item.Id,
            Mount = host is null && !isOnFixture ? MountWithoutHost(item, node.Place) : Mount.Surface,
        };
        return AsSaved(seated);
    }

    static Mount MountWithoutHost(Item item, Streamable place)
    {
        if (item.Mount is Mount.Wall or Mount.Ceiling)
            return item.Mount;
        return place.Room is null ? Mount.Ground : Mount.Floor;
    }

    /// <summary>Refuses what a save could not hold, and mends a rotation that has only drifted in length.</summary>
    static Item Validated(Item item)
    {
        double rotationLength = item.Rotation.Length;
        bool isValid =
            item.Position.Length < 2 * Limits.Coordinate && rotationLength is > 0.5 and < 2 && item.Scale > 0;
        if (!isValid)
        {
            throw new DecorumException(
                $"item \"{item.Id}\" needs a finite position, a rotation of unit length and a scale above 0."
            );
        }
        bool isUnit = Math.Abs(rotationLength - 1) < UnitTolerance;
        return item with { Rotation = isUnit ? item.Rotation : item.Rotation.Unit };
    }

    /// <summary>The loaded room that an item is in, or else its tile, or else a room that it is just outside.</summary>
    StreamNode PlaceOf(Item item)
    {
        Vec3 foot = item.WorldBounds.Foot;
        StreamNode? best = loaded
            .Where(node => node.Place.Area.Distance(foot.Flat) < PlaceMargin)
            .OrderBy(node => Rank(node.Place, foot))
            .FirstOrDefault();
        if (best is not null)
            return best;
        throw new DecorumException(
            $"no room or tile is loaded at {item.Position}, so \"{item.Id}\" cannot be put there."
        );
    }

    static double Rank(Streamable place, Vec3 foot)
    {
        if (place.Room is not { } room)
            return RankOnTile + place.Area.Distance(foot.Flat);
        if (foot.Y < room.Floor - FloorTolerance || foot.Y > room.Floor + room.Height)
            return RankOtherStorey;
        return room.Contains(foot.Flat) ? RankInsideRoom : RankBesideRoom;
    }

    (StreamNode Node, LiveItem Live)? Lookup(string id)
    {
        // An id starts with that of the room in which the item was made, and most items are still there.
        IEnumerable<StreamNode> likeliestFirst = loaded.OrderByDescending(node =>
            id.StartsWith(node.Place.Id, StringComparison.Ordinal)
        );
        foreach (StreamNode node in likeliestFirst)
        {
            if (node.Contents!.Items.Find(live => live.IsPresent && live.Item.Id == id) is { } found)
                return (node, found);
        }
        return null;
    }

    (StreamNode Node, LiveItem Live) Require(string id)
    {
        if (Lookup(id) is { } found)
            return found;
        throw new DecorumException(
            $"no item \"{id}\" is in a loaded room or tile. It is gone, or no player is near it."
        );
    }

    /// <summary>Saves a node, and has the next update look over all its items.</summary>
    void RecordChange(StreamNode node)
    {
        node.SettledItems = 0;
        store.Keep(node.Place, node.Contents!);
    }
}
