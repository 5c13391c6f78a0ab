namespace Decorum.Runtime;

/// <summary>What is in a room or on a tile, and what rests on what.</summary>
internal sealed class Contents(SceneRoom? room, List<LiveItem> items)
{
    /// <summary>A foot within this many metres of a surface, above or below, rests on it.</summary>
    const double RestingGap = 0.025;

    /// <summary>Undersides that differ by less than this stand side by side, and neither holds the other.</summary>
    const double LevelTolerance = 0.001;

    /// <summary>A foot on the very edge of an item is still over it after positions are rounded.</summary>
    const double EdgeTolerance = 0.002;

    /// <summary>How far past the bottom item a pile is looked for, since its upper items may overhang.</summary>
    const double PileOverhang = 0.5;

    /// <summary>The room with its materials; null for a tile.</summary>
    public SceneRoom? Room { get; } = room;

    public List<LiveItem> Items { get; } = items;

    /// <summary>For contents from a record, the corner that their place had, in whole metres.</summary>
    public Vec3? Origin { get; init; }

    /// <summary>
    /// What an item rests on. Of those that it is over or inside, one with a surface at its foot is preferred, and then
    /// the one whose underside is highest. Failing those, it is its parent.
    /// </summary>
    public LiveItem? HostOf(LiveItem live)
    {
        if (live.Item.Mount != Mount.Surface)
            return null;
        Vec3 foot = live.Item.WorldBounds.Foot;
        LiveItem? host = Items
            .Where(other => other != live && !other.IsSetAside && CouldHold(other.Item, foot))
            .OrderByDescending(other => HasSurfaceAt(other.Item, foot.Y))
            .ThenByDescending(other => other.Item.WorldBounds.Min.Y)
            .FirstOrDefault();
        return host ?? Items.Find(other => other.Item.Id == live.Item.Parent);
    }

    /// <summary>An item and all that rests on it at any remove, from the bottom up.</summary>
    public List<LiveItem> PileOn(LiveItem bottom)
    {
        // Finding a host goes through the whole room, so it is done only for the items that could be in the pile.
        Bounds bounds = bottom.Item.WorldBounds;
        Rect reach = new Rect(bounds.Min.Flat, bounds.Max.Flat).Grown(PileOverhang);
        ILookup<LiveItem?, LiveItem> byHost = Items
            .Where(live => live.Item.Parent == bottom.Item.Id || reach.Holds(live.Item.WorldBounds.Centre.Flat))
            .Where(live => !live.IsSetAside)
            .ToLookup(HostOf);

        List<LiveItem> pile = [bottom];
        for (int i = 0; i < pile.Count; i++)
        {
            LiveItem[] above = [.. byHost[pile[i]].Except(pile)];
            pile.AddRange(above);
        }
        return pile;
    }

    /// <summary>
    /// The highest surface at or below a point, of an item that is not ignored. With none, there is no host, and the
    /// height is that of a fixture or the floor, or outdoors that of the point.
    /// </summary>
    public (LiveItem? Host, double Height) SupportBelow(Vec3 point, ICollection<LiveItem> ignored)
    {
        LiveItem? host = null;
        double highest = Room?.Room.Floor ?? point.Y;
        foreach (LiveItem other in Items.Where(other => other.IsPresent && !ignored.Contains(other)))
        {
            foreach (Surface surface in other.Item.Prop.Surfaces)
            {
                if (!surface.Holds(ToLocal(other.Item, point).Flat, 0))
                    continue;
                double height = other.Item.ToWorld(surface.Centre).Y;
                bool isBelow = height <= point.Y + RestingGap;
                if (isBelow && (host is null || height > highest))
                {
                    host = other;
                    highest = height;
                }
            }
        }
        return FixtureBelow(point) is { } top && top > highest ? (null, top) : (host, highest);
    }

    /// <summary>The height in the world of the highest fixture at or below a point, if there is one.</summary>
    public double? FixtureBelow(Vec3 point)
    {
        if (Room?.Room is not { } room)
            return null;
        return room
            .Fixtures.Where(fixture => fixture.Kind != FixtureKind.Gap && fixture.Box.DistanceSquared(point.Flat) == 0)
            .Select(fixture => (double?)(room.Floor + fixture.High))
            .Where(top => top > room.Floor + RestingGap && top <= point.Y + RestingGap)
            .Max();
    }

    /// <summary>Whether a foot is on top of an item or inside it, as a book is in a bookcase.</summary>
    static bool CouldHold(Item item, Vec3 foot)
    {
        Bounds bounds = item.WorldBounds;
        bool startsBelow = bounds.Min.Y < foot.Y - LevelTolerance;
        bool reachesUp = bounds.Max.Y > foot.Y - RestingGap;
        return startsBelow && reachesUp && IsOverFootprint(item, foot);
    }

    static bool HasSurfaceAt(Item item, double height) =>
        item.Prop.Surfaces.Any(surface => Math.Abs(item.ToWorld(surface.Centre).Y - height) < RestingGap);

    static bool IsOverFootprint(Item item, Vec3 point)
    {
        Vec3 local = ToLocal(item, point);
        Vec3 size = item.Prop.Size;
        return Math.Abs(local.X) <= size.X / 2 + EdgeTolerance && Math.Abs(local.Z) <= size.Z / 2 + EdgeTolerance;
    }

    /// <summary>A point of the world, in the frame of an item's prop.</summary>
    static Vec3 ToLocal(Item item, Vec3 point)
    {
        Vec3 unturned = item.Attitude.Inverse.Rotate(point - item.Position);
        return unturned * (item.Prop.Scale / item.Scale) + item.Prop.Pivot;
    }
}
