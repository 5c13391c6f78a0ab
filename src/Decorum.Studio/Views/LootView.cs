using Decorum.Formats.LevelMeshes;

namespace Decorum.Studio.Views;

/// <summary>The paths through a level, what each sees, and the loot. The page gets its storeys side by side.</summary>
internal sealed class LootView(Workbench bench)
{
    /// <summary>In square metres. The middle of a smaller triangle is too near a wall to start from.</summary>
    const double SliverArea = 0.02;

    readonly RecentCache<Course> courses = new();

    /// <summary>A start or a goal in a wall still leaves the level drawn, so that it can be dragged out.</summary>
    public object Show(ViewRequest request)
    {
        Course course = Open(request);
        var level = new
        {
            Open = Areas.RingsOf(course.Level.Open),
            Ground = Areas.RingsOf(course.Level.Ground),
            course.From,
            course.To,
        };
        try
        {
            return new { Level = level, Layout = Describe(Place(request)) };
        }
        catch (DecorumException error)
        {
            return new { Level = level, Fault = Problem.Of(error) };
        }
    }

    public LootLayout Place(ViewRequest request)
    {
        Course course = Open(request);
        LootViewRequest wanted = request.Loot;
        Storey start = course.Level.StoreyAt(course.From);
        Storey goal = course.Level.StoreyAt(course.To);
        var loot = new LootRequest
        {
            From = [start.ToPlan(course.From)],
            To = [goal.ToPlan(course.To)],
            FromFloor = start.Floor,
            ToFloor = goal.Floor,
            Shared = wanted.Shared,
            Unique = wanted.Unique,
            Unseen = wanted.Unseen,
            Overlap = wanted.Overlap,
            Fov = wanted.Fov,
            Range = wanted.Range,
            // The starter kit has props for loot, which the chosen kits may lack.
            Kit = course.Level.Scene is null ? null : bench.Kit([.. request.Kits, "starter"]),
            Threads = Environment.ProcessorCount,
        };
        return LootPlacer.Place(course.Level, loot, request.Seed);
    }

    static object Describe(LootLayout layout)
    {
        var paths = layout.Paths.Select(
            (path, index) =>
                new
                {
                    path.Id,
                    path.Walk.Pieces,
                    path.Walk.Length,
                    Seen = layout.SeenOnSheet(index),
                }
        );
        var items = layout.Items.Select(item => new
        {
            item.Id,
            item.Kind,
            At = item.Spot,
            item.SeenBy,
        });
        return new
        {
            layout.Note,
            layout.Unmet,
            Paths = paths,
            Items = items,
        };
    }

    /// <summary>The request's level, with its start and goal or, for want of them, the level's own.</summary>
    Course Open(ViewRequest request)
    {
        Course longest = courses.Get(StampOfLevel(request), () => UsualCourse(ReadLevel(request)));
        return longest with { From = request.Loot.From ?? longest.From, To = request.Loot.To ?? longest.To };
    }

    string StampOfLevel(ViewRequest request)
    {
        string file = Workbench.StampOfFile(request.File);
        if (!request.Loot.Furnished)
            return file;
        var settings = (request.Seed, request.Purpose, request.Clutter, request.Disorder);
        return file + bench.StampOfContent(request) + settings;
    }

    Level ReadLevel(ViewRequest request)
    {
        if (request.Loot.Furnished)
            return Level.Of(bench.Furnish(request, bench.Plan(request.File)));
        return LevelMesh.Is(request.File) ? Level.Of(bench.Plan(request.File)) : LootFile.ReadLevel(request.File);
    }

    /// <summary>From the entrance to the exit or the deepest room, if the level has rooms.</summary>
    static Course UsualCourse(Level level)
    {
        if (level.Graph is not { } graph)
            return AcrossTheWhole(level);
        var ends = new LevelEnds(level, graph, new WalkMap(level, new LootRequest().CharacterRadius));
        Trip trip = ends.TripsFrom(ends.Start())[0];
        return new Course(level, trip.From, trip.To);
    }

    /// <summary>Finds two points, far from each other, that a character can walk between.</summary>
    static Course AcrossTheWhole(Level level)
    {
        Triangulation floor = level.Walkable(new LootRequest().CharacterRadius);
        if (floor.Count == 0)
            throw new DecorumException("a character can stand nowhere in this level. Check that it is in metres.");

        // A level may be in parts. The one with the largest triangle stands for the main one.
        IEnumerable<int> triangles = Enumerable.Range(0, floor.Count);
        bool[] inMainPart = floor.JoinedTo([triangles.MaxBy(floor.Area)]);
        IEnumerable<int> roomy = triangles.Where(triangle => inMainPart[triangle] && floor.Area(triangle) > SliverArea);
        Vec2[] middles = [.. roomy.Select(floor.Middle).DefaultIfEmpty()];

        Vec2 corner = middles.MinBy(point => point.X + point.Z);
        Vec2 farthest = middles.MaxBy(point => (point - corner).Length);
        return new Course(level, corner.Rounded, farthest.Rounded);
    }

    /// <summary>A level, with where players start and where they are going.</summary>
    sealed record Course(Level Level, Vec2 From, Vec2 To);
}
