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
                SeatOnMovedHost(kept, hosts);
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

    /// <summary>Whether a prop is from a kit of which a catalogue has nothing.</summary>
    public static bool IsOfAbsentKit(Prop prop, Catalogue catalogue) =>
        prop.KitName != "" && catalogue.Kit.Props.All(other => other.KitName != prop.KitName);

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
        var kept = new KeptItem(item, was, body, SceneItems.PoseOf(item, was, frame));
        if (earlier.MovedFrom.TryGetValue(item.Id, out MadeItem made))
            kept.Made = SceneItems.PoseOf(item with { Position = made.Position, Rotation = made.Rotation }, was, frame);
        return kept;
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
    static void SeatOnMovedHost(KeptItem kept, KeptItem[] hosts)
    {
        foreach (KeptItem host in hosts)
        {
            if (host.Made is { } before && Carries(host, before, kept) && kept.TryFollow(host, before))
            {
                kept.Host = host;
                return;
            }
        }
    }

    static bool Carries(KeptItem host, in Pose at, KeptItem kept) =>
        host != kept && at.Y < kept.Start.Y + Rounding && RoomCheck.Carries(host.Was, at, kept.Was, kept.Start);
}
