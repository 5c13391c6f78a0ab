namespace Decorum.Furnishing;

/// <summary>Joins what a mend has kept to what it has made, and lists the differences.</summary>
internal sealed class MendedRoom(KeptRoom kept, Space space, Catalogue catalogue, RecipeBook book)
{
    readonly List<SceneChange> changes = [];

    Room Room => space.Site.Room;

    SceneRoom Was => kept.Earlier.Furnished;

    bool HasStayed => kept.Shift == RoomShift.None && Math.Abs(Was.Room.Floor - Room.Floor) < 1e-4;

    /// <summary>A kept item as it now stands in a space.</summary>
    /// <param name="item">The kept item.</param>
    /// <param name="made">What the space makes of it.</param>
    /// <param name="today">Its prop at the kit's own size.</param>
    /// <param name="isUntouched">It is where it was, and so keeps its very digits.</param>
    public static Item Joined(Item item, Item made, Prop today, bool isUntouched) =>
        item with
        {
            Prop = today,
            Room = made.Room,
            Mount = made.Mount,
            Position = isUntouched ? item.Position : made.Position,
            Rotation = isUntouched ? item.Rotation : made.Rotation,
            Scale = made.Scale,
            Use = made.Use,
            Properties = HasOwnProperties(item) ? item.Properties : today.Properties,
        };

    /// <summary>The points from which an item was used, if they can all still be walked to.</summary>
    public static bool CanStandAt(Space space, IReadOnlyList<Vec2> uses) =>
        uses.Count > 0 && uses.All(point => space.Walkways.Reaches(space.Site.Local(point)));

    /// <param name="made">The room as the space has it, with every item worked out afresh.</param>
    public FurnishedRoom From(FurnishedRoom made)
    {
        NoteRoom();
        List<Item> items = [];
        Dictionary<string, Item> added = made
            .Items.Where((_, index) => !space.Items[index].IsKept)
            .ToDictionary(item => item.Id);
        foreach (KeptItem item in kept.Items)
        {
            if (item.Index >= 0)
                items.Add(Kept(item, made.Items[item.Index]));
            else
                NoteLoss(item, added.GetValueOrDefault(item.Item.Id));
        }
        HashSet<string> known = [.. kept.Items.Select(item => item.Item.Id)];
        foreach (Item item in made.Items.Where(item => added.ContainsKey(item.Id)))
        {
            items.Add(item);
            if (!known.Contains(item.Id))
                NoteGain(item, added);
        }

        SceneRoom room = made.Room with { Deleted = Was.Deleted, Made = book.RequiredThings.MadeOf(items) };
        return new FurnishedRoom(kept.Afresh is null ? WithEarlierResults(room) : room, [.. items])
        {
            Changes = changes,
        };
    }

    static bool HasOwnProperties(Item item) =>
        item.Properties.Count != item.Prop.Properties.Count
        || item.Properties.Any(pair => !Equals(item.Prop.Properties.GetValueOrDefault(pair.Key), pair.Value));

    static string? ParentOf(KeptItem item)
    {
        // A damaged scene may have parents that go round in a ring.
        KeptItem? parent = item.Parent;
        for (int steps = 0; parent is { Index: < 0 } && steps < Limits.ItemsInRoom; steps++)
            parent = parent.Parent;
        return parent is { Index: >= 0 } ? parent.Item.Id : null;
    }

    void Note(string id, ChangeKind kind, string reason) => changes.Add(new SceneChange(id, kind, reason));

    void NoteRoom()
    {
        if (Was.Room.Id != Room.Id)
            Note(Room.Id, ChangeKind.Moved, $"it was named \"{Was.Room.Id}\", and its items' ids follow");
        if (kept.Afresh is { } reason)
            Note(Room.Id, ChangeKind.Replaced, $"it is laid out afresh, as {reason}");
        else if (!HasStayed)
            Note(Room.Id, ChangeKind.Moved, "the plan has it elsewhere, and its items follow");
        if (kept is { Afresh: null, HasNewClutter: true })
            Note(Room.Id, ChangeKind.Replaced, "its surfaces are dressed for its new clutter");
    }

    Item Kept(KeptItem item, Item made)
    {
        Pose pose = space.Items[item.Index].Pose;
        Prop today = catalogue.FormLike(made.Prop)?.Prop ?? item.Item.Prop;
        bool hasMoved = !KeptItem.AreSame(pose, item.Start);
        bool isSwapped = item.Redirected is not null && today.FullName != item.Item.Prop.FullName;
        if (isSwapped)
            Note(item.Item.Id, ChangeKind.Replaced, item.Redirected ?? "");
        else if (hasMoved)
            changes.Add(MoveOf(item, pose));
        else if (HasStayed && item.Body != item.Was && IsRewritten(item.Item, made))
            Note(item.Item.Id, ChangeKind.Moved, "its prop is corrected, and stands where it stood");

        bool isUntouched = HasStayed && !hasMoved && item.Body == item.Was;
        Item joined = Joined(item.Item, made, today, isUntouched) with { Parent = ParentOf(item) };
        return isUntouched && CanStandAt(space, item.Item.Use) ? joined with { Use = item.Item.Use } : joined;
    }

