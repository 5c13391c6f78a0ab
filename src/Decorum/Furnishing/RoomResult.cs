namespace Decorum.Furnishing;

/// <summary>Turns a finished space into the room and items of a scene.</summary>
internal static class RoomResult
{
    public static FurnishedRoom Of(Space space, RecipeBook book, Setting setting, Draws draws, bool explain)
    {
        Site site = space.Site;
        string[] ids = Ids(space);
        var items = new Item[ids.Length];
        for (int i = 0; i < items.Length; i++)
            items[i] = ItemOf(space, i, ids, explain);
        Note[] notes = space.Notes.Span.ToArray();
        IEnumerable<Omission> tight = site.Ways.Unjoined.Select(door => new Omission(
            "walkway",
            Invariant(
                $"a character of radius {site.Ways.Radius} m cannot walk to {site.Room.Openings[door].Label}, even in the empty room"
            )
        ));
        var room = new SceneRoom(site.Room)
        {
            Unmet = [.. tight, .. notes.Where(note => note.Unmet).Select(OmissionOf)],
            Skipped = explain ? [.. notes.Where(note => !note.Unmet).Select(OmissionOf)] : [],
            FloorMaterial = Pick(
                book.Coverings,
                it => it.ForFloor ? setting.Odds(it.Styles, it.Affinity) : 0,
                it => it.Material.Name,
                draws.For("floor")
            )?.Material,
            WallMaterial = Pick(
                book.Coverings,
                it => it.ForFloor ? 0 : setting.Odds(it.Styles, it.Affinity),
                it => it.Material.Name,
                draws.For("walls")
            )?.Material,
            Finish = Pick(
                setting.Catalogue.Kit.Finishes,
                it => setting.Odds(it.Styles, Prop.NoAffinity),
                it => it.Name,
                draws.For("finish")
            ),
            Zones = explain ? [.. Zones(space)] : [],
        };
        return site.Room.Removals.Count == 0 ? new(room, items) : WithoutRemovals(room, items, space, explain);

        Omission OmissionOf(Note note) =>
            new(
                note.Parent < 0 ? note.What : $"{ids[note.Parent][(site.Room.Id.Length + 1)..]}/{note.What}",
                note.Reason ?? ""
            )
            {
                Query = note.Want?.ToString(),
            };
    }

    /// <summary>The items of a space that is not finished.</summary>
    public static Item[] SoFar(Space space) =>
        Ids(space) is var ids ? [.. ids.Select((_, i) => ItemOf(space, i, ids, space.Tracing))] : [];

    /// <summary>Taking items away cannot make a room invalid, and leaves the ids of the rest alone. Companions pass to the parent's parent.</summary>
    static FurnishedRoom WithoutRemovals(SceneRoom room, Item[] items, Space space, bool explain)
    {
        HashSet<string> named = [.. room.Room.Removals.Select(id => $"{room.Room.Id}/{id}")];
        bool[] gone = new bool[items.Length];
        for (int i = 0; i < items.Length; i++)
        {
            ref readonly Placement item = ref space.Items[i];
            gone[i] = named.Contains(items[i].Id) || (item.Host >= 0 && gone[item.Host]);
            if (item.Parent >= 0 && gone[item.Parent])
                items[i] = items[i] with { Parent = items[item.Parent].Parent };
        }
        IEnumerable<Omission> removed = items
            .Where(item => explain && named.Contains(item.Id))
            .Select(item => new Omission(item.Id[(room.Room.Id.Length + 1)..], "the designer removed it"));
        return new(room with { Skipped = [.. room.Skipped, .. removed] }, [.. items.Where((_, i) => !gone[i])]);
    }

    static T? Pick<T>(IReadOnlyList<T> options, Func<T, double> odds, Func<T, string> name, Draws draws)
        where T : class
    {
        (T? winner, double best) = (null, double.PositiveInfinity);
        foreach (T option in options)
        {
            if (odds(option) is > 0 and var weight && draws.For(name(option)).Race(weight) is var time && time < best)
                (winner, best) = (option, time);
        }
        return winner;
    }

    /// <summary>Each id is its parent's, a slash and its name, with ".2" and so on for later namesakes.</summary>
    public static string[] Ids(Space space)
    {
        var ids = new string[space.Items.Count];
        var seen = new Dictionary<(int, string), int>(ids.Length);
        for (int i = 0; i < ids.Length; i++)
        {
            ref readonly Placement item = ref space.Items[i];
            // Dots and slashes are the id's own punctuation, so a name with them could pass for another item.
            string name = item.Label.Replace('.', '-').Replace('/', '-'),
                above = item.Parent < 0 ? space.Site.Room.Id : ids[item.Parent];
            seen.TryGetValue((item.Parent, name), out int earlier);
            seen[(item.Parent, name)] = earlier + 1;
            ids[i] = earlier == 0 ? $"{above}/{name}" : Invariant($"{above}/{name}.{earlier + 1}");
        }
        return ids;
    }

    public static Item ItemOf(Space space, int index, string[] ids, bool explain)
    {
        ref readonly Placement item = ref space.Items[index];
        (Body body, Prop prop) = (item.Body, item.Body.Prop);
        Pose pose = space.Site.World.Then(item.Pose.At, item.Pose.Y, item.Pose.Forward);
        Vec3 origin = body.Offset + body.Tilt.Rotate(prop.Pivot);
        Quat rotation = Quat.Facing(pose.Forward) * body.Tilt * Quat.Yaw(-prop.Front);
        return new Item(ids[index], prop, pose.Point(origin.Flat).AtHeight(pose.Y + origin.Y).Rounded, rotation.Rounded)
        {
            Room = space.Site.Room.Id,
            Parent = item.Parent < 0 ? null : ids[item.Parent],
            Mount = item.Mount,
            Use = body.Uses.Length == 0 || item.Host >= 0 ? [] : UsePoints(space, item),
            Why = explain ? item.Why : null,
        };
    }

    static List<Vec2> UsePoints(Space space, in Placement item)
    {
        var points = new List<Vec2>(item.Body.Uses.Length);
        foreach (UseSpot spot in item.Body.Uses)
        {
            if (space.Walkways.StandingCell(spot, item.Pose) is >= 0 and var cell)
                points.Add(space.Site.World.Point(space.Walkways.Reach.Point(cell)).Rounded);
        }
        return points;
    }

    static IEnumerable<Zone> Zones(Space space)
    {
        for (int i = 0; i < space.Claims.Count; i++)
        {
            Claim claim = space.Claims[i];
            if (claim.Kind is not (ClaimKind.Door or ClaimKind.Window or ClaimKind.Padding or ClaimKind.View))
                continue;
            Box box = claim.IsFixed ? claim.InnerHalf : claim.Box;
            yield return new Zone(
                claim.Kind.ToString().ToLowerInvariant(),
                [.. Enumerable.Range(0, 4).Select(corner => space.Site.World.Point(box.Corner(corner)))]
            );
        }
    }
}
