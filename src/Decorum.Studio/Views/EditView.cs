namespace Decorum.Studio.Views;

/// <summary>The designer's edits to a scene. An answer is the new text of its file, which the page holds.</summary>
internal sealed class EditView(Workbench bench, MeshStore store)
{
    /// <summary>A drag asks about one scene many times.</summary>
    readonly RecentCache<(Scene Scene, SceneEdits Edits)> scenes = new(capacity: 2);

    /// <summary>Makes an edit. The scene before it comes too, since that is what an undo goes back to.</summary>
    public object Make(ViewRequest request)
    {
        var open = new OpenPlan(bench, request);
        EditRequest edit = request.Edit;
        Scene? before = open.Plan.Rooms.Count == 0 ? null : SceneOf(open).Scene;
        OpenPlan changed = edit.Plan is null ? open : new OpenPlan(bench, request, edit.Plan);
        Edit made = before is null ? Done(scene: null) : Apply(edit, open, changed);
        if (made.Refusal is { } refusal)
            throw new DecorumException(refusal);
        return new
        {
            Settings = open.DescribeSettings(),
            Before = before is null ? null : open.TextOf(before),
            After = made.Scene is null ? null : open.TextOf(made.Scene),
            Earlier = before is null ? null : open.TextOf(LayoutsAfter(edit, open, before, made)),
            Item = made.Id,
            made.Scene?.Items.FirstOrDefault(item => item.Id == made.Id)?.Room,
        };
    }

    /// <summary>Where an item that is being dragged, or a prop that is being added, would go.</summary>
    public object Preview(ViewRequest request)
    {
        EditRequest edit = request.Edit;
        SceneEdits edits = SceneOf(new OpenPlan(bench, request)).Edits;
        Preview preview =
            edit.Kind == EditKind.Add ? edits.PreviewAdd(edit.Prop, edit.Aim) : edits.Preview(edit.Item, edit.Aim);
        return new
        {
            preview.Refusal,
            preview.Obstacle,
            Ghost = preview.Item is null ? null : DescribeGhost(preview, preview.Item),
        };
    }

    /// <summary>An edit that concerns no one item.</summary>
    static Edit Done(Scene? scene) => new(scene, Id: null, Refusal: null);

    /// <summary>An edit to a room's items accepts that room as it is, so its earlier layout is forgotten.</summary>
    static Scene LayoutsAfter(EditRequest edit, OpenPlan open, Scene before, Edit made)
    {
        Scene earlier = open.Layouts?.After(before) ?? before;
        if (made.Scene is not { } after)
            return earlier;
        if (edit.Kind == EditKind.Rename)
            return SceneRecords.Renamed(earlier, edit.Room ?? "", edit.Name);
        // An edit that names no item and no room is to the whole level.
        if (made.Id is null)
            return after;
        IEnumerable<Item> edited = before
            .Items.Concat(after.Items)
            .Where(item => item.Id == edit.Item || item.Id == made.Id);
        return EarlierLayouts.Mixed(earlier, after, edited.Select(item => item.Room).Append(edit.Room));
    }

    (Scene Scene, SceneEdits Edits) SceneOf(OpenPlan open) => scenes.Get(open.Stamp, () =>
        {
            Scene scene = open.Furnish();
            return (scene, new SceneEdits(bench.FurnisherFor(open.Request), scene));
        });

    /// <param name="edit">What to do.</param>
    /// <param name="open">The plan as it is.</param>
    /// <param name="changed">The plan as the edit leaves it.</param>
    Edit Apply(EditRequest edit, OpenPlan open, OpenPlan changed)
    {
        var (scene, edits) = SceneOf(open);
        string room = edit.Room ?? "";
        return edit.Kind switch
        {
            EditKind.Move => edits.Move(edit.Item, edit.Aim),
            EditKind.Turn => edits.Turn(edit.Item, edit.Facing ?? 0),
            EditKind.Add => edits.Add(edit.Prop, edit.Aim),
            EditKind.Swap => edits.Swap(edit.Item, edit.Prop),
            EditKind.Reroll => edits.Reroll(edit.Item),
            EditKind.Duplicate => edits.Duplicate(edit.Item),
            EditKind.Delete => edits.Delete(edit.Item),
            EditKind.Pin => new Edit(SceneRecords.WithPinSwitched(scene, edit.Item), edit.Item, null),
            EditKind.Rename => Done(SceneRecords.Renamed(scene, room, edit.Name)),
            EditKind.Unpin => Done(SceneRecords.WithPinsOf(changed.Plan, scene)),
            EditKind.Rearrange when edit.Room is null => RearrangeAll(),
            EditKind.Rearrange => Rearrange(scene),
            EditKind.Reset => Rearrange(SceneRecords.WithoutEditsIn(scene, room)),
            EditKind.Restock when changed.TryKeep(scene) is null => RearrangeAll(),
            _ => Done(scene: null),
        };

        Edit RearrangeAll()
        {
            bool keepsPurposes = changed.Request.Purpose == open.Request.Purpose;
            return Done(changed.Rearranged(scene, changed.Request.Seed, keepsPurposes));
        }

        Edit Rearrange(Scene from) =>
            new SceneEdits(bench.FurnisherFor(changed.Request), from).Rearrange(
                changed.Plan,
                room,
                changed.Request.Seed
            );
    }

    object DescribeGhost(Preview preview, Item item)
    {
        Vec3 size = item.Prop.Size * (item.Scale / item.Prop.Scale);
        var pose = new Pose(preview.Foot.Flat, 0, Vec2.Toward(preview.Heading));
        return new
        {
            item.Room,
            Mesh = store.Key(item.Prop),
            item.Position,
            item.Rotation,
            item.Scale,
            Footprint = Rings.Rectangle(size.Flat / -2, size.Flat / 2).Select(pose.Point),
            Low = preview.Foot.Y,
            High = preview.Foot.Y + size.Y,
        };
    }
}
