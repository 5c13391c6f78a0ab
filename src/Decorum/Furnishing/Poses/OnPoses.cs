namespace Decorum.Furnishing;

/// <summary>
/// Finds a companion's poses on its parent: on the main surface, then on the others, then stacked on top.
/// </summary>
internal static class OnPoses
{
    /// <summary>Metres that a companion keeps from the edge of the surface that it is on.</summary>
    const double Rim = 0.02;

    /// <summary>Half the side of the square inside a round top, as a share of its diameter.</summary>
    const double RoundHalfShare = 0.35;

    /// <summary>How far back a thing at the end of a top stands, as a share of its play.</summary>
    const double TowardsBack = -0.7;

    // Where else a thing is tried when its own spot is taken, as shares of its play across and from back to front.
    static readonly double[] SharesAcross = [0, -0.5, 0.5, -1, 1];
    static readonly double[] SharesDeep = [0, -1, 1];

    public static void Find(in CompanionSearch search)
    {
        Body parent = search.Parent.Body;
        if (parent.Top is { } top)
            AddOnSurface(search, top);
        foreach (Surface surface in parent.Surfaces)
        {
            if (!ReferenceEquals(surface, parent.Top))
                AddOnSurface(search, surface);
        }
        AddStacked(search);
    }

    static void AddOnSurface(in CompanionSearch search, Surface surface)
    {
        Vec2 ownHalf = new Pose(default, 0, search.HeadingInLine).Place(search.Body.Bounds).Extent;
        Vec2 spare = surface.Size / 2 - ownHalf;
        bool tooLarge = spare.X < -Box.Touch || spare.Z < -Box.Touch || search.Body.Size.Y > surface.Headroom;
        if (tooLarge)
            return;

        Vec2 half = surface.Size * (surface.Round ? RoundHalfShare : 0.5);
        Vec2 play = Vec2.Max(default, half - ownHalf - new Vec2(Rim, Rim));
        Vec2 share = ShareOfTop(search);
        Add(search, surface, play, share);

        // A shift is from one spot. Without one, any other that keeps to the alignment will do.
        if (search.Rule.Shift != default)
            return;
        Align align = search.Rule.Align;
        foreach (double across in SharesAcross)
        {
            foreach (double deep in SharesDeep)
            {
                var other = new Vec2(across, deep);
                if (other != share && Keeps(align, other))
                    Add(search, surface, play, other);
            }
        }
    }

    static void Add(in CompanionSearch search, Surface surface, Vec2 play, Vec2 share)
    {
        Vec2 at = surface.Centre.Flat + new Vec2(share.X * play.X, share.Z * play.Z) + search.Rule.Shift;
        search.Add(search.Parent.Pose.Then(at, surface.Centre.Y, search.HeadingInLine), search.Request.Parent, surface);
    }

    /// <summary>Where on a top a companion goes, from -1 to 1 across it and from back to front.</summary>
    static Vec2 ShareOfTop(in CompanionSearch search)
    {
        Slot slot = search.Slot;
        double spread = slot.Of > 1 ? 2.0 * slot.Index / (slot.Of - 1) - 1 : 0;
        double eitherEnd = search.Request.Draws.Coin ? 1 : -1;
        return search.Rule.Align switch
        {
            Align.Back => new(spread, -1),
            Align.Front => new(spread, 1),
            Align.Left => new(-1, TowardsBack),
            Align.Right => new(1, TowardsBack),
            Align.End => new(slot.Of > 1 ? spread : eitherEnd, TowardsBack),
            _ => new(spread, 0),
        };
    }

    static bool Keeps(Align align, Vec2 share) =>
        align switch
        {
            Align.Back => share.Z == -1,
            Align.Front => share.Z == 1,
            Align.Left => share.X == -1,
            Align.Right => share.X == 1,
            Align.End => Math.Abs(share.X) == 1,
            Align.Centre => share == default,
            _ => true,
        };

    /// <summary>On the parent; or, for a later copy, on the one before it.</summary>
    static void AddStacked(in CompanionSearch search)
    {
        Space space = search.Space;
        int lower = search.Request.Parent;
        for (int item = lower + 1; item < space.Items.Count; item++)
        {
            ref readonly Placement earlier = ref space.Items[item];
            if (earlier.Parent == search.Request.Parent && earlier.Host >= 0 && earlier.Want == search.Rule.Want)
                lower = item;
        }

        // On a shelf it would have to mind the shelf above.
        ref readonly Placement under = ref space.Items[lower];
        if (under.Surface is { IsOpen: false } || Stacking.OnTop(under, search.Body) is not { } square)
            return;

        Vec2 shift = lower == search.Request.Parent ? search.Rule.Shift : default;
        Vec2 play = (Stacking.MostCarried(under.Body) - search.Body.Size.Flat) / 2;
        if (Math.Abs(shift.X) <= play.X && Math.Abs(shift.Z) <= play.Z)
            search.Add(square.Then(shift, 0, search.HeadingInLine), lower);
    }
}
