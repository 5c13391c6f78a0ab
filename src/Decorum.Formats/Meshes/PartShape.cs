namespace Decorum.Formats.Meshes;

/// <summary>
/// Builds the shape of a part, standing on the origin and with no colour yet. Every shape but a box is turned from a
/// profile, in which X is a radius and Z a height, each as a share of the part's size.
/// </summary>
internal sealed class PartShape
{
    /// <summary>A ball has this many bands from pole to pole.</summary>
    const int BallBands = 5;

    /// <summary>The radius of a ball's widest ring, the sine of 72 degrees, which is scaled to the full size.</summary>
    const double BallWidestRing = 0.9511;

    /// <summary>The share of the height that one bevel may take, so that the top and bottom ones never meet.</summary>
    const double MostBevelRise = 0.45;

    /// <summary>Keeps a thick wall from crossing the axis, as a share of the radius.</summary>
    const double LeastInnerRadius = 0.01;

    // A wider part shows its facets more, so it gets more sides. Widths are in metres.
    const double LargeWidth = 0.5;
    const double MediumWidth = 0.12;
    const int LargeSides = 16;
    const int MediumSides = 12;
    const int SmallSides = 8;

    readonly PartLine part;

    /// <summary>The size while it is upright.</summary>
    readonly Vec3 size;
    readonly Vec2 taper;
    readonly double bevel;

    /// <summary>The thickness of a hollow part's wall; 0 for a solid one.</summary>
    readonly double wall;

    PartShape(PartLine part, Vec3 size)
    {
        this.part = part;
        this.size = size;
        taper = part.Numbers("taper") is { } given ? new Vec2(given[0], given[^1]) : new Vec2(1, 1);
        bevel = part.Number("round");
        wall = part.Number("hollow", otherwise: part.Number("case"));
    }

    /// <summary>A part that lies along an axis is made upright, and then laid down.</summary>
    public static Solid[] Build(PartLine part)
    {
        Vec3 size = part.Size;
        if (part.Has("along-x"))
        {
            Solid[] upright = new PartShape(part, new Vec3(size.Y, size.X, size.Z)).BuildUpright();
            return Lay(upright, point => new Vec3(point.Y - size.X / 2, size.Y / 2 - point.X, point.Z));
        }
        if (part.Has("along-z"))
        {
            Solid[] upright = new PartShape(part, new Vec3(size.X, size.Z, size.Y)).BuildUpright();
            return Lay(upright, point => new Vec3(point.X, size.Y / 2 - point.Z, point.Y - size.Z / 2));
        }
        return new PartShape(part, size).BuildUpright();
    }

    static Solid[] Lay(Solid[] upright, Func<Vec3, Vec3> move) => Array.ConvertAll(upright, solid => solid.Map(move));

    Solid[] BuildUpright()
    {
        if (part.Shape != "box")
            return [TurnedSolid()];
        return wall > 0 ? Boards() : [SolidBox()];
    }

    Solid SolidBox()
    {
        double topWidth = size.X * taper.X - 2 * bevel;
        double topDepth = size.Z * taper.Z - 2 * bevel;
        return new Solid("", Loft.Box(size, bevel, taper), Top(size.Y, topWidth, topDepth));
    }

    /// <summary>A box of boards: open at the top when hollow, and at the front when it is a case.</summary>
    Solid[] Boards()
    {
        double x = size.X / 2;
        double z = size.Z / 2;
        double innerX = x - wall;
        double innerBack = wall - z;
        double innerFront = z - wall;
        bool isCase = part.Has("case");

        Solid bottom = Board(new(-innerX, 0, innerBack), new(innerX, wall, isCase ? z : innerFront), isLevel: true);
        Solid left = Board(new(-x, 0, -z), new(-innerX, size.Y, z));
        Solid right = Board(new(innerX, 0, -z), new(x, size.Y, z));
        Solid back = Board(new(-innerX, 0, -z), new(innerX, size.Y, innerBack));
        Solid lidOrFront = isCase
            ? Board(new(-innerX, size.Y - wall, innerBack), new(innerX, size.Y, z), isLevel: true)
            : Board(new(-innerX, 0, innerFront), new(innerX, size.Y, z));
        return [bottom, left, right, back, lidOrFront];
    }

    Solid Board(Vec3 min, Vec3 max, bool isLevel = false)
    {
        Bounds? top = isLevel && part.Has("top") ? new Bounds(min with { Y = max.Y }, max) : null;
        return new Solid("", Loft.Of(new Bounds(min, max)), top);
    }

    Solid TurnedSolid()
    {
        List<Vec2> profile = part.Shape switch
        {
            "ball" => BallProfile(),
            "lathe" => WrittenProfile(),
            _ => CylinderProfile(),
        };
        if (wall > 0)
            AddInside(profile);
        int sides = (int)part.Number("sides", otherwise: UsualSides());

        // Things rest on the cap that closes the profile, within the circle that fits inside its facets.
        Vec2 cap = profile[^1];
        double restingShare = cap.X * Vec2.Toward(180.0 / sides).Z;
        Bounds? top = Top(cap.Z * size.Y, size.X * restingShare, size.Z * restingShare);
        return new Solid("", Loft.Lathe(size, profile, sides), top, Round: true);
    }

    static List<Vec2> BallProfile()
    {
        var profile = new List<Vec2>();
        for (int ring = 0; ring <= BallBands; ring++)
        {
            Vec2 onCircle = Vec2.Toward(180.0 / BallBands * ring);
            profile.Add(new Vec2(onCircle.X / BallWidestRing, (1 - onCircle.Z) / 2));
        }
        return profile;
    }

    List<Vec2> WrittenProfile()
    {
        double[]? numbers = part.Numbers("profile");
        if (numbers is null || numbers.Length % 2 != 0)
            throw part.Error("a lathe needs \"profile\" and pairs of radius and height, each from 0 to 1.");

        var profile = new List<Vec2>();
        for (int i = 0; i < numbers.Length; i += 2)
            profile.Add(new Vec2(numbers[i], numbers[i + 1]));
        return profile;
    }

    List<Vec2> CylinderProfile()
    {
        if (bevel <= 0)
            return [new(1, 0), new(taper.X, 1)];
        double inset = 2 * bevel / size.X;
        double rise = Math.Min(MostBevelRise, bevel / size.Y);
        return [new(1 - inset, 0), new(1, rise), new(taper.X, 1 - rise), new(taper.X - inset, 1)];
    }

    /// <summary>Carries a profile over the rim and down the inside, a wall's thickness from the outside.</summary>
    void AddInside(List<Vec2> profile)
    {
        double inset = 2 * wall / size.X;
        double floor = wall / size.Y;
        for (int i = profile.Count - 1; i >= 0; i--)
        {
            Vec2 outside = profile[i];
            profile.Add(new Vec2(Math.Max(LeastInnerRadius, outside.X - inset), Math.Max(outside.Z, floor)));
        }
    }

    int UsualSides() =>
        size.X switch
        {
            > LargeWidth => LargeSides,
            > MediumWidth => MediumSides,
            _ => SmallSides,
        };

    /// <summary>The area where things may rest, if the part has the option "top".</summary>
    Bounds? Top(double y, double width, double depth) =>
        part.Has("top") ? new Bounds(new(-width / 2, y, -depth / 2), new(width / 2, y, depth / 2)) : null;
}
