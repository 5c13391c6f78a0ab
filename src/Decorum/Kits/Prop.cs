namespace Decorum.Kits;

/// <summary>
/// One thing that can be placed. Its measurements are in metres in the prop's own frame: the origin is the middle of
/// its underside, Y is up and its front is +Z.
/// </summary>
/// <remarks>
/// In a <see cref="Kit"/>, its tags give it the mount, uses, padding, affinity, fill and other defaults of its kind.
/// Whatever has been set wins over those, even if it was set to the default of its type.
/// </remarks>
public sealed record Prop
{
    readonly IReadOnlyList<Bounds>? statedBoxes;

    /// <summary>A prop that fills its bounds.</summary>
    public Prop(string name, Vec3 size)
    {
        Name = name;
        Size = size;
    }

    /// <summary>Unique in its kit.</summary>
    public string Name { get; init; }

    /// <summary>Width, height and depth.</summary>
    public Vec3 Size { get; init; }

    /// <summary>Which of a prop's <see cref="Variations"/> this is, or null for the prop itself.</summary>
    public string? Variation { get; init; }

    /// <summary>Other colours, sizes or models of the same thing.</summary>
    public IReadOnlyList<Prop> Variations { get; init; } = [];

    /// <summary>
    /// Paths from the general to the particular, such as "seat.sofa", and style words, such as "rich". A kit spells
    /// them in full and in lower case, so "Couch" will do.
    /// </summary>
    public IReadOnlyList<string> Tags
    {
        get => Stated.Tags ?? Traits.Tags;
        init => Stated = Stated with { Tags = value };
    }

    /// <summary>
    /// The model file or engine path to spawn, or a node of a file, as in "pack.glb#Chair". Null for a prop built from
    /// primitives.
    /// </summary>
    public string? Model { get; init; }

    /// <summary>Metres in one unit of the model.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>Where the model's front points once it is upright, in degrees about Y: 0 is +Z and 90 is +X.</summary>
    public double Front { get; init; }

    /// <summary>Where the model's own origin lies in the prop's frame.</summary>
    public Vec3 Pivot { get; init; }

    /// <summary>What holds it up.</summary>
    public Mount Mount
    {
        get => Stated.Mount ?? Traits.Mount;
        init => Stated = Stated with { Mount = value };
    }

    /// <summary>What it collides as. With none, it fills its bounds.</summary>
    public IReadOnlyList<Bounds> Boxes
    {
        // A small thing that stands on others collides as one box.
        get => statedBoxes ?? (Mount == Mount.Surface ? [] : MeasuredBoxes);
        init => statedBoxes = value;
    }

    /// <summary>Level areas on which other props may rest.</summary>
    public IReadOnlyList<Surface> Surfaces { get; init; } = [];

    /// <summary>Named points for other props, besides those derived from its sides and surfaces.</summary>
    public IReadOnlyList<Anchor> Anchors { get; init; } = [];

    /// <summary>Where a character stands to use it. At least one stays reachable.</summary>
    public IReadOnlyList<UseSpot> Uses
    {
        get => Stated.Uses ?? Traits.UsesAt(Size);
        init => Stated = Stated with { Uses = value };
    }

    /// <summary>Floor that other furniture leaves free around it.</summary>
    public Padding Padding
    {
        get => Stated.Padding ?? Traits.Padding;
        init => Stated = Stated with { Padding = value };
    }

    /// <summary>
    /// How well it suits each room purpose, from 0 (never) to 1 (always). The key "any" stands for the rest.
    /// </summary>
    public IReadOnlyDictionary<string, double> Affinity
    {
        get => Stated.Affinity ?? Traits.Affinity;
        init => Stated = Stated with { Affinity = value };
    }

    /// <summary>A room holds one at the most.</summary>
    public bool Unique
    {
        get => Stated.Unique ?? Traits.Unique;
        init => Stated = Stated with { Unique = value };
    }

    /// <summary>It is only placed for another item.</summary>
    public bool CompanionOnly
    {
        get => Stated.CompanionOnly ?? Traits.CompanionOnly;
        init => Stated = Stated with { CompanionOnly = value };
    }

    /// <summary>The name of the fill that dresses its surfaces, unless the recipe names another.</summary>
    public string? Fill
    {
        get => Stated.HasFill ? Stated.Fill : Traits.Fill;
        init => Stated = Stated with { HasFill = true, Fill = value };
    }

