namespace Decorum.Furnishing;

/// <summary>
/// Measures the items of an earlier room in the frame of the present one, and finds what rests on what.
/// </summary>
internal static class KeptItems
{
    /// <summary>Measurements that differ by less than this have only been rounded by a file.</summary>
    const double Rounding = 1e-4;

    /// <param name="earlier">The room as it was.</param>
    /// <param name="site">The room as it is.</param>
    /// <param name="shift">How it has moved.</param>
    /// <param name="catalogue">Today's props.</param>
    public static KeptItem[] Of(EarlierRoom earlier, Site site, Pose shift, Catalogue catalogue)
    {
        // The frame that the site would have, were the room still where it was.
        var frame = new Pose(
            shift.Local(site.World.At),
            earlier.Room.Floor,
            site.World.Forward.Unturned(shift.Forward)
        );
        KeptItem[] items = [.. earlier.Items.Select(item => Measure(item, earlier, frame, catalogue))];
        Dictionary<string, KeptItem> byId = items.ToDictionary(kept => kept.Item.Id);
        foreach (KeptItem kept in items)
            kept.Parent = kept.Item.Parent is { } parent ? byId.GetValueOrDefault(parent) : null;

        KeptItem[] hosts = [.. items.Where(kept => kept.Was.Surfaces.Length > 0 || Stacking.IsBlock(kept.Was))];
        foreach (KeptItem kept in items.Where(kept => RoomCheck.NeedsHost(kept.Item.Mount, kept.Start)))
        {
            if (!TrySeat(kept, hosts))
                SeatOnMovedHost(kept, hosts, earlier, frame);
        }
        foreach (KeptItem kept in items)
        {
            if (kept is { Leader: null, Parent: { } parent, Item.IsPlacedByHand: false })
                kept.TryFollow(parent, parent.Start);
        }
        return items;
    }

    /// <summary>Whether a model file that is placed as it was before still looks as it did.</summary>
    public static bool IsUnchanged(Prop was, Prop now) =>
        ReferenceEquals(was, now)
        || (
            (was.Size - now.Size).Length < Rounding
            && (was.Pivot - now.Pivot).Length < Rounding
            && was.Up == now.Up
            && Math.Abs(was.Front - now.Front) < Rounding
            && Math.Abs(was.Scale - now.Scale) < Rounding * now.Scale
            && was.Surfaces.Count == now.Surfaces.Count
            && was.Surfaces.Zip(now.Surfaces, (old, top) => (old.Centre - top.Centre).Length).All(by => by < Rounding)
        );

    static KeptItem Measure(Item item, EarlierRoom earlier, in Pose frame, Catalogue catalogue)
    {
        Body? form = catalogue.FormLike(item.Prop);
        Body? body = form is null ? null : SceneItems.BodyOf(item, form);
        bool isSame = form is not null && IsUnchanged(item.Prop, form.Prop);
        Body was = isSame
            ? body!
            : SceneItems.BodyOf(item, new Body(item.Prop, catalogue.Kit.Props.Count, catalogue.Clearances));
        if (earlier.IsSaved)
            body ??= was;
        return new KeptItem(item, was, body, SceneItems.PoseOf(item, was, frame));
    }

    /// <summary>
    /// Most things rest on their parent. Of other hosts the highest counts, as a tray does on a table.
    /// </summary>
    static bool TrySeat(KeptItem kept, KeptItem[] hosts)
    {
        KeptItem? found = kept.Parent is { } parent && Carries(parent, parent.Start, kept) ? parent : null;
        for (int index = hosts.Length - 1; found is null && index >= 0; index--)
        {
            if (Carries(hosts[index], hosts[index].Start, kept))
                found = hosts[index];
        }
        if (found is not null && kept.TryFollow(found, found.Start))
            kept.Host = found;
        return kept.Host is not null;
    }

    /// <summary>Someone who moves a table in a file leaves its cups in the air, and means them to come along.</summary>
    static void SeatOnMovedHost(KeptItem kept, KeptItem[] hosts, EarlierRoom earlier, in Pose frame)
    {
        foreach (KeptItem host in hosts)
        {
            if (!earlier.MovedFrom.TryGetValue(host.Item.Id, out MadeItem made))
                continue;
            Item unmoved = host.Item with { Position = made.Position, Rotation = made.Rotation };
            Pose before = SceneItems.PoseOf(unmoved, host.Was, frame);
            if (Carries(host, before, kept) && kept.TryFollow(host, before))
            {
                kept.Host = host;
                return;
            }
        }
    }

    static bool Carries(KeptItem host, in Pose at, KeptItem kept) =>
        host != kept && at.Y < kept.Start.Y + Rounding && RoomCheck.Carries(host.Was, at, kept.Was, kept.Start);
}
