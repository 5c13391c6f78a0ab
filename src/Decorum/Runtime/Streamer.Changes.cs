namespace Decorum.Runtime;

/// <summary>What becomes of the things on an item that is taken away.</summary>
public enum Resting
{
    /// <summary>They drop straight down, on to the next surface or the floor.</summary>
    Drop,

    /// <summary>They go with it.</summary>
    Remove,
}

// The changes that players make. Each applies to an item of a loaded room or tile, and is in the save at once.
public sealed partial class Streamer
{
    /// <summary>The item of an id, or null if it is gone or is not loaded.</summary>
    public Item? Find(string id) => Lookup(id).Held?.Item;

    /// <summary>What the game has attached to an item.</summary>
    /// <exception cref="DecorumException">No loaded item has the id.</exception>
    public string? StateOf(string id) => Need(id).Held.State;

    /// <summary>Attaches any text to an item, or with null takes it off.</summary>
    /// <exception cref="DecorumException">No loaded item has the id.</exception>
    public void SetState(string id, string? state)
    {
        var (node, held) = Need(id);
        held.State = state;
        Changed(node);
    }

    /// <summary>Puts an item where the game says, in any loaded room or tile, and carries along what rests on it. It keeps its id.</summary>
    /// <exception cref="DecorumException">No loaded item has the id, or nothing is loaded there.</exception>
    public void Move(string id, Vec3 position, Quat? rotation = null)
    {
        var (from, held) = Need(id);
        Item moved = Checked(held.Item with { Position = position, Rotation = rotation ?? held.Item.Rotation });
        Carry(from, from.Contents!.RefList(held), PlaceAt(moved), moved);
    }

    /// <summary>Adds an item, such as one that the player drops. Its prop must be in the kit for it to come back from a save.</summary>
    /// <exception cref="DecorumException">A loaded item has its id, or nothing is loaded there.</exception>
    public void Add(Item item)
    {
        StreamNode node = Lookup(item.Id).Held is null
            ? PlaceAt(item = Checked(item))
            : throw new DecorumException($"another item has the id \"{item.Id}\". Give this one its own.");
        node.Contents!.Holdings.RemoveAll(held => held.Item.Id == item.Id);
        node.Contents.Holdings.Add(new Holding(Seated(item, node, [])));
        Reveal(node.Contents.Holdings[^1], node.Wanted);
        Changed(node);
    }

    /// <summary>Takes an item away for good.</summary>
    /// <exception cref="DecorumException">No loaded item has the id.</exception>
    public void Remove(string id, Resting resting = Resting.Drop) => Take(id, resting, mayReturn: false);

    /// <summary>Takes a pickup. It stays gone, unless a "restock" rule of the room's recipe brings it back.</summary>
    /// <exception cref="DecorumException">No loaded item has the id.</exception>
    public void Collect(string id) => Take(id, Resting.Drop, mayReturn: true);

    void Take(string id, Resting resting, bool mayReturn)
    {
        var (node, held) = Need(id);
        Contents contents = node.Contents!;
        List<Holding> pile = contents.RefList(held),
            gone = resting == Resting.Remove ? pile : [held];
        List<Holding>[] falling =
        [
            .. pile.Except(gone).Where(above => contents.Under(above) == held).Select(contents.RefList),
        ];
        // It cannot come back into the place of what has dropped from it.
        held.Due =
            mayReturn && falling.Length == 0 ? Save.Time + stockroom.RuleFor(node.Place, held.Item)?.After : null;
        contents.Holdings.RemoveAll(other => gone.Contains(other) && (other != held || held.Due is null));
        foreach (Holding left in gone)
            Orphan(contents, left);
        foreach (List<Holding> stack in falling)
        {
            Vec3 foot = stack[0].Item.WorldBounds.Foot;
            Carry(
                node,
                stack,
                node,
                stack[0].Item with
                {
                    Position = stack[0].Item.Position + new Vec3(0, contents.Support(foot, pile).Height - foot.Y, 0),
                }
            );
        }
        Changed(node);
        gone.ForEach(left => Reveal(left, Detail.None));
    }

