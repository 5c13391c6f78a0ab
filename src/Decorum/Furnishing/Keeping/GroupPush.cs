namespace Decorum.Furnishing;

/// <summary>Moves a free-standing group in as one when a wall has come into any of it.</summary>
internal static class GroupPush
{
    /// <summary>A group that a wall has entered by more metres than this is better placed anew.</summary>
    const double Deepest = 0.7;

    /// <summary>Gives the first of a group its <see cref="KeptItem.Slid"/> pose, if the group needs one.</summary>
    public static bool TryPlan(KeptItem root, Site site)
    {
        if (root.Rank == Rank.Given || !Stands(root))
            return false;
        Box[] members = [.. root.Followers.Prepend(root).Where(Stands).Select(one => one.Pose.Place(one.Body!.Bounds))];
        Vec2 push = default;
        foreach (Wall wall in site.Walls)
            push += wall.Normal * members.Max(box => DepthIn(wall, box with { Centre = box.Centre + push }));
        if (push == default)
            return false;
        root.Slid = root.Pose.Moved(push);
        return true;
    }

    static bool Stands(KeptItem item) => item is { Host: null, Body: not null, Barred: null, Item.Mount: Mount.Floor };

    /// <summary>The metres by which a box must move to be clear of a wall that runs through it.</summary>
    static double DepthIn(in Wall wall, in Box box)
    {
        double depth = FreeWall.Gap - wall.Away(box).Min;
        return depth <= Deepest && box.Grown(-Box.Touch).Crosses(wall.From, wall.To) ? depth : 0;
    }
}
