namespace Decorum.Kits;

/// <summary>
/// One thing that can be placed. Its measurements are in metres in the prop's own frame: the origin is the middle of
/// its underside, Y is up and its front is +Z.
/// </summary>
public sealed record Prop
{
    /// <summary>A floor prop that fills its bounds.</summary>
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
    /// Lower-case paths from the general to the particular, such as "seat.sofa", and style words, such as "rich".
    /// </summary>
    public IReadOnlyList<string> Tags { get; init; } = [];

    /// <summary>The model file or engine path to spawn. Null for a prop built from primitives.</summary>
    public string? Model { get; init; }

    /// <summary>Metres in one unit of the model.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>Where the model's front points in its own file, in degrees about Y: 0 is +Z and 90 is +X.</summary>
    public double Front { get; init; }

    /// <summary>Where the model's own origin lies in the prop's frame.</summary>
    public Vec3 Pivot { get; init; }

    /// <summary>What holds it up.</summary>
    public Mount Mount { get; init; }

    /// <summary>What it collides as. With none, it fills its bounds.</summary>
    public IReadOnlyList<Bounds> Boxes { get; init; } = [];

    /// <summary>Level areas on which other props may rest.</summary>
    public IReadOnlyList<Surface> Surfaces { get; init; } = [];

    /// <summary>Named points for other props, besides those derived from its sides and surfaces.</summary>
    public IReadOnlyList<Anchor> Anchors { get; init; } = [];

    /// <summary>Where a character stands to use it. At least one stays reachable.</summary>
    public IReadOnlyList<UseSpot> Uses { get; init; } = [];

    /// <summary>Floor that other furniture leaves free around it.</summary>
    public Padding Padding { get; init; }

    /// <summary>
    /// How well it suits each room purpose, from 0 (never) to 1 (always). The key "any" stands for the rest.
    /// </summary>
    public IReadOnlyDictionary<string, double> Affinity { get; init; } = NoAffinity;

    /// <summary>A room holds one at the most.</summary>
    public bool Unique { get; init; }

    /// <summary>It is only placed for another item.</summary>
    public bool CompanionOnly { get; init; }

    /// <summary>The name of the fill that dresses its surfaces, unless the recipe names another.</summary>
    public string? Fill { get; init; }

    /// <summary>The height of its middle when it hangs on a wall.</summary>
    public double HangHeight { get; init; } = 1.5;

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

    /// <summary>Shared by every prop that states no affinity.</summary>
    internal static IReadOnlyDictionary<string, double> NoAffinity { get; } = new Dictionary<string, double>();

    /// <summary>It stands in the open, not against a wall, when no rule says where.</summary>
    internal bool FreeStanding { get; init; }

    internal Looseness Looseness { get; init; }

    /// <summary>The kit that it came from, which it keeps when kits are combined.</summary>
    internal string KitName { get; init; } = "";

    /// <summary>How to draw it. The solver never looks.</summary>
    internal IPropLook? Look { get; init; }

    /// <summary>Its name, or "name.variation".</summary>
    internal string FullName => Variation is null ? Name : $"{Name}.{Variation}";

    /// <summary>Every word of every tag, once.</summary>
    internal IEnumerable<string> TagWords => Tags.SelectMany(tag => tag.Split('.')).Distinct();

    /// <summary>The prop itself, and then its variations.</summary>
    internal IEnumerable<Prop> Forms => Variations.Prepend(this);

    /// <summary>The prop's name.</summary>
    public override string ToString() => FullName;
}
