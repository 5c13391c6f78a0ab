using System.Diagnostics.CodeAnalysis;

namespace Decorum.Furnishing;

/// <summary>A room as an earlier scene or a save has it, which is to be mended.</summary>
/// <param name="Furnished">The room as it was.</param>
/// <param name="Items">What was in it.</param>
internal sealed record EarlierRoom(SceneRoom Furnished, IReadOnlyList<Item> Items)
{
    /// <summary>An item that is this many metres from where it was made has been moved by someone.</summary>
    const double LeastMove = 0.0005;

    /// <summary>The same for a turn, as the sine of half its angle.</summary>
    const double LeastTurn = 0.0001;

    /// <summary>The same for its scale, as a share of its prop's.</summary>
    const double LeastResizing = 0.001;

    public Room Room => Furnished.Room;

    /// <summary>Why all but the designer's items are to be laid out afresh, if someone has asked for that.</summary>
    public string? Rearranging { get; init; }

    /// <summary>
    /// It is from a game that is being played. Its keys stay as they are, what has left the kit keeps its place, and no
    /// item goes because a recipe has changed.
    /// </summary>
    public bool IsSaved { get; init; }

    /// <summary>
    /// Where the items that have been moved by hand were, since what rests on them may still be there.
    /// </summary>
    public IReadOnlyDictionary<string, MadeItem> MovedFrom { get; private init; } = new Dictionary<string, MadeItem>();

    /// <summary>The designer has placed or deleted something here.</summary>
    public bool IsEdited => Furnished.Deleted.Count > 0 || Items.Any(item => item.IsPlacedByHand);

    /// <summary>
    /// A room of a scene, with whatever has been moved, added, swapped or deleted since it was made marked as the
    /// designer's doing.
    /// </summary>
    public static EarlierRoom Of(SceneRoom room, IEnumerable<Item> items)
    {
        if (room.Made is null)
            return new EarlierRoom(room, [.. items]);

        Dictionary<string, MadeItem> unseen = [];
        foreach (MadeItem made in room.Made)
            unseen[made.Id] = made;

        Dictionary<string, MadeItem> movedFrom = [];
        List<Item> marked = [];
        foreach (Item item in items)
        {
            bool isEdited = item.Mount != Mount.Surface;
            if (unseen.TryGetValue(item.Id, out MadeItem made))
            {
                // An item that has become another prop leaves its old self deleted.
                bool isSwapped = made.Prop != item.Prop.FullName;
                if (!isSwapped)
                    unseen.Remove(item.Id);
                if (HasMoved(item, made))
                    movedFrom[item.Id] = made;
                isEdited = isSwapped || HasMoved(item, made) || IsResized(item);
            }
            marked.Add(isEdited ? item with { IsPlacedByHand = true } : item);
        }

        IEnumerable<DeletedItem> deleted = room
            .Made.Where(made => unseen.ContainsKey(made.Id))
            .Select(made => new DeletedItem(made.Id, made.Prop, made.Parent));
        return new EarlierRoom(room with { Deleted = [.. room.Deleted.Union(deleted)] }, marked)
        {
            MovedFrom = movedFrom,
        };
    }

    /// <summary>The room with the ids of its items under another, since a plan names them by their room's.</summary>
    public EarlierRoom Under(string id)
    {
        if (id == Room.Id)
            return this;
        IEnumerable<DeletedItem> deleted = Furnished.Deleted.Select(gone => new DeletedItem(
            Renamed(gone.Id),
            gone.Prop,
            Renamed(gone.Parent)
        ));
        IEnumerable<Item> items = Items.Select(item =>
            item with
            {
                Id = Renamed(item.Id),
                Parent = Renamed(item.Parent),
            }
        );
        return new EarlierRoom(Furnished with { Deleted = [.. deleted] }, [.. items])
        {
            MovedFrom = MovedFrom.ToDictionary(moved => Renamed(moved.Key), moved => moved.Value),
        };

        [return: NotNullIfNotNull(nameof(old))]
        string? Renamed(string? old) =>
            old?.StartsWith(Room.Id + "/", StringComparison.Ordinal) == true ? id + old[Room.Id.Length..] : old;
    }

    static bool IsResized(Item item) => Math.Abs(item.Scale / item.Prop.Scale - 1) > LeastResizing;

    static bool HasMoved(Item item, in MadeItem made)
    {
        Quat turn = item.Rotation * made.Rotation.Inverse;
        return (item.Position - made.Position).Length > LeastMove
            || new Vec3(turn.X, turn.Y, turn.Z).Length > LeastTurn;
    }
}
