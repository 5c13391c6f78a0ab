namespace Decorum.Plans;

/// <summary>One room of a plan.</summary>
/// <param name="Id">Unique in the plan. It keys the room's randomness and starts the id of each item.</param>
/// <param name="Purpose">The name of its recipe.</param>
/// <param name="Outline">The walls' inner face: a simple polygon, in either winding.</param>
public sealed record Room(string Id, string? Purpose, IReadOnlyList<Vec2> Outline)
{
    /// <summary>From floor to ceiling.</summary>
    public double Height { get; init; } = 2.6;

    /// <summary>The height of the floor in the world.</summary>
    public double Floor { get; init; }

    /// <summary>Pillars, and whatever else is walled in.</summary>
    public IReadOnlyList<IReadOnlyList<Vec2>> Holes { get; init; } = [];

    /// <summary>Doors, windows and passages.</summary>
    public IReadOnlyList<Opening> Openings { get; init; } = [];

    /// <summary>The level's own solids in it, and the gaps in its walls and its ceiling.</summary>
    public IReadOnlyList<Fixture> Fixtures { get; init; } = [];

    /// <summary>Without one, nothing is hung at its <see cref="Height"/>.</summary>
    public bool HasCeiling { get; init; } = true;

    /// <summary>Nothing is put in it but its pins, and it needs no purpose.</summary>
    public bool IsLeftAlone { get; init; }

    /// <summary>Polygons in which nothing is put.</summary>
    public IReadOnlyList<IReadOnlyList<Vec2>> KeepClear { get; init; } = [];

    /// <summary>Polygons in which nothing is put, and to which a character must be able to walk.</summary>
    public IReadOnlyList<IReadOnlyList<Vec2>> Reach { get; init; } = [];

    /// <summary>Polygons that are flooded. A character can wade there, and no recipe stands anything there.</summary>
    public IReadOnlyList<IReadOnlyList<Vec2>> Water { get; init; } = [];

    /// <summary>What the level's author has written of it. A note that names a prop gets one.</summary>
    public IReadOnlyList<RoomNote> Notes { get; init; } = [];

    /// <summary>
    /// The id of a room whose purpose and layout it takes. It differs only where its walls or doors do.
    /// </summary>
    public string? Repeats { get; init; }

    /// <summary>
    /// The degrees about Y by which it has been turned from how it was designed. Its points are given already turned,
    /// and this turns its layout with them.
    /// </summary>
    public double Turn { get; init; }

    /// <summary>Items that the designer has placed. The rest is arranged around them.</summary>
    public IReadOnlyList<Pin> Pins { get; init; } = [];

    /// <summary>Its own seed, which keeps it as it is whatever the plan's.</summary>
    public long? Seed { get; init; }

    /// <summary>Each number gives this room another layout from the same seed.</summary>
    public int Variant { get; init; }

    /// <summary>Items to draw again, in order, by their ids less the room's.</summary>
    public IReadOnlyList<string> Rerolls { get; init; } = [];

    /// <summary>
    /// Items to leave out, with what rests on them, by their ids less the room's. Nothing takes their place.
    /// </summary>
    public IReadOnlyList<string> Removals { get; init; } = [];

    /// <summary>Points that recipes and nets can put things on.</summary>
    public IReadOnlyList<Anchor> Anchors { get; init; } = [];

    /// <summary>Words such as rich, ruined or dwarven, which steer props and materials.</summary>
    public IReadOnlyList<string> Style { get; init; } = [];

    /// <summary>From 0 (bare surfaces) to 1 (crowded).</summary>
    public double? Clutter { get; init; }

    /// <summary>From 0 (squared up) to 1 (ransacked).</summary>
    public double? Disorder { get; init; }

    /// <summary>The camera that must see its doors.</summary>
    public Camera? Camera { get; init; }

    /// <summary>Square metres of floor.</summary>
    public double Area => Math.Abs(Rings.SignedArea(Outline)) - Holes.Sum(hole => Math.Abs(Rings.SignedArea(hole)));

    /// <summary>The plan gives it no purpose, and the one that it has was dealt from a set.</summary>
    internal bool IsPurposeDealt { get; init; }

