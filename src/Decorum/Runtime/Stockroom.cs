namespace Decorum.Runtime;

/// <summary>Keeps contents in a save, brings them back with today's kit, and restocks what is due.</summary>
internal sealed class Stockroom(Furnisher furnisher, SaveGame save, long seed, Action<string> report)
{
    readonly Dictionary<SavedProp, (Prop, bool)> found = [];

    public bool Has(Streamable place) => save.Records.ContainsKey(place.Id);

    public void Keep(Streamable place, Contents contents)
    {
        var bits = new BitStream();
        new RoomRecord(bits, save, place).Code(contents);
        save.Records[place.Id] = bits.ToArray();
    }

    /// <summary>Pickups come back as a room is loaded, and so never before a player's eyes.</summary>
    public Contents Fetch(Streamable place)
    {
        Contents contents = new RoomRecord(new BitStream(save.Records[place.Id]), save, place, prop =>
            Find(prop, place)
        ).Code(null);
        Holding[] due = [.. contents.Holdings.Where(held => held.Due <= save.Time)];
        foreach (Holding held in due)
            (held.Item, held.Due) = (
                !held.Lost && RuleFor(place, held.Item) is { Reroll: true } rule
                    ? Rerolled(held.Item, rule, place, held.Due!.Value)
                    : held.Item,
                null
            );
        if (due.Length > 0)
            Keep(place, contents);
        return contents;
    }

    public Restock? RuleFor(Streamable place, Item item) =>
        furnisher
            .Book.Recipes.GetValueOrDefault(place.Room?.Purpose ?? "")
            ?.Restocks.FirstOrDefault(rule => rule.Want.Matches(item.Prop));

    /// <summary>Another prop that is no larger, so that it still fits where this one lay.</summary>
    Item Rerolled(Item item, Restock rule, Streamable place, double due)
    {
        Recipe recipe = furnisher.Book.Recipes[place.Room!.Purpose!];
        Choice[] choices =
        [
            .. furnisher
                .Catalogue.SettingFor(recipe.Purposes, place.Room.Style, recipe.Style)
                .Choices(rule.Want)
                .Where(choice => choice.Forms[0].Prop.Mount == item.Prop.Mount),
        ];
        var picks = new Picks(
            choices,
            Draws.Seeded(seed).For(item.Id).For((ulong)BitConverter.DoubleToInt64Bits(due)),
            new int[furnisher.Catalogue.Kit.Props.Count]
        )
        {
            Room = item.Prop.Size,
        };
        return picks.Next()?.Prop is not { } prop || item.Attitude.Rotate(new Vec3(0, 1, 0)).Y < 0.999
            ? item
            : item with
            {
                Prop = prop,
                Scale = prop.Scale,
                Position = (item.ToWorld(default) + item.Attitude.Rotate(prop.Pivot)).Rounded,
                Rotation = (item.Attitude * Quat.Yaw(-prop.Front)).Rounded,
            };
    }

    (Prop, bool) Find(SavedProp saved, Streamable place)
    {
        if (found.TryGetValue(saved, out var known))
            return known;
        if ((furnisher.Catalogue.Find(saved.FullName)?.Prop ?? place.World?.FindProp(saved.FullName)) is { } prop)
            return found[saved] = (prop, false);
        report(
            $"the prop \"{saved.FullName}\" has left the kit. Its items are not shown, and stay in the save in case it comes back."
        );
        return found[saved] = (
            new Prop(saved.Name, saved.Size)
            {
                Variation = saved.Variation == "" ? null : saved.Variation,
                Mount = saved.Mount,
                Scale = saved.Scale,
            },
            true
        );
    }
}
