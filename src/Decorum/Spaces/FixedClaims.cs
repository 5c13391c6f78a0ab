namespace Decorum.Spaces;

/// <summary>The claims that a room makes before anything is in it.</summary>
internal static class FixedClaims
{
    /// <summary>Low furniture may stand under a window, and hide this share of its height.</summary>
    const double WindowShareHidden = 0.22;

    /// <summary>The width of the frame around an opening.</summary>
    const double Frame = 0.04;

    /// <summary>An area is kept clear to this far above a character's head, so a lamp may still hang over it.</summary>
    const double KeptClearOverhead = 0.3;

    /// <summary>What is hung above this height, in metres, stays dry over water.</summary>
    const double SplashHeight = 0.5;

    /// <summary>
    /// A gap is claimed this far beyond its box, which may lie wholly in the wall or over the ceiling.
    /// </summary>
    const double AroundGap = 0.02;

    /// <summary>Those of a site's openings, stairs, fixtures and areas.</summary>
    public static Claim[] Of(Site site)
    {
        Room room = site.Room;
        Box[] openings = site.Openings;
        Clearances clearances = room.Clearances;
        var claims = new List<Claim>();
        for (int i = 0; i < openings.Length; i++)
        {
            OpeningKind kind = room.Openings[i].Kind;
            if (kind == OpeningKind.Window)
            {
                claims.Add(new Claim(Daylight(openings[i], clearances.Window), ClaimKind.Window, i));
                claims.Add(new Claim(FramedWindow(openings[i], clearances.Window), ClaimKind.Pane, i));
            }
            else
            {
                double depth = kind == OpeningKind.Door ? clearances.Door : clearances.Passage;
                claims.Add(new Claim(Doorway(openings[i], depth, clearances.Headroom), ClaimKind.Door, i));
            }
        }
        AddStairs(site, claims);
        AddFixtures(site.Fixtures, claims);
        for (int i = 0; i < site.KeptClear.Length; i++)
            claims.Add(new Claim(AroundArea(site.KeptClear[i], room), ClaimKind.KeptClear, i));
        for (int i = 0; i < site.Water.Length; i++)
            claims.Add(new Claim(AroundArea(site.Water[i], room) with { High = SplashHeight }, ClaimKind.Water, i));
        return [.. claims];
    }

    static void AddStairs(Site site, List<Claim> claims)
    {
        double overhead = site.Room.Clearances.Headroom + KeptClearOverhead;
        for (int i = 0; i < site.Flights.Length; i++)
        {
            foreach (Box leg in site.Flights[i])
                claims.Add(new Claim(leg, ClaimKind.Flight, i));
            if (site.Room.Stairs[i].Landing is not var (from, to))
                continue;
            Box landing = Box.Along(site.Local(from), site.Local(to), Stairs.LandingDepth / 2, 0, overhead);
            Vec2 middle = landing.Centre + landing.Forward * landing.HalfDepth;
            claims.Add(new Claim(landing with { Centre = middle }, ClaimKind.Landing, i));
        }
    }

    static void AddFixtures(SiteFixtures fixtures, List<Claim> claims)
    {
        for (int i = 0; i < fixtures.All.Length; i++)
        {
            Box box = fixtures[i].Box;
            if (fixtures[i].IsSolid)
                claims.Add(new Claim(box, ClaimKind.Fixture, i));
            else
                claims.Add(new Claim(box.Grown(AroundGap) with { Low = box.Low - AroundGap }, ClaimKind.Gap, i));
        }
        for (int i = 0; i < fixtures.OpenEdges.Length; i++)
            claims.Add(new Claim(fixtures.OpenEdges[i], ClaimKind.OpenEdge, i));
    }

    static Box Daylight(in Box window, double depth)
    {
        double hidden = (window.High - window.Low) * WindowShareHidden;
        return window with { HalfDepth = depth, Low = window.Low + hidden };
    }

    static Box FramedWindow(in Box window, double depth) =>
        window with
        {
            HalfWidth = window.HalfWidth + Frame,
            HalfDepth = depth,
            Low = window.Low - Frame,
            High = window.High + Frame,
        };

    static Box Doorway(in Box door, double depth, double headroom) =>
        door with
        {
            HalfWidth = door.HalfWidth + Frame,
            HalfDepth = depth,
            Low = 0,
            High = Math.Max(headroom, door.High + Frame),
        };

    static Box AroundArea(Vec2[] area, Room room)
    {
        var (min, max) = Rings.Extent(area);
        Vec2 half = (max - min) / 2;
        double height = Math.Min(room.Clearances.Headroom + KeptClearOverhead, room.Height);
        return new Box((min + max) / 2, new Vec2(0, 1), half.X, half.Z, 0, height);
    }
}
