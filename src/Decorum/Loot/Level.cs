using Area = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Loot;

/// <summary>The ground of a level, as seen from above: where a character can walk, and what blocks sight.</summary>
public sealed class Level
{
    /// <summary>A point this far outside the level is on its edge, but for rounding.</summary>
    const double OnEdge = 1e-7;

    readonly Lazy<Triangulation> sight;
    readonly Lazy<Triangulation> widestSight;

    /// <summary>Kept for the next request, which seldom has another radius.</summary>
    WalkableMesh? lastWalkable;

    /// <summary>Kept for its buffers. A thread takes it while it looks, and any other makes its own.</summary>
    Visibility? spareVisibility;

    /// <summary>
    /// A level whose edges block both walking and sight. Each polygon is an outline followed by its holes.
    /// </summary>
    /// <exception cref="DecorumException">They enclose no area.</exception>
    public Level(IEnumerable<IReadOnlyList<IReadOnlyList<Vec2>>> polygons)
        : this(Areas.Of(polygons), null) { }

    internal Level(Area open, Area? ground, Area? widestOpen = null)
    {
        Open = open.Area > 0 ? open : throw new DecorumException("the level has no walkable area.");
        Ground = ground ?? open;
        sight = new(() => new Triangulation(Open));
        widestSight = widestOpen is null ? sight : new(() => new Triangulation(widestOpen));
    }

    /// <summary>What sight is sure to pass through. Like all else here, it is on the sheet of the storeys.</summary>
    internal Area Open { get; }

    /// <summary>What is not under a wall or a piece of furniture.</summary>
    internal Area Ground { get; }

    internal Triangulation Sight => sight.Value;

    /// <summary>What sight may pass through: shut doors too, which get opened, and flights, which have gaps.</summary>
    internal Triangulation WidestSight => widestSight.Value;

    /// <summary>Lowest first.</summary>
    internal Storey[] Storeys { get; init; } = [new Storey(0, [], default)];

    /// <summary>The rooms of every storey and the ways between them, if it was made of rooms.</summary>
    internal LevelGraph? Graph { get; init; }

    /// <summary>The thickness of a wall.</summary>
    internal double Wall { get; init; }

    /// <summary>The furnished scene that it was made from, in which loot is then a prop.</summary>
    internal Scene? Scene { get; init; }

    /// <summary>The rooms of a plan, joined at their doors and stairs.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="floor">
    /// The height of the one storey to use. By default it is all if stairs join any, and else the lowest.
    /// </param>
    public static Level Of(Plan plan, double? floor = null) =>
        SceneLevel.Of(PlanResolver.Resolve(plan), plan.WallThickness, null, floor);

    /// <summary>The rooms of a scene, in which tall furniture blocks sight and all furniture blocks walking.</summary>
    /// <param name="scene">The scene.</param>
    /// <param name="floor">
    /// The height of the one storey to use. By default it is all if stairs join any, and else the lowest.
    /// </param>
    public static Level Of(Scene scene, double? floor = null) =>
        SceneLevel.Of([.. scene.Rooms.Select(room => room.Room)], scene.WallThickness, scene, floor);

    /// <summary>
    /// The outline of everything in sight from a point, which may be on a wall or a corner. Empty outside the level. Of
    /// several storeys, it is the lowest.
    /// </summary>
    public IReadOnlyList<Vec2> VisibleFrom(Vec2 point)
    {
        if (Sight.Nearest(point, OnEdge) is not { } eye || StoreyAt(eye) != Storeys[0])
            return [];
        Visibility visibility = Interlocked.Exchange(ref spareVisibility, null) ?? new Visibility(Sight);
        Vec2[] outline = visibility.Outline(eye);
        spareVisibility = visibility;
        return outline;
    }

    /// <summary>The storey at a spot of the sheet, or the nearest to it.</summary>
    internal Storey StoreyAt(Vec2 spot) =>
        Storeys.Length == 1 ? Storeys[0] : Storeys.OrderBy(storey => storey.Extent.Distance(spot)).First();

    internal Storey StoreyAtHeight(double floor) =>
        Storeys
            .Where(storey => Storey.AreOne(storey.Floor, floor))
            .OrderBy(s => Math.Abs(s.Floor - floor))
            .FirstOrDefault()
        ?? throw Storey.NoFloor(floor, Storeys.Select(storey => storey.Floor));

    /// <summary>Null if the room's storey is left out.</summary>
    internal Storey? StoreyOf(Room room) => Array.Find(Storeys, storey => storey.Holds(room));

    /// <summary>Whether a point of the plan is inside the lowest storey.</summary>
    internal bool LowestHolds(Vec2 point) => Sight.Contains(point) && StoreyAt(point) == Storeys[0];

    /// <summary>How a message names a spot of the sheet.</summary>
    internal string Describe(Vec2 spot)
    {
        Storey storey = StoreyAt(spot);
        return Storeys.Length == 1 ? $"{spot}" : Invariant($"{storey.ToPlan(spot)} on the floor at {storey.Floor} m");
    }

    /// <summary>Where the middle of a character may be.</summary>
    internal Triangulation Walkable(double radius)
    {
        if (lastWalkable is { } last && last.Radius == radius)
            return last.Mesh;
        var mesh = new Triangulation(Areas.Shrink(Ground, radius));
        lastWalkable = new WalkableMesh(radius, mesh);
        return mesh;
    }

    /// <summary>One object, so that no thread can see one request's radius with another's mesh.</summary>
    sealed record WalkableMesh(double Radius, Triangulation Mesh);
}