    /// <summary>The level marks it as a corridor, so it is dealt no other purpose.</summary>
    internal bool IsCorridor { get; init; }

    /// <summary>Its plan says that the level is built, so what is amiss with its shape is nobody's error.</summary>
    internal bool IsBuilt { get; init; }

    /// <summary>The stairs that end in it or pass through it, once it is resolved.</summary>
    internal IReadOnlyList<StairInRoom> Stairs { get; init; } = [];

    /// <summary>
    /// How far above its floor the next storey's is, if the stairs tell of one just over its ceiling.
    /// </summary>
    internal double? StoreyHeight { get; init; }

    /// <summary>From 0 at the level's entrance to 1 farthest from it, once that is known.</summary>
    internal double Depth { get; init; }

    /// <summary>The room that it repeats, once that is found.</summary>
    internal Room? Model { get; init; }

    /// <summary>What the level as a whole asks of it.</summary>
    internal IBrief? Brief { get; init; }

    /// <summary>The plan's, if it states one.</summary>
    internal double? CharacterRadius { get; init; }

    /// <summary>Square metres of floor that are not flooded.</summary>
    internal double DryArea =>
        Water.Count == 0 ? Area : Math.Max(0, Area - Water.Sum(pool => Outlines.SharedArea(AllRings, [pool])));

    /// <summary>The measures by which it is furnished and checked.</summary>
    internal Clearances Clearances { get; init; } = Clearances.Usual;

    internal Source Source { get; init; }

    internal Source PurposeSource { get; init; }

    /// <summary>Keys its randomness besides its id, for formats that number the rooms of every level alike.</summary>
    internal ulong Salt { get; init; }

    internal IEnumerable<IReadOnlyList<Vec2>> AllRings => Holes.Prepend(Outline);

    /// <summary>
    /// What an "if" is asked of: some style words, and "roofless" and "fixtures" where those are true.
    /// </summary>
    internal IReadOnlyList<string> WordsWith(IReadOnlyList<string> style)
    {
        if (!HasCeiling)
            style = [.. style, StyleRules.Roofless];
        return Fixtures.Count == 0 ? style : [.. style, StyleRules.HasFixtures];
    }

    internal bool Contains(Vec2 point) =>
        Rings.Contains(Outline, point) && !Holes.Any(hole => Rings.Contains(hole, point));

    internal bool SharesHeightWith(Room other) =>
        Floor < other.Floor + other.Height - 0.01 && other.Floor < Floor + Height - 0.01;

    internal DecorumException Error(string message, Source at = default) =>
        new(at.File is null ? Source : at, $"room \"{Id}\": {message}");
}

/// <summary>An item that the designer has placed.</summary>
/// <param name="Prop">A prop's name, or else a tag query.</param>
/// <param name="At">The middle of its footprint on the plan.</param>
/// <param name="Facing">Where its front points, in degrees about Y: 0 is +Z and 90 is +X.</param>
public sealed record Pin(string Prop, Vec2 At, double Facing = 0)
{
    /// <summary>Its name in the room; the prop's name by default.</summary>
    public string? Id { get; init; }

    /// <summary>The name of an earlier pin whose companion it is.</summary>
    public string? For { get; init; }

    /// <summary>The height of its underside above the floor; by default, where its mount puts it.</summary>
    public double? Height { get; init; }

    /// <summary>
    /// The id of the door or the stair of which it is a key. That lock then gets one key fewer elsewhere.
    /// </summary>
    public string? Opens { get; init; }

    /// <summary>
    /// The game's own data for it, over that of its prop. Each value is a string, a double or a bool.
    /// </summary>
    public IReadOnlyDictionary<string, object> Properties { get; init; } = Kits.Prop.NoProperties;

    internal Source Source { get; init; }
}

/// <summary>A remark on a room, as a dungeon's key has them.</summary>
/// <param name="Text">Its words.</param>
/// <param name="At">The place on the plan that it is about.</param>
public sealed record RoomNote(string Text, Vec2 At);

/// <summary>What a level asks of one of its rooms. Only the furnisher looks inside it.</summary>
internal interface IBrief;
