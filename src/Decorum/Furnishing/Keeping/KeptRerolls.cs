namespace Decorum.Furnishing;

/// <summary>Draws another prop for a kept item, to stand where that does.</summary>
internal static class KeptRerolls
{
    /// <summary>The props that could stand for an item, in a random order: those that its own rule asks for.</summary>
    public static IEnumerable<Body> Others(KeptItem item, Recipe recipe, Setting setting, Draws draws)
    {
        Prop prop = item.Item.Prop;
        Catalogue catalogue = setting.Catalogue;
        Want? want = recipe
            .AllRules.OfType<PropRule>()
            .FirstOrDefault(rule => rule.Want.Matches(prop) && Census.Names(rule, item.Name, item.Was))
            ?.Want;
        // What a fill or the designer put there is known by its first tag.
        want ??=
            prop.Tags.Count > 0 ? catalogue.WantFor(prop.Tags[0].Split('.')[^1], default) : catalogue.WantFor(prop);
        return setting
            .Choices(want)
            .SelectMany(choice => choice.Forms)
            .Where(body => body.Prop.Mount == prop.Mount && body.Prop.FullName != prop.FullName)
            .OrderBy(body => body.Prop.Name == prop.Name)
            .ThenBy(body => draws.For(body.Prop.FullName).Unit);
    }

    /// <summary>
    /// The pose of another prop in an item's place, with its back where the item's was if that is at a wall.
    /// </summary>
    public static Pose PoseFor(KeptItem item, Body body, Site site)
    {
        Pose pose = item.Pose;
        if (item.Item.Mount == Mount.Ceiling)
            return pose with { Y = site.Height - body.Size.Y };
        if (item.Item.Mount == Mount.Wall)
            pose = pose with { Y = Math.Max(0, pose.Y + (item.Was.Size.Y - body.Size.Y) / 2) };
        bool isAtWall = item.Host is null && site.Backs(item.Pose.Place(item.Was.Bounds), SiteFixtures.DeepestRelief);
        return isAtWall ? pose.Moved(pose.Forward * ((body.Size.Z - item.Was.Size.Z) / 2)) : pose;
    }

    /// <summary>
    /// Gives the items that the plan newly names under "reroll" other props, and tells of those it cannot.
    /// </summary>
    public static IEnumerable<Remark> Apply(KeptRoom kept, RoomJob job)
    {
        Room room = job.Site.Room;
        string[] ids = [.. kept.Items.Select(item => item.Item.Id)];
        foreach (
            string id in room.Removals.Except(kept.Earlier.Room.Removals).Where(id => !ids.Contains($"{room.Id}/{id}"))
        )
            yield return ItemIds.Unknown(room, "remove", id, ids);

        foreach (string id in kept.Afresh is null ? kept.NewRerolls : [])
        {
            KeptItem? item = Array.Find(kept.Items, item => item.Item.Id == $"{room.Id}/{id}");
            string start = $"room \"{room.Id}\": \"reroll\" leaves \"{id}\" as it is";
            if (item is null)
                yield return ItemIds.Unknown(room, "reroll", id, ids);
            else if (item.Pin >= 0)
                yield return new Remark(room.Source, $"{start}, since it is pinned.");
            else if (!TryReroll(item, job))
                yield return new Remark(room.Source, $"{start}, since the kit has no other prop for it.");
        }
    }

    static bool TryReroll(KeptItem item, RoomJob job)
    {
        Draws draws = job.Draws.For(item.Item.Id).For(job.Site.Room.Rerolls.Count);
        if (Others(item, job.Recipe, job.Setting, draws).FirstOrDefault() is not { } other)
            return false;
        item.Pose = PoseFor(item, other, job.Site);
        item.Body = other;
        item.Redirected = "the plan re-rolls it";
        return true;
    }
}
