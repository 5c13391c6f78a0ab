namespace Decorum.Runtime;

/// <summary>An item of a room in a running game.</summary>
internal sealed class Holding(Item item)
{
    public Item Item { get; set; } = item;

    /// <summary>What the game has attached to it.</summary>
    public string? State { get; set; }

    /// <summary>For a collected pickup that will come back, the game's time at which it may.</summary>
    public double? Due { get; set; }

    /// <summary>Its prop has left the kit, so it is kept and not shown.</summary>
    public bool Lost { get; set; }

    /// <summary>The game has been told to spawn it.</summary>
    public bool Shown { get; set; }

    public bool IsThere => Due is null && !Lost;

    public bool IsClutter =>
        Item.Mount == Mount.Surface
        || Item.Prop.Mount == Mount.Surface
        || (Item.Mount == Mount.Ground && Item.Prop.Size.Longest * Item.Scale / Item.Prop.Scale < 2);
}

/// <summary>What is in a room or on a tile, and what rests on what.</summary>
internal sealed class Contents(SceneRoom? room, List<Holding> holdings)
{
    const double Gap = 0.025;

    public SceneRoom? Room { get; } = room;

    public List<Holding> Holdings { get; } = holdings;

    /// <summary>What an item rests on: of those that it is over or inside, the one whose underside is highest.</summary>
    public Holding? Under(Holding held)
    {
        if (held.Item.Mount != Mount.Surface)
            return null;
        Vec3 foot = held.Item.WorldBounds.Foot;
        return Holdings
            .Where(other =>
                other != held
                && other.Item.WorldBounds.Min.Y < foot.Y - 0.001
                && Spans(other.Item, foot)
                && other.Item.WorldBounds.Max.Y > foot.Y - Gap
            )
            .OrderByDescending(other =>
                other.Item.Prop.Surfaces.Any(surface => Math.Abs(other.Item.ToWorld(surface.Centre).Y - foot.Y) < Gap)
            )
            .ThenByDescending(other => other.Item.WorldBounds.Min.Y)
            .FirstOrDefault()
            ?? Holdings.Find(other => other.Item.Id == held.Item.Parent);
    }

    /// <summary>An item and all that rests on it at any remove, from the bottom up.</summary>
    public List<Holding> RefList(Holding bottom)
    {
        List<Holding> pile = [bottom];
        Bounds reach = bottom.Item.WorldBounds;
        var near = Holdings
            .Where(held =>
                held.Item.Parent == bottom.Item.Id
                || new Rect(reach.Min.Flat, reach.Max.Flat).Grown(0.5).Holds(held.Item.WorldBounds.Centre.Flat)
            )
            .ToLookup(Under);
        for (int i = 0; i < pile.Count; i++)
            pile.AddRange([.. near[pile[i]].Except(pile)]);
        return pile;
    }

    /// <summary>The highest surface at or below a point, of an item that is not among some.</summary>
    public (Holding? Host, double Height) Support(Vec3 point, ICollection<Holding> ignored) =>
        Holdings
            .Where(other => other.IsThere && !ignored.Contains(other))
            .SelectMany(other =>
                other
                    .Item.Prop.Surfaces.Where(surface => surface.Holds(Local(other.Item, point).Flat, 0))
                    .Select(surface => (Host: (Holding?)other, Height: other.Item.ToWorld(surface.Centre).Y))
            )
            .Where(rest => rest.Height <= point.Y + Gap)
            .OrderByDescending(rest => rest.Height)
            .DefaultIfEmpty((null, Room?.Room.Floor ?? point.Y))
            .First();

    static Vec3 Local(Item item, Vec3 point) =>
        item.Attitude.Inverse.Rotate(point - item.Position) * (item.Prop.Scale / item.Scale) + item.Prop.Pivot;

    static bool Spans(Item item, Vec3 point) =>
        Local(item, point) is var at
        && Math.Abs(at.X) <= item.Prop.Size.X / 2 + 0.002
        && Math.Abs(at.Z) <= item.Prop.Size.Z / 2 + 0.002;
}
