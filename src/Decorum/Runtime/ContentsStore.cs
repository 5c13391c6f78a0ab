namespace Decorum.Runtime;

/// <summary>Keeps contents in a save, brings them back with today's kit, and restocks what is due.</summary>
internal sealed class ContentsStore(Furnisher furnisher, SaveGame save, long seed, Action<string> report)
{
    /// <summary>An item stands upright if the Y of its up axis is at least this: a tilt of 2.5 degrees or so.</summary>
    const double UprightCosine = 0.999;

    /// <summary>Follows the plan of a room that was last mended while some of its props were out of the kit.</summary>
    const byte ProvisionalMark = 0xFF;

    /// <summary>Each prop is looked for once, so that a lost one is reported once.</summary>
    readonly Dictionary<SavedProp, RestoredProp> restoredProps = [];

    readonly SavedRoomMender mender = new(furnisher, seed, report);

    public bool Has(Streamable place) => save.Records.ContainsKey(place.Id);

    public void Keep(Streamable place, Contents contents)
    {
        save.Records[place.Id] = ContentsCodec.Write(contents, save, place);
        if (HistoryOf(place) is not { } history)
            return;
        history.ByHand.Clear();
        history.ByHand.UnionWith(contents.Items.Where(live => live.Item.IsPlacedByHand).Select(live => live.Item.Id));
    }

    /// <summary>
    /// Notes that a player has taken an item from where it was made, so that no mend puts another there.
    /// </summary>
    public void NoteTaken(Streamable place, Item item)
    {
        if (!item.IsPlacedByHand && HistoryOf(place) is { } history && !history.Taken.Contains(DeletedItem.Of(item)))
            history.Taken.Add(DeletedItem.Of(item));
    }

    /// <summary>Pickups come back as a room is loaded, and so never before a player's eyes.</summary>
    public Contents Fetch(Streamable place)
    {
        Contents contents = ContentsCodec.Read(save.Records[place.Id], save, place, prop => Restore(prop, place));
        bool isPatched = Patch(place, ref contents);
        HideWhatRestsOnLost(contents);
        LiveItem[] due = [.. contents.Items.Where(live => live.Due <= save.Time)];
        foreach (LiveItem pickup in due)
            BringBack(pickup, place);
        if (due.Length > 0 || isPatched)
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

    /// <summary>An item as a prop whose model may lie otherwise in its file, looking as it did.</summary>
    static Item Refitted(Item item, Prop prop)
    {
        double resizing = item.Scale / item.Prop.Scale;
        return item with
        {
            Prop = prop,
            Properties = ReferenceEquals(item.Properties, item.Prop.Properties) ? prop.Properties : item.Properties,
            Scale = prop.Scale * resizing,
            Position = (item.ToWorld(default) + item.Attitude.Rotate(prop.Pivot * resizing)).Rounded,
            Rotation = (item.Attitude * prop.FromModel).Rounded,
        };
    }

    static void HideWhatRestsOnLost(Contents contents)
    {
        foreach (LiveItem lost in contents.Items.Where(live => live.Lost && !live.IsSetAside).ToArray())
            contents.PileOn(lost).ForEach(above => above.Lost = true);
    }

    RoomHistory? HistoryOf(Streamable place)
    {
        if (place.Room is not { } room)
            return null;
        if (!save.Histories.TryGetValue(place.Id, out RoomHistory? history))
            save.Histories[place.Id] = history = new RoomHistory(RoomCodec.Write(room));
        return history;
    }

    /// <summary>Brings contents up to date with the plan and the kit, and says whether they needed it.</summary>
    bool Patch(Streamable place, ref Contents contents)
    {
        bool isMended = place.Room is not null && TryMend(place, ref contents);
        bool isRefitted = false;
        foreach (LiveItem live in contents.Items)
        {
            if (Today(live.Item.Prop, place) is not { } today || ReferenceEquals(today, live.Item.Prop))
                continue;
            live.Item = Refitted(live.Item, today);
            isRefitted = true;
        }
        return isMended || isRefitted;
    }

    bool TryMend(Streamable place, ref Contents contents)
    {
        Room now = place.Room!;
        Room? surmised = save.Histories.ContainsKey(place.Id) ? null : SavedRoomMender.Surmise(now, contents);
        RoomHistory history = HistoryOf(place)!;
        foreach (LiveItem live in contents.Items)
        {
            live.IsSetAside = history.SetAside.ContainsKey(live.Item.Id);
            if (history.ByHand.Contains(live.Item.Id))
                live.Item = live.Item with { IsPlacedByHand = true };
        }

        Room was = surmised ?? RoomCodec.Read(history.Plan, now);
        now = SavedRoomMender.WithSavedPurpose(now, was, furnisher.Book);
        byte[] plan = RoomCodec.Write(now);
        // A mend among stand-ins is made again once their props are back, to return what it has set aside.
        byte[] provisional = contents.Items.Any(live => live.Lost) ? [.. plan, ProvisionalMark] : plan;
        bool hasSamePlan = plan.SequenceEqual(history.Plan) || provisional.SequenceEqual(history.Plan);
        if (surmised is null && hasSamePlan && !contents.Items.Any(live => IsReshaped(live.Item.Prop, place)))
            return false;
        try
        {
            contents = mender.Mend(contents, was, now, history);
        }
        catch (DecorumException error)
        {
            report($"{error.Message} The room is left as it was saved.");
            return false;
        }
        history.Plan = provisional;
        return true;
    }

    /// <summary>Whether a prop takes up other room than it did, however its model lies in its file.</summary>
    bool IsReshaped(Prop saved, Streamable place)
    {
        if (Today(saved, place) is not { } today || ReferenceEquals(today, saved))
            return false;
        Prop relaid = saved with { Scale = today.Scale, Pivot = today.Pivot, Front = today.Front, Up = today.Up };
        return !KeptItems.IsUnchanged(relaid, today);
    }

    /// <summary>A world's grown trees are not in the furnisher's kit.</summary>
    Prop? Today(Prop saved, Streamable place) =>
        furnisher.Catalogue.FormLike(saved)?.Prop ?? place.World?.FindProp(saved.FullName);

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

        return Refitted(item, prop);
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

        Prop? prop = Today(saved.ToStandIn(), place);
        if (prop is null)
        {
            report(
                $"the prop \"{saved.FullName}\" has left the kit. "
                    + "Its items and what rests on them are not shown, and stay in the save in case it comes back."
            );
        }
        var restored = new RestoredProp(prop is null ? saved.ToStandIn() : saved.AsItWas(prop), Lost: prop is null);
        restoredProps[saved] = restored;
        return restored;
    }
}
