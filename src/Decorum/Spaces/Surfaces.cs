namespace Decorum.Spaces;

/// <summary>Finds what a small thing that is put down at a point comes to rest on.</summary>
internal static class Surfaces
{
    /// <summary>Puts a small thing on the surface under it that is nearest a height, or else on the floor.</summary>
    public static void RestOn(Space space, ref Placement item, double height)
    {
        double nearest = double.MaxValue;
        for (int index = 0; index < space.Items.Count; index++)
        {
            ref readonly Placement host = ref space.Items[index];
            foreach (Surface surface in host.Body.Surfaces)
            {
                double level = host.Pose.Y + surface.Centre.Y;
                double away = Math.Abs(level - height);
                if (away >= nearest || !surface.Holds(host.Pose.Local(item.Pose.At), 0))
                    continue;
                nearest = away;
                item.Host = index;
                item.Parent = index;
                item.Surface = surface;
                item.Pose = item.Pose with { Y = level };
            }
        }
        if (TopUnder(space, item.Pose.At, height) is { } top && Math.Abs(top - height) < nearest)
            item = item with { Host = -1, Parent = -1, Surface = null, Pose = item.Pose with { Y = top } };
        else if (item.Host < 0)
            item.Mount = Mount.Floor;
    }

    /// <summary>Of the fixtures' tops at a point, the level of the one nearest a height.</summary>
    static double? TopUnder(Space space, Vec2 point, double height) =>
        space
            .Site.Fixtures.All.Where(fixture =>
                fixture.Kind == FixtureKind.Top && fixture.Box.DistanceSquared(point) == 0
            )
            .OrderBy(fixture => Math.Abs(fixture.Box.High - height))
            .FirstOrDefault()
            ?.Box.High;
}
