namespace Decorum.Clutter;

/// <summary>
/// Puts small things on the level tops of a room's fixtures. Fills are laid on items, so an item stands in for each top
/// while it is dressed, and what was laid is then placed again without it.
/// </summary>
internal static class FixtureTops
{
    public static IEnumerable<string> Dress(Dresser dresser, Setting setting, Draws room)
    {
        Space space = dresser.Space;
        if (dresser.Dials.Clutter <= 0 || !space.Site.Fixtures.Any)
            yield break;
        foreach (FixtureTop top in FixtureTop.AllOf(space.Site))
        {
            if (FillFor(top, setting, dresser) is not { } fill)
                continue;
            Space.Mark before = space.Now;
            space.Add(StandIn(top, fill, setting, space, room));
            if (!dresser.LayRequired(before.Items).Failed)
                dresser.LayOptional(before.Items);
            Placement[] laid = space.Items.Span[(before.Items + 1)..].ToArray();
            space.Rollback(before);
            PlaceAgain(space, laid, top);
            yield return fill;
        }
    }

    /// <summary>The recipe's own fill for such a top, as "kitchen-fixture-counter", or else the general one.</summary>
    static string? FillFor(FixtureTop top, Setting setting, Dresser dresser) =>
        setting.Purposes.Select(purpose => $"{purpose}-{top.Fill}").Append(top.Fill).FirstOrDefault(dresser.HasFill);

    static Placement StandIn(FixtureTop top, string fill, Setting setting, Space space, Draws room)
    {
        const double CellsPerMetre = 7.01;
        Box box = top.Box;
        var size = new Vec3(2 * box.HalfWidth, box.High, 2 * box.HalfDepth);
        var prop = new Prop("fixture", size) { Surfaces = [new Surface(new Vec3(0, size.Y, 0), size.Flat)] };
        var body = new Body(prop, space.SpareFamily, space.Site.Room.Clearances);

        // Keyed by its place, a top keeps its things when other fixtures come and go.
        Draws draws = room.For("fixture");
        foreach (double metres in new[] { box.Centre.X, box.Centre.Z, box.High })
            draws = draws.For(Portable.Floor(metres * CellsPerMetre));
        return new Placement(body, new Pose(box.Centre, 0, box.Forward), prop.Name, setting)
        {
            Fill = fill,
            Draws = draws,
        };
    }

    /// <summary>Places what was laid on a stand-in, which would have been the space's next item.</summary>
    static void PlaceAgain(Space space, Placement[] laid, FixtureTop top)
    {
        int standIn = space.Items.Count;
        Dictionary<int, int> indexNow = new() { [standIn] = -1, [-1] = -1 };
        for (int index = 0; index < laid.Length; index++)
        {
            Placement item = laid[index];
            if (!indexNow.TryGetValue(item.Host, out int host) || !indexNow.TryGetValue(item.Parent, out int parent))
                continue;
            // The things of a stack belong to the furniture under it, and here to each other.
            parent = parent < 0 ? host : parent;
            item = item with { Host = host, Parent = parent, Group = -1, Surface = host < 0 ? null : item.Surface };
            if (space.Tracing && parent < 0)
                item.Why += $", for the top of {top.Label}";
            if (space.TryPlace(item).Accepted)
                indexNow[standIn + 1 + index] = space.Items.Count - 1;
        }
    }
}
