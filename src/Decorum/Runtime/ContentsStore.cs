namespace Decorum.Runtime;

/// <summary>Keeps contents in a save, brings them back with today's kit, and restocks what is due.</summary>
internal sealed class ContentsStore(Furnisher furnisher, SaveGame save, long seed, Action<string> report)
{
    /// <summary>An item stands upright if the Y of its up axis is at least this: a tilt of 2.5 degrees or so.</summary>
    const double UprightCosine = 0.999;

    /// <summary>Each prop is looked for once, so that a lost one is reported once.</summary>
    readonly Dictionary<SavedProp, RestoredProp> restoredProps = [];

    public bool Has(Streamable place) => save.Records.ContainsKey(place.Id);

    public void Keep(Streamable place, Contents contents) =>
        save.Records[place.Id] = ContentsCodec.Write(contents, save, place);

    /// <summary>Pickups come back as a room is loaded, and so never before a player's eyes.</summary>
    public Contents Fetch(Streamable place)
    {
        Contents contents = ContentsCodec.Read(save.Records[place.Id], save, place, prop => Restore(prop, place));
        LiveItem[] due = [.. contents.Items.Where(live => live.Due <= save.Time)];
        foreach (LiveItem pickup in due)
            BringBack(pickup, place);
        if (due.Length > 0)
            Keep(place, contents);
        return contents;
    }

    /// <summary>The first rule of the room's recipe that brings such an item back, if any does.</summary>
    public Restock? RestockRuleFor(Streamable place, Item item)
    {
        string? purpose = place.Room is { IsLeftAlone: false } room ? room.Purpose : null;
        Recipe? recipe = furnisher.Book.Recipes.GetValueOrDefault(purpose ?? "");
        return recipe?.Restocks.FirstOrDefault(rule => rule.Want.Matches(item.Prop));
    }

    void BringBack(LiveItem pickup, Streamable place)
    {
        if (!pickup.Lost && RestockRuleFor(place, pickup.Item) is { Reroll: true } rule)
            pickup.Item = Rerolled(pickup.Item, rule, place.Room!, pickup.Due!.Value);
        pickup.Due = null;
    }

    /// <summary>The item as another prop, standing where this one stood. One that lies tilted stays as it is.</summary>
    Item Rerolled(Item item, Restock rule, Room room, double due)
    {
        // The time is in the key, so that the same spot gives something new each time.
        Draws draws = Draws.Seeded(seed).For(item.Id).For((ulong)BitConverter.DoubleToInt64Bits(due));
        Prop? prop = PickReplacement(item.Prop, rule, room, draws);
        bool isTilted = item.Attitude.Rotate(new Vec3(0, 1, 0)).Y < UprightCosine;
        if (prop is null || isTilted)
            return item;

        Vec3 foot = item.ToWorld(default);
        return item with
        {
            Prop = prop,
            Properties = ReferenceEquals(item.Properties, item.Prop.Properties) ? prop.Properties : item.Properties,
            Scale = prop.Scale,
            Position = (foot + item.Attitude.Rotate(prop.Pivot)).Rounded,
            Rotation = (item.Attitude * Quat.Yaw(-prop.Front)).Rounded,
        };
    }

    /// <summary>A prop that is no larger than the old one, so that it still fits where that lay.</summary>
    Prop? PickReplacement(Prop old, Restock rule, Room room, Draws draws)
    {
        Recipe recipe = furnisher.Book.RecipeFor(room);
        Setting setting = furnisher.Catalogue.SettingFor(recipe.Purposes, room.Style, recipe.Style);
        Choice[] choices = [.. setting.Choices(rule.Want).Where(choice => choice.Forms[0].Prop.Mount == old.Mount)];
        int[] timesUsed = new int[furnisher.Catalogue.Kit.Props.Count];
        var picks = new Picks(choices, draws, timesUsed) { Room = old.Size };
        return picks.Next()?.Prop;
    }

    RestoredProp Restore(SavedProp saved, Streamable place)
    {
        if (restoredProps.TryGetValue(saved, out RestoredProp known))
            return known;

        // A world's grown trees are not in the furnisher's kit.
        Prop? prop = furnisher.Catalogue.Find(saved.FullName)?.Prop ?? place.World?.FindProp(saved.FullName);
        if (prop is null)
        {
            report(
                $"the prop \"{saved.FullName}\" has left the kit. "
                    + "Its items are not shown, and stay in the save in case it comes back."
            );
        }
        var restored = new RestoredProp(prop ?? saved.ToStandIn(), Lost: prop is null);
        restoredProps[saved] = restored;
        return restored;
    }
}
