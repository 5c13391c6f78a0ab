namespace Decorum.Kits;

/// <summary>One form of a prop in one attitude, with what the solver's inner loops need worked out ahead.</summary>
internal sealed class Body
{
    /// <summary>A character steps over what is lower.</summary>
    public const double StepHeight = 0.06;

    Body? onBack,
        onSide;

    public Body(Prop prop, int family)
        : this(prop, family, Quat.Identity) { }

    /// <summary>The prop tipped over, with the frame moved to the middle of its new underside.</summary>
    public Body(Prop prop, int family, Quat tilt)
    {
        (Prop, Family, Tilt, Upright) = (prop, family, tilt, tilt == Quat.Identity);
        Bounds tipped = Bounds.Standing(prop.Size).Map(tilt.Rotate);
        Offset = tipped.Foot * -1;
        Size = tipped.Size;
        Bounds = Bounds.Standing(Size);
        Boxes = prop.Boxes.Count == 0 ? [Bounds] : [.. prop.Boxes.Select(box => box.Map(tilt.Rotate).Moved(Offset))];
        Surfaces = Upright ? [.. prop.Surfaces] : [];
        Uses = Upright ? [.. prop.Uses] : [];
        IsRug = Upright && prop.Mount == Mount.Floor && Size.Y <= StepHeight && Size.X * Size.Z > 0.2;
        IsRound = prop.Surfaces.Any(surface => surface.Round) || Query.Has(prop.Tags, "round");
        // Nobody walks into the notch of a small prop, but the inside of a corner sofa is floor.
        Footprint = Size.X * Size.Z < 2.2 ? [Bounds] : Boxes;
        Area = Footprint.Length == 1 ? Size.X * Size.Z : CoveredArea();
        Key = Draws.Hash(prop.Variation ?? "");
        Top = Surfaces.Where(surface => surface.IsOpen).OrderByDescending(surface => surface.Area).FirstOrDefault();
    }

    public Prop Prop { get; }

    /// <summary>The prop's place in the catalogue, shared by its variations.</summary>
    public int Family { get; }

    public ulong Key { get; }

    public Quat Tilt { get; }

    public bool Upright { get; }

    /// <summary>Where the prop's own origin lies in this body's frame.</summary>
    public Vec3 Offset { get; }

    public Vec3 Size { get; }

    public Bounds Bounds { get; }

    public Bounds[] Boxes { get; }

    /// <summary>What a character walks around.</summary>
    public Bounds[] Footprint { get; }

    public double Area { get; }

    public Surface[] Surfaces { get; }

    /// <summary>The largest surface with nothing overhead.</summary>
    public Surface? Top { get; }

    public UseSpot[] Uses { get; }

    /// <summary>Low enough to walk on and to stand furniture on, so it reserves no room.</summary>
    public bool IsRug { get; }

    public bool IsRound { get; }

    public Body OnBack => onBack ??= new Body(Prop, Family, Quat.About(new Vec3(1, 0, 0), -90));

    public Body OnSide => onSide ??= new Body(Prop, Family, Quat.About(new Vec3(0, 0, 1), 90));

    double CoveredArea()
    {
        const int Samples = 16;
        int covered = 0;
        for (int i = 0; i < Samples * Samples; i++)
        {
            double x = ((i % Samples + 0.5) / Samples - 0.5) * Size.X,
                z = ((i / Samples + 0.5) / Samples - 0.5) * Size.Z;
            covered += Boxes.Any(box => x >= box.Min.X && x <= box.Max.X && z >= box.Min.Z && z <= box.Max.Z) ? 1 : 0;
        }
        return Size.X * Size.Z * covered / (Samples * Samples);
    }
}
