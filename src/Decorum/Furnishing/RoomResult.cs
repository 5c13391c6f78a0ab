namespace Decorum.Furnishing;

/// <summary>Turns a finished space into the room and items of a scene.</summary>
internal static class RoomResult
{
    public static FurnishedRoom Of(
        Space space,
        RecipeBook book,
        Setting setting,
        Draws draws,
        bool explain,
        DeletedItem[]? deleted = null
    )
    {
        Room plan = space.Site.Room;
        string[] ids = deleted is null ? ItemIds.Of(space) : ItemIds.Of(space, deleted);
        // A mend has taken out what the plan removes before it began.
        bool hasRemovals = plan.Removals.Count > 0 && deleted is null;
        if (hasRemovals)
            Removals.Mark(space, ids);
        Item[] items = ItemsOf(space, ids, explain);
        if (hasRemovals)
            items = Removals.Apply(space, items);
        StandIns.WarnOfRequired(space);

        Note[] notes = space.Notes.Span.ToArray();
        // In a level that is built, a way that is too tight is the level's own, and no failure of furnishing.
        bool mayBeTight = plan.IsBuilt || plan.IsLeftAlone;
        Omission[] tightWays = [.. TightWays(space.Site)];
        if (mayBeTight)
            space.Warnings.AddRange(
                tightWays.Select(way => new Remark(plan.Source, $"room \"{plan.Id}\": {way.Reason}."))
            );
        Setting looks = book.RecipeFor(plan).StyleYields ? setting.InStyleOfKit : setting;
        var room = new SceneRoom(plan)
        {
            Unmet = [.. mayBeTight ? [] : tightWays, .. notes.Where(note => note.Unmet).Select(OmissionOf)],
            Skipped = explain ? [.. notes.Where(note => !note.Unmet).Select(OmissionOf)] : [],
            Warnings = [.. space.Warnings.Select(remark => remark.ToString())],
            FloorMaterial = RoomLooks.Floor(book, looks, draws),
            WallMaterial = RoomLooks.Walls(book, looks, draws),
            Finish = RoomLooks.Finish(setting, draws),
            Made = deleted is null ? book.RequiredThings.MadeOf(items) : null,
            Zones = explain ? [.. Zones(space)] : [],
        };
        return new FurnishedRoom(room, items);

        Omission OmissionOf(Note note)
        {
            string what = note.Parent < 0 ? note.What : $"{ItemIds.Within(plan, ids[note.Parent])}/{note.What}";
            return new Omission(what, note.Reason ?? "") { Query = note.Want?.ToString() };
        }
    }

    /// <summary>The items of a space that is not finished.</summary>
    public static Item[] SoFar(Space space) => ItemsOf(space, ItemIds.Of(space), space.Tracing);

    public static Item ItemOf(Space space, int index, string[] ids, bool explain)
    {
        ref readonly Placement item = ref space.Items[index];
        return ItemOf(space, item, ids[index], item.Parent < 0 ? null : ids[item.Parent], explain);
    }

    public static Item ItemOf(Space space, in Placement item, string id, string? parent, bool explain = false)
    {
        Body body = item.Body;
        Prop prop = body.Prop;
        Pose pose = space.Site.World.Then(item.Pose.At, item.Pose.Y, item.Pose.Forward);
        Vec3 origin = body.Offset + body.Tilt.Rotate(prop.Pivot);
        Vec3 position = pose.Point(origin.Flat).AtHeight(pose.Y + origin.Y);
        Quat rotation = Quat.Facing(pose.Forward) * body.Tilt * prop.FromModel;
        return new Item(id, prop, position.Rounded, rotation.Rounded)
        {
            Room = space.Site.Room.Id,
            Parent = parent,
            Mount = item.Mount,
            Use = body.Uses.Length == 0 || item.Host >= 0 || item.IsOnFixture ? [] : UsePoints(space, item),
            Opens = item.Role?.Opens,
            Properties = item.Role?.PropertiesOver(prop) ?? prop.Properties,
            Why = explain ? StandIns.Explained(item) : null,
        };
    }

    static Item[] ItemsOf(Space space, string[] ids, bool explain)
    {
        var items = new Item[ids.Length];
        for (int index = 0; index < items.Length; index++)
            items[index] = ItemOf(space, index, ids, explain);
        return items;
    }

    /// <summary>The doors that no furnishing could have left within reach.</summary>
    static IEnumerable<Omission> TightWays(Site site)
    {
        foreach (int door in site.Ways.Unjoined)
        {
            string character = Invariant($"a character of radius {site.Ways.Radius} m");
            string label = site.Gates[door].Label;
            string when = site.Fixtures.Any ? "with nothing in the room but its fixtures" : "in the empty room";
            yield return new Omission("walkway", $"{character} cannot walk to {label}, even {when}");
        }
    }

    static List<Vec2> UsePoints(Space space, in Placement item)
    {
        var points = new List<Vec2>(item.Body.Uses.Length);
        foreach (UseSpot spot in item.Body.Uses)
        {
            int cell = space.Walkways.StandingCell(spot, item.Pose);
            if (cell >= 0)
                points.Add(space.Site.World.Point(space.Walkways.Reach.Point(cell)).Rounded);
        }
        return points;
    }

    static IEnumerable<Zone> Zones(Space space)
    {
        for (int index = 0; index < space.Claims.Count; index++)
        {
            Claim claim = space.Claims[index];
            if (claim.Kind is not (ClaimKind.Door or ClaimKind.Window or ClaimKind.Padding or ClaimKind.View))
                continue;
            Box box = claim.IsFixed ? claim.InnerHalf : claim.Box;
            Vec2[] corners = [.. Enumerable.Range(0, 4).Select(corner => space.Site.World.Point(box.Corner(corner)))];
            yield return new Zone(claim.Kind.ToString().ToLowerInvariant(), corners);
        }
    }
}
