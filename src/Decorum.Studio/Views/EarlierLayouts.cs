namespace Decorum.Studio.Views;

/// <summary>
/// Each room as it was before the plan's latest changes. A drawing passes through states that nobody means, such as a
/// mistyped width. What a mend takes away in one of them comes back from here when there is room for it again.
/// </summary>
/// <param name="kept">The scene in the plan's file.</param>
/// <param name="earlier">The same rooms, as they were when each was last laid out or edited by hand.</param>
internal sealed class EarlierLayouts(Scene kept, Scene earlier)
{
    /// <summary>A scene with some of its rooms, and what is in them, taken from another.</summary>
    public static Scene Mixed(Scene scene, Scene other, IEnumerable<string?> ids)
    {
        HashSet<string?> wanted = [.. ids];
        Dictionary<string, SceneRoom> taken = [];
        foreach (SceneRoom room in other.Rooms.Where(room => wanted.Contains(room.Room.Id)))
            taken[room.Room.Id] = room;

        ILookup<string?, Item> own = scene.Items.ToLookup(item => item.Room);
        ILookup<string?, Item> theirs = other.Items.ToLookup(item => item.Room);
        IEnumerable<Item> items = IdsOf(scene).SelectMany(id => taken.ContainsKey(id) ? theirs[id] : own[id]);
        return scene with
        {
            Rooms = [.. scene.Rooms.Select(room => taken.GetValueOrDefault(room.Room.Id, room))],
            Items = [.. items],
        };
    }

    /// <summary>The scene to mend in place of the kept one, or null if that one does as well in every room.</summary>
    /// <param name="mended">What the kept scene gives.</param>
    /// <param name="mend">Fits a scene to the plan as it is now.</param>
    public Scene? BetterThanKept(Scene mended, Func<Scene, Scene> mend)
    {
        string[] usable = [.. AlikeIn(earlier, mended).Intersect(IdsOf(kept))];
        if (usable.Length == 0)
            return null;
        Func<string, Merit> ofKept = MeritsOf(mended);
        Func<string, Merit> ofEarlier = MeritsOf(mend(Mixed(kept, earlier, usable)));
        // A tie goes to the earlier one: a door that is drawn and then deleted leaves nothing to mend in either.
        string[] better = [.. usable.Where(id => ofEarlier(id).IsAtLeast(ofKept(id)))];
        return better.Length == 0 ? null : Mixed(kept, earlier, better);
    }

    /// <summary>The layouts to come back to after the next change to the plan.</summary>
    /// <param name="scene">The one on screen.</param>
    public Scene After(Scene scene)
    {
        // A purpose may be a slip too, so a room's old layout is let go only when its new one has had to be mended.
        IEnumerable<string> outgrown = AlikeIn(kept, scene).Except(AlikeIn(earlier, scene));
        IEnumerable<string> remembered = IdsOf(earlier).Intersect(IdsOf(kept)).Except(outgrown);
        return Mixed(Mixed(scene, kept, IdsOf(kept)), earlier, remembered);
    }

    /// <summary>A warning for each item that the designer placed, and that a scene has no place for.</summary>
    public IEnumerable<string> LostIn(Scene scene)
    {
        HashSet<string> present = [.. scene.Items.Select(item => item.Id)];
        string[] warned = [.. scene.Rooms.SelectMany(room => room.Warnings)];
        return After(scene)
            .Items.Where(item => item.IsPlacedByHand && !present.Contains(item.Id))
            .Where(item => !Array.Exists(warned, warning => warning.Contains(item.Id, StringComparison.Ordinal)))
            .Select(item =>
                $"{item.Id}, which you placed, is left out. It comes back if you undo or correct the change "
                + "before you edit that room's items."
            );
    }

    static IEnumerable<string> IdsOf(Scene scene) => scene.Rooms.Select(room => room.Room.Id);

    /// <summary>The ids of the rooms that are laid out for the same purpose, variant and seed in two scenes.</summary>
    static IEnumerable<string> AlikeIn(Scene one, Scene other)
    {
        return one.Rooms.Select(Layout).Intersect(other.Rooms.Select(Layout)).Select(layout => layout.Id);

        static (string Id, string?, long, long?) Layout(SceneRoom room) =>
            (room.Room.Id, room.Room.Purpose, room.Room.Variant, room.Room.Seed);
    }

    /// <summary>How well each room of a mended scene, by its id, keeps its earlier layout.</summary>
    Func<string, Merit> MeritsOf(Scene mended)
    {
        HashSet<(string, string)> present = [.. mended.Items.Select(item => (item.Id, item.Prop.FullName))];
        ILookup<string?, Item> survivors = earlier
            .Items.Where(item => present.Contains((item.Id, item.Prop.FullName)))
            .ToLookup(item => item.Room);
        ILookup<string, SceneChange> changes = mended.Changes.ToLookup(change => change.Id.Split('/')[0]);
        return id => new Merit(
            Pins: survivors[id].Count(item => item.IsPlacedByHand),
            Furniture: survivors[id].Count(item => item.Mount != Mount.Surface),
            // A room that has been moved as a whole is still laid out as it was.
            Changes: changes[id].Count(change => change.Id != id)
        );
    }

    /// <summary>What a mend has spared of a room, the weightiest first, and how many items it changed.</summary>
    readonly record struct Merit(int Pins, int Furniture, int Changes)
    {
        public bool IsAtLeast(Merit other) =>
            (Pins, Furniture, -Changes).CompareTo((other.Pins, other.Furniture, -other.Changes)) >= 0;
    }
}
