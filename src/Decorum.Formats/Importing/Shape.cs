namespace Decorum.Formats.Importing;

/// <summary>A model as it stands at some scale. Lengths are in metres.</summary>
/// <param name="Bounds">Around it, from its own origin.</param>
internal sealed record Shape(Bounds Bounds)
{
    /// <summary>A model whose underside is higher above its origin was made to hang.</summary>
    const double LeastHangingHeight = 0.4;

    /// <summary>So was one that has at most this share of its height above its origin.</summary>
    const double MostShareAboveHook = 0.15;

    /// <summary>A top covers at least this share of the footprint, and a shelf too.</summary>
    const double LeastBoardShare = 0.35;

    /// <summary>A board within this share of a model's height from its highest point is its top.</summary>
    const double TopSlack = 0.1;

    /// <summary>A model stands on its origin if its underside is within this share of its height from it.</summary>
    const double StandingSlack = 0.03;

    const int FewestShelves = 2;

    /// <summary>Its level areas, with their heights from its underside.</summary>
    public IReadOnlyList<Surface> Surfaces { get; init; } = [];

    /// <summary>
    /// Whether one broad side is a plane and the other is not. That takes the mesh, so it is put off.
    /// </summary>
    public Func<bool> HasFlatBack { get; init; } = () => false;

    /// <summary>The share of its bounds that its boxes fill.</summary>
    public double SolidShare { get; init; } = 1;

    public double Tall => Bounds.Size.Y;

    public double Long => Math.Max(Bounds.Size.X, Bounds.Size.Z);

    public double Deep => Math.Min(Bounds.Size.X, Bounds.Size.Z);

    public double Size => Bounds.Size.Longest;

    /// <summary>It was modelled high above its origin, as wall cabinets often are.</summary>
    public bool IsRaised => Bounds.Min.Y > LeastHangingHeight;

    public bool StandsOnOrigin => Math.Abs(Bounds.Min.Y) < StandingSlack * Tall;

    public bool HangsFromOrigin => Bounds.Max.Y < MostShareAboveHook * Tall;

    /// <summary>The level areas that cover much of its footprint.</summary>
    public IEnumerable<Surface> Boards => Surfaces.Where(surface => surface.Area > LeastBoardShare * Long * Deep);

    public Surface? Top => Boards.FirstOrDefault(board => board.IsOpen && board.Centre.Y > (1 - TopSlack) * Tall);

    public bool HasShelves => Boards.Count(board => !board.IsOpen) >= FewestShelves;

    public double this[Extent extent] =>
        extent switch
        {
            Extent.Tall => Tall,
            Extent.Long => Long,
            Extent.Deep => Deep,
            _ => Size,
        };

    /// <summary>The shape of a prop that was measured from a model.</summary>
    public static Shape Of(Prop prop, FrontGuess relief)
    {
        Bounds standing = Bounds.Standing(prop.Size);
        return new Shape(new Bounds(standing.Min - prop.Pivot, standing.Max - prop.Pivot))
        {
            Surfaces = prop.Surfaces,
            SolidShare = prop.MeasuredBoxes.DefaultIfEmpty(standing).Sum(box => box.Volume) / standing.Volume,
            HasFlatBack = relief.HasFlatBack,
        };
    }

    /// <summary>The bounds alone, at another scale.</summary>
    public Shape Times(double scale) => new(new Bounds(Bounds.Min * scale, Bounds.Max * scale));

    /// <summary>The bounds alone, as they are once an axis has been turned to point up.</summary>
    public Shape StoodOn(UpAxis up) => new(Bounds.Map(up.Turn().Rotate));
}
