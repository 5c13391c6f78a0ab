namespace Decorum.Runtime;

/// <summary>Mends a room of a save whose plan or whose props a patch has changed.</summary>
/// <param name="furnisher">Has today's kit and recipes.</param>
/// <param name="seed">The game's.</param>
/// <param name="report">Is told of what cannot be kept.</param>
internal sealed class SavedRoomMender(Furnisher furnisher, long seed, Action<string> report)
{
    /// <summary>A message names no more items than this.</summary>
    const int MostNamed = 5;

    /// <summary>
    /// The room with the purpose that it was dealt when it was first seen, since the plan gives it none.
    /// </summary>
    public static Room WithSavedPurpose(Room now, Room was, RecipeBook book) =>
        now.IsPurposeDealt && book.Recipes.ContainsKey(was.Purpose ?? "") ? now with { Purpose = was.Purpose } : now;

    /// <summary>
    /// A save from before rooms were stored knows only the corner of each to the metre. Returns the room as it must
    /// have been if some of its furniture is now outside it, and otherwise null.
    /// </summary>
    public static Room? Surmise(Room now, Contents contents)
    {
        Vec3[] feet = [.. contents.Items.Where(live => !live.IsClutter).Select(live => live.Item.WorldBounds.Centre)];
        if (contents.Origin is not { } origin || Inside(default) == feet.Length)
            return null;

        Vec2 corner = Rect.Of(now.Outline).Min;
        Vec3 moved = new Vec3(Math.Floor(corner.X), Math.Floor(now.Floor), Math.Floor(corner.Z)) - origin;
        // What stands on the floor tells its height exactly.
        double[] floors =
        [
            .. contents.Items.Where(live => live.Item.Mount == Mount.Floor).Select(live => live.Item.WorldBounds.Min.Y),
        ];
        moved = moved with { Y = floors.Length > 0 ? now.Floor - floors.Min() : moved.Y };
        Vec3 raised = new(0, moved.Y, 0);
        Vec3 by = Inside(moved) > Inside(raised) ? moved : raised;
        return new Room(now.Id, now.Purpose, [.. now.Outline.Select(point => point - by.Flat)])
        {
            Floor = now.Floor - by.Y,
            Height = now.Height,
            Turn = now.Turn,
            Variant = now.Variant,
            Seed = now.Seed,
            Style = now.Style,
            Rerolls = now.Rerolls,
            IsLeftAlone = now.IsLeftAlone,
            Pins = [.. now.Pins.Select(pin => pin with { At = pin.At - by.Flat })],
        };

        int Inside(Vec3 shift) =>
            feet.Select(foot => foot + shift)
                .Count(at => now.Contains(at.Flat) && at.Y >= now.Floor && at.Y <= now.Floor + now.Height);
    }

    /// <summary>
    /// The contents of the room as it is now. What has no place in it is among them, and is set aside.
    /// </summary>
    /// <exception cref="DecorumException">The room is not valid.</exception>
    public Contents Mend(Contents contents, Room was, Room now, RoomHistory history)
    {
        // A room that gets its old purpose back gets back what it had for that.
        bool isRestored = was.Purpose != now.Purpose && history.SetAside.ContainsValue(now.Purpose ?? "");
        HashSet<LiveItem> ofPlayers =
        [
            .. contents.Items.Where(live => isRestored && Ranked(live).IsPlacedByHand).SelectMany(contents.PileOn),
        ];
        LiveItem[] offered = [.. contents.Items.Where(IsOffered).OrderBy(live => live.IsSetAside)];
        SceneRoom before = contents.Room! with
        {
            Room = isRestored ? was with { Purpose = now.Purpose } : was,
            // No rule can tell what a stand-in is, and would add another.
            Deleted = [.. history.Taken, .. offered.Where(live => live.Lost).Select(ByNameAlone)],
        };
        var earlier = new EarlierRoom(before, [.. offered.Select(Ranked)]) { IsSaved = true };
        FurnishedRoom mended = Furnisher.Finish(furnisher.Begin(now, seed, earlier));

        Dictionary<string, LiveItem> unplaced = contents.Items.ToDictionary(live => live.Item.Id);
        HashSet<string> replaced =
        [
            .. mended.Changes.Where(change => change.Kind == ChangeKind.Replaced).Select(change => change.Id),
        ];
        HashSet<string> kept = [.. offered.Select(live => live.Item.Id).Where(id => !replaced.Contains(id))];
        List<LiveItem> items = [];
        foreach (Item item in mended.Items)
        {
            LiveItem live =
                kept.Contains(item.Id) && unplaced.Remove(item.Id, out LiveItem? own) ? own : new LiveItem(item);
            live.Item = item with { IsPlacedByHand = live.Item.IsPlacedByHand, Why = null };
            live.IsSetAside = false;
            history.SetAside.Remove(item.Id);
            items.Add(live);
        }

        LiveItem[] left = [.. contents.Items.Where(live => unplaced.ContainsKey(live.Item.Id))];
        Report(now, [.. left.Where(live => !live.IsSetAside)], mended.Changes);
        HashSet<string> ids = [.. items.Select(live => live.Item.Id)];
        Pose shift = RoomShift.Between(was, now);
        foreach (LiveItem live in left)
        {
            string purpose = history.SetAside.Remove(live.Item.Id, out string? own) ? own : was.Purpose ?? "";
            live.Item = Shifted(live.Item, shift, now.Floor - was.Floor) with { Id = FreeId(live.Item.Id, ids) };
            live.IsSetAside = true;
            history.SetAside[live.Item.Id] = purpose;
        }
        return new Contents(mended.Room with { Room = contents.Room.Room }, [.. items, .. left]);

        bool IsOffered(LiveItem live) =>
            live.IsSetAside
                ? live.Item.IsPlacedByHand || history.SetAside[live.Item.Id] == (now.Purpose ?? "")
                : !isRestored || ofPlayers.Contains(live);
    }

    /// <summary>A chest that a player has filled is as much theirs as one that they have moved.</summary>
    static Item Ranked(LiveItem live) => live.State is null ? live.Item : live.Item with { IsPlacedByHand = true };

    static DeletedItem ByNameAlone(LiveItem live) => new(live.Item.Id, Prop: null, live.Item.Parent);

    /// <summary>A new item may have taken the id of one that is set aside.</summary>
    static string FreeId(string id, HashSet<string> taken) => taken.Add(id) ? id : ItemIds.Free(id + ".old", taken);

    static Item Shifted(Item item, in Pose shift, double rise) =>
        item with
        {
            Position = shift.Point(item.Position.Flat).AtHeight(item.Position.Y + rise).Rounded,
            Rotation = (Quat.Facing(shift.Forward) * item.Rotation).Rounded,
            Use = [],
        };

    void Report(Room room, LiveItem[] lost, IReadOnlyList<SceneChange> changes)
    {
        if (lost.Length == 0)
            return;
        IEnumerable<string> named = lost.Take(MostNamed).Select(live => live.Item.Id);
        string? reason = changes.FirstOrDefault(change => change.Id == lost[0].Item.Id)?.Reason;
        report(
            Invariant($"room \"{room.Id}\" has changed, and has no place for {lost.Length} of its saved items, ")
                + $"such as {string.Join(", ", named)} ({reason ?? "it has another purpose"}). "
                + "They are not shown, and stay in the save in case there is room for them again."
        );
    }
}
