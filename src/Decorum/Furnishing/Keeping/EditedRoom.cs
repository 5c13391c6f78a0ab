namespace Decorum.Furnishing;

/// <summary>
/// One room of a scene in a space, less one item and what rests on it, to try that item in other places.
/// </summary>
internal sealed class EditedRoom
{
    readonly Space.Mark filled;

    /// <param name="furnisher">Has the kit and the recipes.</param>
    /// <param name="scene">The scene.</param>
    /// <param name="room">One of its rooms.</param>
    /// <param name="without">The id of the item to leave out, which may be in another room.</param>
    public EditedRoom(Furnisher furnisher, Scene scene, SceneRoom room, string? without)
    {
        Earlier = EarlierRoom.Of(room, scene.Items.Where(item => item.Room == room.Room.Id));
        Catalogue catalogue = furnisher.CatalogueFor(room.Room.Clearances);
        Recipe = furnisher.Book.Recipes.GetValueOrDefault(room.Room.Purpose ?? "") ?? Recipe.None;
        Setting = catalogue.SettingFor(Recipe.Purposes, room.Room.Style, Recipe.Style);

        // As in a mend, a tight walkway may only be found on the grid from another corner.
        for (int quarter = 0; quarter <= Site.Quarters; quarter++)
        {
            Fill(
                new Site(room.Room with { IsBuilt = scene.IsBuilt }, scene.CharacterRadius, quarter % Site.Quarters),
                without
            );
            if (Space.Walkways.FirstUnreachable() is null)
                break;
        }
        filled = Space.Now;
    }

    void Fill(Site site, string? without)
    {
        Catalogue catalogue = Setting.Catalogue;
        Space.Reset(site, catalogue.Kit.Props.Count, tracing: false);
        Items = KeptItems.Of(Earlier, site, RoomShift.None, catalogue);
        foreach (KeptItem item in Items)
            item.Body ??= item.Was;

        HashSet<KeptItem> lifted = [.. Find(without)?.Pile ?? []];
        foreach (KeptItem item in Items.Where(item => !lifted.Contains(item)).OrderBy(item => item.Pose.Y))
        {
            Space.Add(item.PlacementAt(item.Pose, Space, Setting));
            item.Index = Space.Items.Count - 1;
        }
        Space.Rewalk(Space.KeepSlack);
    }

    public EarlierRoom Earlier { get; }

    public Space Space { get; } = new();

    public Recipe Recipe { get; }

    public Setting Setting { get; }

    public KeptItem[] Items { get; private set; } = [];

    public string Id => Earlier.Room.Id;

    public KeptItem? Find(string? id) => Array.Find(Items, item => item.Item.Id == id);

    /// <summary>Takes back what has been tried.</summary>
    public void Clear(KeptItem tried)
    {
        Space.Rollback(filled);
        foreach (KeptItem item in tried.Pile)
            item.Index = -1;
    }

    /// <summary>Places an item and what rests on it, and says why not if it cannot. Clear it afterwards.</summary>
    /// <param name="item">The item.</param>
    /// <param name="placement">Where it goes.</param>
    /// <param name="mayShed">Things on it that find no spot are left out, and are no reason to refuse.</param>
    public Edit? RefusalOf(KeptItem item, in Placement placement, bool mayShed)
    {
        // A new place gets none of the slack that rounding earns an old one.
        Verdict verdict = Space.TryKeep(placement, mayWade: true, isExact: true);
        if (!verdict.Accepted)
        {
            var obstacle = Obstacle.Of(Space, placement, verdict);
            return Edit.Refused($"{item.Name} does not fit there: it {obstacle.Words}.") with
            {
                Obstacle = obstacle.Item,
            };
        }

        item.Index = Space.Items.Count - 1;
        var restorer = new Restorer(Space, Setting);
        foreach (KeptItem load in item.Pile.Skip(1))
        {
            load.Trouble = null;
            bool isNeeded = !mayShed || load.IsGiven || load.Item.Opens is not null;
            if (load.Host!.Index >= 0 && !restorer.TryFollow(load) && isNeeded)
                return Edit.Refused($"{item.Name} does not fit there: the {load.Name} on it {load.Trouble}.");
        }
        return null;
    }

    /// <summary>The room's other items, with new use points for those whose own have been taken.</summary>
    public IEnumerable<Item> Others(KeptItem lifted)
    {
        HashSet<KeptItem> pile = [.. lifted.Pile];
        foreach (KeptItem item in Items.Where(item => !pile.Contains(item)))
        {
            bool keepsUse = item.Item.Use.Count == 0 || MendedRoom.CanStandAt(Space, item.Item.Use);
            yield return keepsUse ? item.Item : item.Item with { Use = ItemAt(Space.Items[item.Index]).Use };
        }
    }

    /// <summary>A placement as an item with no id of its own and no parent.</summary>
    public Item ItemAt(in Placement placement) => RoomResult.ItemOf(Space, placement, placement.Id ?? "", parent: null);
}