    static string HowItSlid(KeptItem item, in Pose pose)
    {
        if (!item.WasAtWall)
            return "drew back from a wall with its group";
        bool isSideways = Math.Abs(item.Start.Local(pose.At).X) > Space.KeepSlack;
        return isSideways ? item.FirstTrouble ?? "moved up with the row along its wall" : "followed its wall";
    }

    static bool IsRewritten(Item was, Item now) =>
        was.Position != now.Position || was.Rotation != now.Rotation || was.Scale != now.Scale;

    /// <summary>
    /// What went wrong, to follow "it". For a companion, that may have been at its parent's new place.
    /// </summary>
    string TroubleOf(KeptItem item)
    {
        bool wasCarried =
            item is { Slid: null, Leader: { Index: >= 0 } leader }
            && !KeptItem.AreSame(space.Items[leader.Index].Pose, leader.Start);
        return wasCarried ? $"{item.Trouble} when it went with {item.Leader!.Item.Id}" : item.Trouble!;
    }

    SceneChange MoveOf(KeptItem item, in Pose pose)
    {
        string id = item.Item.Id;
        double metres = (pose.At - item.Start.At).AtHeight(pose.Y - item.Start.Y).Length;
        string distance = Invariant($"and is now {metres:0.00} m away");
        if (item.Trouble is not null)
            return new SceneChange(id, ChangeKind.Moved, $"it {TroubleOf(item)}, {distance}");
        if (item is { Slid: not null, Leader: null, Redirected: null })
            return new SceneChange(id, ChangeKind.Moved, $"it {HowItSlid(item, pose)}, {distance}");
        if (item is { Redirected: null, Leader.Item.Id: var leader })
            return new SceneChange(id, ChangeKind.Moved, $"it goes with {leader}") { With = leader };
        return new SceneChange(id, ChangeKind.Moved, item.Redirected ?? "the room has more disorder");
    }

    void NoteLoss(KeptItem item, Item? successor)
    {
        string? with = null;
        string reason = "it gave way to what the room requires";
        if (item.Barred is { } barred)
        {
            reason = barred;
            bool isWholesale = barred == kept.Afresh || (kept.HasNewClutter && item.Item.Mount == Mount.Surface);
            with = isWholesale ? Room.Id : null;
        }
        else if (item.Leader is { Index: < 0 } leader)
        {
            with = leader.Item.Id;
            reason = $"it goes with {with}";
        }
        else if (item.Trouble is not null)
        {
            reason = $"it {TroubleOf(item)}, and fits nowhere close by";
        }
        ChangeKind kind = successor is null ? ChangeKind.Removed : ChangeKind.Replaced;
        changes.Add(new SceneChange(item.Item.Id, kind, reason) { With = with });
    }

    void NoteGain(Item item, Dictionary<string, Item> added)
    {
        string? with = item.Parent is { } parent && added.ContainsKey(parent) ? parent : null;
        if (kept.Afresh is not null || (kept.HasNewClutter && item.Mount == Mount.Surface))
            with ??= Room.Id;
        changes.Add(new SceneChange(item.Id, ChangeKind.Added, item.Why ?? "the recipe asks for it") { With = with });
    }

    /// <summary>The room with its materials and its reasons, which a mend does not work out again.</summary>
    SceneRoom WithEarlierResults(SceneRoom room)
    {
        room = room with { Unmet = Unmet(room.Unmet), Skipped = Was.Skipped };
        if (kept.HasNewStyle)
            return room;
        Finish? finish = catalogue.Kit.Finishes.FirstOrDefault(known => known.Name == Was.Finish?.Name);
        return room with
        {
            FloorMaterial = Was.FloorMaterial ?? room.FloorMaterial,
            WallMaterial = Was.WallMaterial ?? room.WallMaterial,
            Finish = finish,
        };
    }

    /// <summary>In a room that is as it was, what was lacking still is, and for the same reasons.</summary>
    Omission[] Unmet(IReadOnlyList<Omission> found)
    {
        bool isAsItWas = changes.Count == 0 && kept.IsSameShape;
        Omission[] standing =
        [
            .. Was.Unmet.Where(old => Room.Removals.Contains(old.What) || (isAsItWas && IsAsked(old))),
        ];
        return [.. standing, .. found.Where(unmet => standing.All(old => old.What != unmet.What))];

        bool IsAsked(Omission old)
        {
            if (found.Any(unmet => unmet.What == old.What))
                return true;
            // Every pin of the plan has just been tried again.
            if (old.Reason.StartsWith(PinnedItems.LeftOut, StringComparison.Ordinal))
                return false;
            return old.Query is null || kept.Requires(old.What.Split('/')[^1]);
        }
    }
}
