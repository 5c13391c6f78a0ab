namespace Decorum.Furnishing;

/// <summary>A scene that is to be kept, and what it settles for a plan as a whole.</summary>
internal sealed class EarlierScene
{
    /// <summary>How every message about it starts.</summary>
    public const string Subject = "the kept scene";

    readonly Scene scene;
    readonly Dictionary<string, EarlierRoom> rooms = [];

    /// <exception cref="DecorumException">The scene is damaged, or is of another plan or another kit.</exception>
    public EarlierScene(Scene scene, Plan plan, Catalogue catalogue)
    {
        this.scene = scene;
        CheckIds();
        ILookup<string?, Item> items = StrayItems.Rehomed(scene).ToLookup(item => item.Room);
        Dictionary<string, string> ids = PresentIds(plan);
        foreach (SceneRoom room in scene.Rooms)
        {
            if (ids.TryGetValue(room.Room.Id, out string? id))
                rooms[id] = EarlierRoom.Of(room, items[room.Room.Id]).Under(id);
        }
        CheckIsOf(plan);
        CheckKit(catalogue);
    }

    public long Seed => scene.Seed;

    /// <summary>What the scene has for a room of the plan.</summary>
    public EarlierRoom? RoomFor(string id) => rooms.GetValueOrDefault(id);

    /// <summary>Has a room laid out afresh around the designer's items.</summary>
    public void Rearrange(string id, string reason) => rooms[id] = rooms[id] with { Rearranging = reason };

    /// <summary>
    /// The plan, with the purposes and the styles that its rooms were given before and it does not state.
    /// </summary>
    public Plan WithPurposes(Plan plan, RecipeBook book)
    {
        return plan with { Rooms = [.. plan.Rooms.Select(WithPurpose)] };

        Room WithPurpose(Room room)
        {
            if (RoomFor(room.Id)?.Room is not { Purpose: { } purpose } was || !book.Recipes.ContainsKey(purpose))
                return room;
            // A purpose that was dealt came with the style of its set.
            if (Purposes.NeedsOne(room))
                return room with { Purpose = purpose, Style = room.Style.Count > 0 ? room.Style : was.Style };
            return room;
        }
    }

    /// <summary>How many keys to a lock a room holds.</summary>
    public int KeysIn(string room, string lockId) => RoomFor(room)?.Items.Count(item => item.Opens == lockId) ?? 0;

    /// <summary>The rooms that the plan no longer has.</summary>
    public IEnumerable<SceneChange> RemovedRooms()
    {
        HashSet<string> kept = [.. rooms.Values.Select(room => room.Room.Id)];
        return scene
            .Rooms.Where(room => !kept.Contains(room.Room.Id))
            .Select(room => new SceneChange(room.Room.Id, ChangeKind.Removed, "the plan no longer has this room"));
    }

    static DecorumException Refusal(string message) => new($"{Subject} {message}");

    /// <summary>The id that each of the scene's rooms has in a plan, by the one that it had.</summary>
    Dictionary<string, string> PresentIds(Plan plan)
    {
        Room[] before = [.. scene.Rooms.Select(room => room.Room)];
        HashSet<string> planned = [.. plan.Rooms.Select(room => room.Id)];
        Dictionary<string, string> ids = before.Select(room => room.Id).Where(planned.Contains).ToDictionary(id => id);
        Room[] gone = [.. before.Where(room => !ids.ContainsKey(room.Id))];
        Room[] added = [.. plan.Rooms.Where(room => !ids.ContainsKey(room.Id))];
        foreach (var (was, now) in Renames.Match(gone, added, isSamePlan: ids.Count > 0))
            ids[was.Id] = now.Id;
        return ids;
    }

    void CheckIds()
    {
        HashSet<string> roomIds = [];
        foreach (SceneRoom room in scene.Rooms.Where(room => !roomIds.Add(room.Room.Id)))
            throw Refusal($"has two rooms with the id \"{room.Room.Id}\". Remove one.");

        HashSet<string> itemIds = [];
        foreach (Item item in scene.Items)
        {
            if (!itemIds.Add(item.Id))
                throw Refusal($"has two items with the id \"{item.Id}\". Give one of them another.");
            if (item.Room is null || !roomIds.Contains(item.Room))
                throw Refusal(
                    $"has \"{item.Id}\" in none of its rooms. Correct the \"room\" of that item, or remove it."
                );
        }
    }

    void CheckIsOf(Plan plan)
    {
        const int MostNamed = 4;
        if (rooms.Count > 0)
            return;
        string had = string.Join(", ", scene.Rooms.Take(MostNamed).Select(room => room.Room.Id).DefaultIfEmpty("none"));
        string has = string.Join(", ", plan.Rooms.Take(MostNamed).Select(room => room.Id));
        throw Refusal(
            $"belongs to another plan: none of its rooms ({had}) is among this plan's ({has}). "
                + "Keep a scene of this plan, or furnish without one."
        );
    }

    /// <summary>A kit that was forgotten would otherwise empty every room.</summary>
    void CheckKit(Catalogue catalogue)
    {
        Item[] lost = [.. scene.Items.Where(item => catalogue.FormLike(item.Prop) is null)];
        Item? absent = Array.Find(lost, item => KeptItems.IsOfAbsentKit(item.Prop, catalogue));
        if (absent is null || 2 * lost.Length <= scene.Items.Count)
            return;
        throw Refusal(
            Invariant(
                $"was made with the kit \"{absent.Prop.KitName}\": {lost.Length} of its {scene.Items.Count} items "
            ) + $"are not in this one, such as \"{absent.Prop}\". Give that kit too, or furnish without the scene."
        );
    }
}
