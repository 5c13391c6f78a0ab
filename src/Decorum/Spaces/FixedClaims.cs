namespace Decorum.Spaces;

/// <summary>The claims that a room makes before anything is in it.</summary>
internal static class FixedClaims
{
    /// <summary>The floor kept clear before a door, which has a leaf to swing.</summary>
    const double DoorDepth = 0.8;

    /// <summary>The floor kept clear before a passage, which only has to be stepped through.</summary>
    const double PassageDepth = 0.6;

    /// <summary>What stands further from a window than this does not cover it.</summary>
    const double WindowDepth = 0.42;

    /// <summary>Low furniture may stand under a window, and hide this share of its height.</summary>
    const double WindowShareHidden = 0.22;

    /// <summary>The width of the frame around an opening.</summary>
    const double Frame = 0.04;

    /// <summary>An area is kept clear up to this height, so a lamp may still hang over it.</summary>
    const double KeptClearHeight = 2.1;

    /// <summary>Those of the openings, and then those of the areas kept clear.</summary>
    /// <param name="room">The room.</param>
    /// <param name="openings">Its openings, in the site's frame.</param>
    /// <param name="keptClear">Its areas kept clear, in the site's frame.</param>
    public static Claim[] Of(Room room, Box[] openings, Vec2[][] keptClear)
    {
        var claims = new List<Claim>();
        for (int i = 0; i < openings.Length; i++)
        {
            OpeningKind kind = room.Openings[i].Kind;
            if (kind == OpeningKind.Window)
            {
                claims.Add(new Claim(Daylight(openings[i]), ClaimKind.Window, i));
                claims.Add(new Claim(FramedWindow(openings[i]), ClaimKind.Pane, i));
            }
            else
            {
                double depth = kind == OpeningKind.Door ? DoorDepth : PassageDepth;
                claims.Add(new Claim(Doorway(openings[i], depth), ClaimKind.Door, i));
            }
        }
        for (int i = 0; i < keptClear.Length; i++)
            claims.Add(new Claim(AroundArea(keptClear[i], room.Height), ClaimKind.KeptClear, i));
        return [.. claims];
    }

    static Box Daylight(in Box window)
    {
        double hidden = (window.High - window.Low) * WindowShareHidden;
        return window with { HalfDepth = WindowDepth, Low = window.Low + hidden };
    }

    static Box FramedWindow(in Box window) =>
        window with
        {
            HalfWidth = window.HalfWidth + Frame,
            HalfDepth = WindowDepth,
            Low = window.Low - Frame,
            High = window.High + Frame,
        };

    static Box Doorway(in Box door, double depth) =>
        door with
        {
            HalfWidth = door.HalfWidth + Frame,
            HalfDepth = depth,
            Low = 0,
            High = Math.Max(Site.HeadHeight, door.High + Frame),
        };

    static Box AroundArea(Vec2[] area, double roomHeight)
    {
        var (min, max) = Rings.Extent(area);
        Vec2 half = (max - min) / 2;
        return new Box((min + max) / 2, new Vec2(0, 1), half.X, half.Z, 0, Math.Min(KeptClearHeight, roomHeight));
    }
}
