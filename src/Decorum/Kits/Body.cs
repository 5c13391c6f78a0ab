namespace Decorum.Kits;

/// <summary>One form of a prop in one attitude, with what the solver's inner loops need worked out ahead.</summary>
internal sealed class Body
{
    /// <summary>
    /// Nobody walks into the notch of a prop of fewer square metres than this, but the inside of a corner sofa is
    /// floor.
    /// </summary>
    const double LeastNotchedArea = 2.2;

    /// <summary>In metres. A prop tagged "rug" that is no thicker goes under furniture.</summary>
    public const double ThickestRug = 0.15;

    /// <summary>Metres by which a rug of no thickness is drawn above the floor, in which it would flicker.</summary>
    const double SheetLift = 0.003;

    /// <summary>
    /// Measuring gives a flat model a thousandth of its length as thickness, which is less than this.
    /// </summary>
    const double SheetShare = 0.0011;

    /// <summary>Along each side, for measuring the area of boxes that may overlap.</summary>
    const int AreaSamples = 16;

    Body? standing;
    static int made;

    Body? onBack;
    Body? onSide;

    public Body(Prop prop, int family, Clearances clearances)
        : this(prop, family, clearances, Quat.Identity) { }

    /// <summary>The prop tipped over, with the frame moved to the middle of its new underside.</summary>
    public Body(Prop prop, int family, Clearances clearances, Quat tilt)
    {
        Clearances = clearances;
        TagBits = Query.BitsOf(prop.Tags);
        Prop = prop;
        Family = family;
        Key = Draws.Hash(prop.Variation ?? "");
        Tilt = tilt;
        Upright = tilt == Quat.Identity;

        Bounds tipped = Bounds.Standing(prop.Size).Map(tilt.Rotate);
        Offset = tipped.Foot * -1;
        Size = tipped.Size;
        Bounds = Bounds.Standing(Size);
        Boxes = prop.Boxes.Count == 0 ? [Bounds] : [.. prop.Boxes.Select(box => box.Map(tilt.Rotate).Moved(Offset))];

        double boundsArea = Size.X * Size.Z;
        Footprint = boundsArea < LeastNotchedArea ? [Bounds] : Boxes;
        Area = Footprint.Length == 1 ? boundsArea : AreaUnderBoxes();
        bool isThin = Size.Y <= clearances.RugHeight;
        bool isFlat = isThin || prop.IsLowRug;
        IsRug = Upright && prop.Mount == Mount.Floor && isFlat && boundsArea > clearances.RugArea && !prop.IsMarker;
        IsThickRug = IsRug && !isThin;
        if (IsRug && Size.Y <= Math.Max(SheetLift / 2, Size.Longest * SheetShare))
            Offset += new Vec3(0, SheetLift, 0);
        IsMarker = prop.IsMarker;
        IsPassable = prop.IsPassable;
        IsRound = prop.Surfaces.Any(surface => surface.Round) || Query.Has(prop.Tags, "round");

        // What has fallen over holds nothing, and is of no use.
        Surfaces = Upright ? [.. prop.Surfaces] : [];
        Uses = Upright ? [.. prop.Uses] : [];
        Top = Surfaces.Where(surface => surface.IsOpen).OrderByDescending(surface => surface.Area).FirstOrDefault();
    }

    public Prop Prop { get; }

    /// <summary>
    /// Above zero, and another for each body. It only keys what is remembered, so it affects no result.
    /// </summary>
    public int Serial { get; } = Math.Max(1, Interlocked.Increment(ref made) & int.MaxValue);

    /// <summary>The measures by which it is a rug, or in the way.</summary>
    public Clearances Clearances { get; }

    /// <summary>The prop's place in the catalogue, shared by its variations.</summary>
    public int Family { get; }

    /// <summary>A bit for each word of its tags, by which most queries are answered without reading them.</summary>
    public ulong TagBits { get; }

    /// <summary>Keys the draw by which this form is chosen among those of its prop.</summary>
    public ulong Key { get; }

    /// <summary>How the prop is tipped over, before it is turned to its heading.</summary>
    public Quat Tilt { get; }

    public bool Upright { get; }

    /// <summary>Where the prop's own origin lies in this body's frame.</summary>
    public Vec3 Offset { get; }

    public Vec3 Size { get; }

    public Bounds Bounds { get; }

    /// <summary>What it collides as. There is at least one.</summary>
    public Bounds[] Boxes { get; }

    /// <summary>What a character walks around.</summary>
    public Bounds[] Footprint { get; }

    /// <summary>Square metres of floor under its footprint.</summary>
    public double Area { get; }

    public Surface[] Surfaces { get; }

    /// <summary>The largest surface with nothing overhead.</summary>
    public Surface? Top { get; }

    public UseSpot[] Uses { get; }

    /// <summary>Low enough to walk on and to stand furniture on, so it reserves no room.</summary>
    public bool IsRug { get; }

    /// <summary>A rug that would swallow the feet of furniture, which therefore stands on top of it.</summary>
    public bool IsThickRug { get; }

    /// <inheritdoc cref="Prop.IsMarker"/>
    public bool IsMarker { get; }

    /// <inheritdoc cref="Prop.IsPassable"/>
    public bool IsPassable { get; }

    public bool IsRound { get; }

    /// <summary>The same prop, fallen backwards.</summary>
    public Body OnBack => onBack ??= Fallen(Quat.About(new Vec3(1, 0, 0), -90));

    /// <summary>The same prop, fallen sideways.</summary>
    public Body OnSide => onSide ??= Fallen(Quat.About(new Vec3(0, 0, 1), 90));

    /// <summary>The same prop, before it fell.</summary>
    public Body Standing => standing ?? this;

    Body Fallen(Quat tilt) => new(Prop, Family, Clearances, tilt) { standing = Standing };

    double AreaUnderBoxes()
    {
        int covered = 0;
        for (int row = 0; row < AreaSamples; row++)
        {
            double z = ((row + 0.5) / AreaSamples - 0.5) * Size.Z;
            for (int column = 0; column < AreaSamples; column++)
            {
                double x = ((column + 0.5) / AreaSamples - 0.5) * Size.X;
                if (Boxes.Any(box => x >= box.Min.X && x <= box.Max.X && z >= box.Min.Z && z <= box.Max.Z))
                    covered++;
            }
        }
        return Size.X * Size.Z * covered / (AreaSamples * AreaSamples);
    }
}
