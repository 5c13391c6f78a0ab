using Decorum.Formats.LevelMeshes;
using Decorum.Formats.Levels;

namespace Decorum.Studio.Views;

/// <summary>The paths through a level, what each sees, and the loot. The page gets its storeys side by side.</summary>
internal sealed class LootView(Workbench bench, MeshStore store)
{
    /// <summary>In square metres. The middle of a smaller triangle is too near a wall to start from.</summary>
    const double SliverArea = 0.02;

    readonly RecentCache<Course> courses = new();

    /// <summary>A start or a goal in a wall still leaves the level drawn, so that it can be dragged out.</summary>
    public object Show(ViewRequest request)
    {
        Course course = Open(request);
        LootSettings wanted = Wanted(course, request);
        bool isOwn = course.Plan?.Own is not null;
        var level = new
        {
            Open = Areas.RingsOf(course.Level.Open),
            Ground = Areas.RingsOf(course.Level.Ground),
            From = request.Loot.From ?? OnSheet(course.Level, wanted.From, wanted.FromFloor) ?? course.From,
            To = request.Loot.To ?? OnSheet(course.Level, wanted.To, wanted.ToFloor) ?? course.To,
        };
        try
        {
            return new
            {
                Own = isOwn,
                Level = level,
                Wanted = wanted,
                Layout = Describe(Place(request)),
            };
        }
        catch (DecorumException error)
        {
            return new
            {
                Own = isOwn,
                Level = level,
                Wanted = wanted,
                Fault = Problem.Of(error),
            };
        }
    }

    /// <summary>The loot of a furnished plan, as props in its rooms.</summary>
    public object InScene(ViewRequest request)
    {
        LootLayout layout = Place(request with { Loot = new LootViewRequest(Furnished: true) });
        var items = layout.Items.Select(loot => new
        {
            loot.Id,
            loot.Kind,
            loot.Item!.Room,
            Mesh = store.Key(loot.Item.Prop),
            loot.Item.Position,
            loot.Item.Rotation,
            loot.Item.Scale,
        });
        return new { Items = items, Unmet = layout.Unmet.Select(PageWording.Of) };
    }

    public LootLayout Place(ViewRequest request)
    {
        Course course = Open(request);
        LootSettings wanted = Wanted(course, request);
        // A level of rooms knows its own ends.
        bool needsEnds = course.Level.Graph is null;
        var usual = new LootRequest();
        var loot = new LootRequest
        {
            From = End(wanted.From, course.From),
            To = End(wanted.To, course.To),
            FromFloor = wanted.FromFloor,
            ToFloor = wanted.ToFloor,
            Shared = wanted.Shared!.Value,
            Unique = wanted.Unique!.Value,
            Unseen = wanted.Unseen!.Value,
            Overlap = wanted.Overlap!.Value,
            Fov = wanted.Fov!.Value,
            Range = wanted.Range!.Value,
            Spacing = wanted.Spacing ?? usual.Spacing,
            Paths = wanted.Paths ?? usual.Paths,
            Simulate = wanted.Simulate ?? usual.Simulate,
            What = wanted.What ?? usual.What,
            Table = wanted.Table is { } table ? LootFile.ReadTable(table) : [],
            // The starter kit has props for loot, which the chosen kits may lack.
            Kit = course.Level.Scene is null ? null : bench.Kit([.. (course.Plan?.Request ?? request).Kits, "starter"]),
            Threads = Environment.ProcessorCount,
        };
        return LootPlacer.Place(course.Level, loot, wanted.Seed!.Value);

        Vec2[] End(Vec2? given, Vec2 otherwise)
        {
            if (given is { } point)
                return [point];
            return needsEnds ? [otherwise] : [];
        }
    }

    /// <summary>What the page asks for, over what the plan says, over what is usual.</summary>
    static LootSettings Wanted(Course course, ViewRequest request)
    {
        LootViewRequest asked = request.Loot;
        LootSettings stated = course.Plan?.Settings.Loot ?? new LootSettings();
        var usual = new LootRequest();
        // As on the command line, one count makes the others none.
        int usualCount = (stated.Shared ?? stated.Unique ?? stated.Unseen) is null ? 1 : 0;
        Storey? start = asked.From is { } from ? course.Level.StoreyAt(from) : null;
        Storey? goal = asked.To is { } to ? course.Level.StoreyAt(to) : null;
        return stated with
        {
            From = start?.ToPlan(asked.From!.Value) ?? stated.From,
            To = goal?.ToPlan(asked.To!.Value) ?? stated.To,
            FromFloor = start?.Floor ?? stated.FromFloor,
            ToFloor = goal?.Floor ?? stated.ToFloor,
            Shared = asked.Shared ?? stated.Shared ?? usualCount,
            Unique = asked.Unique ?? stated.Unique ?? usualCount,
            Unseen = asked.Unseen ?? stated.Unseen ?? usualCount,
            Overlap = asked.Overlap ?? stated.Overlap ?? usual.Overlap,
            Fov = asked.Fov ?? stated.Fov ?? usual.Fov,
            Range = asked.Range ?? stated.Range ?? usual.Range,
            Seed = asked.Seed ?? stated.Seed ?? (course.Plan?.Request ?? request).Seed,
        };
    }

    /// <summary>Where a point of some storey is among the storeys side by side.</summary>
    static Vec2? OnSheet(Level level, Vec2? point, double? floor)
    {
        Storey storey = level.Storeys.MinBy(storey => Math.Abs(storey.Floor - (floor ?? level.Storeys[0].Floor)))!;
        return point - storey.ToPlan(default(Vec2));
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
            Unmet = layout.Unmet.Select(PageWording.Of),
            Paths = paths,
            Items = items,
        };
    }

    /// <summary>The request's level, with the start and the goal that it has when nobody has chosen any.</summary>
    Course Open(ViewRequest request)
    {
        if (!request.Loot.Furnished)
            return courses.Get(Workbench.StampOfFile(request.File), () => UsualCourse(ReadBare(request.File)));
        var plan = new OpenPlan(bench, request);
        return courses.Get(plan.Stamp, () => UsualCourse(Level.Of(plan.Furnish()))) with { Plan = plan };
    }

    Level ReadBare(string file) => LevelMesh.Is(file) ? Level.Of(bench.Plan(file)) : LootFile.ReadLevel(file);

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
    sealed record Course(Level Level, Vec2 From, Vec2 To)
    {
        /// <summary>That of a furnished level.</summary>
        public OpenPlan? Plan { get; init; }
    }
}
