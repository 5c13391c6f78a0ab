using Decorum.Formats.Levels;
using Decorum.Formats.Pictures;
using Decorum.Formats.Reports;
using Decorum.Formats.SceneJson;

namespace Decorum.Studio;

/// <summary>
/// The kits and recipes of the last few requests, kept so that turning a dial reads no file again. Each is kept under
/// a stamp, a text that changes whenever its files do.
/// </summary>
/// <param name="packs">The packs that the command line named, each as PACK=MODELS-DIR.</param>
/// <param name="units">Those that it gave for a mesh.</param>
internal sealed class Workbench(IReadOnlyList<string> packs, MeshUnits? units)
{
    readonly RecentCache<Plan> scans = new();

    /// <summary>A level may take much memory, so only the last is kept.</summary>
    readonly RecentCache<(LevelCutter? Level, List<string> Warnings)> levels = new(capacity: 1);

    /// <summary>A drag reads a plan's kept scene and its earlier layouts many times.</summary>
    readonly RecentCache<Scene> scenes = new(capacity: 2);

    readonly RecentCache<Kit> kits = new();
    readonly RecentCache<RecipeBook> books = new();
    readonly RecentCache<Furnisher> furnishers = new();
    readonly RecentCache<string[]> warnings = new();

    /// <summary>The kits that are no file of the project: the starter kit and the packs.</summary>
    public IReadOnlyList<string> Shipped { get; } = ["starter", .. packs];

    /// <summary>Stands for a file as the current request would read it.</summary>
    public static string StampOfFile(string file) => $"{file}\n{ProjectFileGate.Current.Stamp(file)}\n";

    /// <summary>Stands for the kits and the recipes of a request.</summary>
    public static string StampOfContent(ViewRequest request) =>
        StampOfAll(request.Kits) + "\n" + StampOfAll(request.Recipes);

    /// <summary>The plan in a file. A mesh is scanned again only when it has changed.</summary>
    public Plan Plan(string file)
    {
        PlanSource source = PlanFile.Single(file, units: null);
        return source.IsMesh ? scans.Get(StampOfFile(file), () => PlanFile.Single(file, units).Read()) : source.Read();
    }

    /// <summary>The mesh that a scene dresses, if there is one, or else why it cannot be shown.</summary>
    public (LevelCutter? Level, List<string> Warnings) LevelOf(Scene scene)
    {
        if (scene is not { IsBuilt: true, Origin: { } origin, Rooms.Count: > 0 })
            return (null, []);
        return levels.Get(origin + Project.Stamp(origin.File), () =>
        {
            List<string> problems = [];
            return (LevelCutter.Of(scene, problems.Add), problems);
        });
    }

    /// <summary>The scene that a file holds, or would hold with another text.</summary>
    public Scene SceneIn(string file, string? text, IReadOnlyList<string> kitNames)
    {
        string stamp = StampOfAll(kitNames) + (text is null ? StampOfFile(file) : file + text);
        return scenes.Get(stamp, () =>
            SceneReader.Read(text is null ? Document.Read(file) : Document.Parse(text, file), Kit(kitNames))
        );
    }

    /// <summary>The named kits as one.</summary>
    public Kit Kit(IReadOnlyList<string> names) => kits.Get(StampOfAll(names), () => ReadKit(names));

    public RecipeBook Book(ViewRequest request) =>
        books.Get(StampOfAll(request.Recipes), () => RecipeFile.Read(request.Recipes));

    /// <summary>
    /// What the command line would warn of, on making a scene from the kits and recipes of a request.
    /// </summary>
    /// <param name="request">Names them.</param>
    /// <param name="scene">What was made.</param>
    /// <param name="plan">The plan's document, unless it is a mesh.</param>
    public string[] WarningsOf(ViewRequest request, Scene scene, Node? plan)
    {
        var typos = new Typos(Kit(request.Kits), Book(request));
        string[] ofFiles = warnings.Get(StampOfContent(request), () => [.. typos.BeforePlans()]);
        IEnumerable<string> ofRooms = scene.Rooms.SelectMany(room => room.Warnings).Distinct();
        IEnumerable<string> ofLevel = scene.Unmet.Select(unmet => $"unmet {unmet.What}: {unmet.Reason}");
        IEnumerable<string> unmetInRooms = scene.Rooms.SelectMany(room =>
            room.Unmet.Select(unmet => $"{room.Room.Id}: unmet {unmet.What}: {unmet.Reason}")
        );
        IEnumerable<Mention> styles = plan is null ? MarkedStyles(scene) : Mentioned.In(plan, "style");
        IEnumerable<string> ofTargets = typos.InTargets(Typos.WayWordsOf(scene));
        return [.. ofFiles, .. typos.Among(styles), .. ofLevel, .. unmetInRooms, .. ofRooms, .. ofTargets];
    }

    /// <summary>The one that the command line has for the same files and options.</summary>
    /// <param name="request">Names the kits, recipes and dials.</param>
    /// <param name="inspect">Is shown each room's space when it is finished.</param>
    public Furnisher FurnisherFor(ViewRequest request, Action<Space, Recipe>? inspect = null)
    {
        Furnisher prepared = furnishers.Get(StampOfContent(request), () =>
            new Furnisher(Kit(request.Kits), Book(request))
        );
        var options = new FurnishOptions
        {
            Purpose = request.Purpose,
            Clutter = request.Clutter,
            Disorder = request.Disorder,
            Explain = true,
            Inspect = inspect,
        };
        return new Furnisher(prepared, options with { Attempts = request.Attempts ?? options.Attempts });
    }

    /// <summary>
    /// A plan may name a pack that the command line did not. The gate still has a say over its models.
    /// </summary>
    static bool IsShipped(string kit) =>
        kit == "starter" || (kit.Split('=', 2) is [var pack, _] && KitFile.Packs.Contains(Spelling.Plain(pack)));

    static IEnumerable<Mention> MarkedStyles(Scene scene) =>
        scene
            .Rooms.SelectMany(room => room.Room.Style)
            .Select(word => new Mention("style", word, new Source(scene.Origin?.File)));

    Kit ReadKit(IReadOnlyList<string> names)
    {
        // Each is cached by itself too, so that an edit to one does not read the others again.
        if (names.Count > 1)
            return Decorum.Kits.Kit.Combine([.. names.Distinct().Select(name => Kit([name]))]);
        if (names.Count == 0 || IsShipped(names[0]))
            return KitFile.Open(names);
        return KitFile.Read(names[0]);
    }

    static string StampOfAll(IEnumerable<string> names) =>
        string.Concat(names.Select(name => IsShipped(name) ? name : StampOfFile(name)));
}