    /// <summary>Moves a pile as one, so that its bottom item is as given.</summary>
    void Carry(StreamNode from, List<Holding> pile, StreamNode to, Item bottom)
    {
        Item was = pile[0].Item;
        Quat turn = bottom.Rotation * was.Rotation.Inverse;
        Vec3 Moving(Vec3 point) => bottom.Position + turn.Rotate(point - was.Position);
        foreach (Holding held in pile)
        {
            Item item = held.Item with
            {
                Position = Moving(held.Item.Position),
                Rotation = (turn * held.Item.Rotation).Unit,
                Room = to.Place.Room?.Id,
                Use = [.. held.Item.Use.Select(point => Moving(point.AtHeight(was.Position.Y)).Flat)],
            };
            held.Item = Tidy(held == pile[0] ? Seated(item with { Rotation = bottom.Rotation }, to, pile) : item);
        }
        if (from != to)
        {
            from.Contents!.Holdings.RemoveAll(pile.Contains);
            to.Contents!.Holdings.AddRange(pile);
            pile.ForEach(held => Orphan(from.Contents, held));
            Changed(from);
        }
        Changed(to);
        foreach (Holding held in pile.Where(held => !Reveal(held, to.Wanted) && held.Shown))
            Moved?.Invoke(held.Item);
    }

    /// <summary>Whatever was placed for an item that has left a room is now that of the item's own parent.</summary>
    static void Orphan(Contents contents, Holding left)
    {
        foreach (Holding child in contents.Holdings.Where(other => other.Item.Parent == left.Item.Id))
            child.Item = child.Item with
            {
                Parent = contents.Holdings.Exists(other => other.Item.Id == left.Item.Parent) ? left.Item.Parent : null,
            };
    }

    /// <summary>The item with the room, the mount and the parent of where it now is.</summary>
    static Item Seated(Item item, StreamNode node, List<Holding> ignored)
    {
        var (host, height) = node.Contents!.Support(item.WorldBounds.Foot, ignored);
        host = item.WorldBounds.Min.Y - height < 0.05 ? host : null;
        return Tidy(
            item with
            {
                Room = node.Place.Room?.Id,
                Parent = host?.Item.Id,
                Mount =
                    host is not null ? Mount.Surface
                    : item.Mount is Mount.Wall or Mount.Ceiling ? item.Mount
                    : node.Place.Room is null ? Mount.Ground
                    : Mount.Floor,
            }
        );
    }

    static Item Checked(Item item) =>
        item.Position.Length < 2 * Limits.Coordinate && item.Rotation.Length is > 0.5 and < 2 && item.Scale > 0
            ? item with
            {
                Rotation = Math.Abs(item.Rotation.Length - 1) < 1e-5 ? item.Rotation : item.Rotation.Unit,
            }
            : throw new DecorumException(
                $"item \"{item.Id}\" needs a finite position, a rotation of unit length and a scale above 0."
            );

    /// <summary>The loaded room that an item is in, or else its tile, or else a room that it is just outside of, as in a doorway.</summary>
    StreamNode PlaceAt(Item item) =>
        item.WorldBounds.Foot is var foot
        && loaded
            .Where(node => node.Place.Area.Distance(foot.Flat) < 1)
            .OrderBy(node =>
                node.Place.Room is not { } room ? 1 + node.Place.Area.Distance(foot.Flat)
                : foot.Y < room.Floor - 0.1 || foot.Y > room.Floor + room.Height ? 9
                : room.Contains(foot.Flat) ? 0
                : 3
            )
            .FirstOrDefault()
            is { } found
            ? found
            : throw new DecorumException(
                $"no room or tile is loaded at {item.Position}, so \"{item.Id}\" cannot be put there."
            );

    (StreamNode? Node, Holding? Held) Lookup(string id) =>
        loaded
            .OrderByDescending(node => id.StartsWith(node.Place.Id, StringComparison.Ordinal))
            .Select(node =>
                (
                    Node: (StreamNode?)node,
                    Held: node.Contents!.Holdings.Find(held => held.IsThere && held.Item.Id == id)
                )
            )
            .FirstOrDefault(entry => entry.Held is not null);

    (StreamNode Node, Holding Held) Need(string id) =>
        Lookup(id) is ({ } node, { } held)
            ? (node, held)
            : throw new DecorumException(
                $"no item \"{id}\" is in a loaded room or tile. It is gone, or no player is near it."
            );

    void Changed(StreamNode node)
    {
        node.Settled = 0;
        stockroom.Keep(node.Place, node.Contents!);
    }
}
