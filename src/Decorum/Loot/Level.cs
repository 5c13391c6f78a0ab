using Area = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Loot;

/// <summary>The ground of one storey, as seen from above: where a character can walk, and what blocks sight.</summary>
public sealed class Level
{
    /// <summary>A point this far outside the level is on its edge, but for rounding.</summary>
    const double OnEdge = 1e-7;

    readonly Lazy<Triangulation> sight;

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

    internal Level(Area open, Area? ground)
    {
        Open = open.Area > 0 ? open : throw new DecorumException("the level has no walkable area.");
        Ground = ground ?? open;
        sight = new(() => new Triangulation(Open));
    }

    /// <summary>What sight passes through.</summary>
    internal Area Open { get; }

    /// <summary>What is not under a wall or a piece of furniture.</summary>
    internal Area Ground { get; }

    internal Triangulation Sight => sight.Value;

    /// <summary>The height of its floor.</summary>
    internal double Floor { get; init; }

    /// <summary>The furnished scene that it was made from, in which loot is then a prop.</summary>
    internal Scene? Scene { get; init; }

    /// <summary>The rooms of a plan, joined at their doors, which count as open.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="floor">The height of the storey; by default the lowest.</param>
    public static Level Of(Plan plan, double? floor = null) =>
        SceneLevel.Of(PlanResolver.Resolve(plan), plan.WallThickness, null, floor);

    /// <summary>The rooms of a scene, in which tall furniture blocks sight and all furniture blocks walking.</summary>
    /// <param name="scene">The scene.</param>
    /// <param name="floor">The height of the storey; by default the lowest.</param>
    public static Level Of(Scene scene, double? floor = null) =>
        SceneLevel.Of([.. scene.Rooms.Select(room => room.Room)], scene.WallThickness, scene, floor);

    /// <summary>
    /// The outline of everything in sight from a point, which may be on a wall or a corner. Empty outside the level.
    /// </summary>
    public IReadOnlyList<Vec2> VisibleFrom(Vec2 point)
    {
        if (Sight.Nearest(point, OnEdge) is not { } eye)
            return [];
        Visibility visibility = Interlocked.Exchange(ref spareVisibility, null) ?? new Visibility(Sight);
        Vec2[] outline = visibility.Outline(eye);
        spareVisibility = visibility;
        return outline;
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