    /// <summary>The height of its middle when it hangs on a wall.</summary>
    public double HangHeight
    {
        get => Stated.HangHeight ?? Traits.HangHeight;
        init => Stated = Stated with { HangHeight = value };
    }

    /// <summary>The game's own data for it, which exports carry. Each value is a string, a double or a bool.</summary>
    public IReadOnlyDictionary<string, object> Properties { get; init; } = NoProperties;

    /// <summary>Shared by everything that has no properties.</summary>
    internal static IReadOnlyDictionary<string, object> NoProperties { get; } = new Dictionary<string, object>();

    /// <summary>The tags of what does not stop a character.</summary>
    internal static string[] PassingTags { get; } = ["marker", "walk-over", "walk-through"];

    /// <summary>It marks a place for the game: it is not solid, it is not drawn, and it can be walked to.</summary>
    internal bool IsMarker => Query.Has(Tags, "marker");

    /// <summary>It does not stop a character.</summary>
    internal bool IsPassable => PassingTags.Any(tag => Query.Has(Tags, tag));

    /// <summary>It says that it is a rug, and is low enough to be walked on.</summary>
    internal bool IsLowRug => Size.Y <= Body.ThickestRug && Query.Has(Tags, "rug");

    /// <summary>Shared by every prop that states no affinity.</summary>
    internal static IReadOnlyDictionary<string, double> NoAffinity { get; } = new Dictionary<string, double>();

    /// <summary>It stands in the open, not against a wall, when no rule says where.</summary>
    internal bool FreeStanding => Traits.FreeStanding;

    internal Looseness Looseness
    {
        get => Stated.Looseness ?? Traits.Looseness;
        init => Stated = Stated with { Looseness = value };
    }

    /// <summary>What its kit entry and its kind say.</summary>
    internal PropTraits Traits { get; init; } = PropTraits.None;

    /// <summary>What a program has said instead.</summary>
    internal Stated Stated { get; init; } = Stated.Nothing;

    /// <summary>The boxes of its model. They are kept whatever its mount, which its tags may yet change.</summary>
    internal IReadOnlyList<Bounds> MeasuredBoxes { get; init; } = [];

    /// <summary>The kit that it came from, which it keeps when kits are combined.</summary>
    internal string KitName { get; init; } = "";

    /// <summary>The axis of the model file that points up. <see cref="Front"/> is read once that is +Y.</summary>
    internal UpAxis Up { get; init; }

    /// <summary>The turn from the frame of the model file to the prop's: it is stood up, and then faces +Z.</summary>
    internal Quat FromModel => Quat.Yaw(-Front) * Up.Turn();

    /// <summary>The turn from the prop's frame to that of the model file.</summary>
    internal Quat ToModel => FromModel.Inverse;

    /// <summary>How to draw it. The solver never looks.</summary>
    internal IPropLook? Look { get; init; }

    /// <summary>Its name, or "name.variation".</summary>
    internal string FullName => Variation is null ? Name : $"{Name}.{Variation}";

    /// <summary>Every word of every tag, once.</summary>
    internal IEnumerable<string> TagWords => Tags.SelectMany(tag => tag.Split('.')).Distinct();

    /// <summary>The prop itself, and then its variations.</summary>
    internal IEnumerable<Prop> Forms => Variations.Prepend(this);

    /// <summary>A prop with the size, pivot, boxes and surfaces that a kit file would give to a model.</summary>
    /// <param name="name">Unique in its kit.</param>
    /// <param name="corners">
    /// Three for each triangle, in the model's own frame and units, with Y up. They may be in either winding, if all
    /// are in the same.
    /// </param>
    /// <param name="scale">Metres in one unit of the model.</param>
    /// <param name="front">Where the model's front points, in degrees about Y: 0 is +Z and 90 is +X.</param>
    /// <exception cref="DecorumException">The corners are not triangles, or a number is out of range.</exception>
    public static Prop Measure(string name, IReadOnlyList<Vec3> corners, double scale = 1, double front = 0) =>
        EngineModel.Measure(new Prop(name, default) { Scale = scale, Front = front }, corners);

    /// <summary>The prop's name.</summary>
    public override string ToString() => FullName;
}
