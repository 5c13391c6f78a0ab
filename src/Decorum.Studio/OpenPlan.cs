using Decorum.Formats.Batches;
using Decorum.Formats.Levels;
using Decorum.Formats.SceneJson;

namespace Decorum.Studio;

/// <summary>
/// A plan with all that it is furnished by: its own settings, else the page's, and the scene it keeps.
/// </summary>
internal sealed class OpenPlan
{
    readonly Workbench bench;

    /// <param name="bench">Has the kits and the recipes.</param>
    /// <param name="request">Names the plan.</param>
    /// <param name="text">A text to read in place of the plan's file.</param>
    public OpenPlan(Workbench bench, ViewRequest request, string? text = null)
    {
        this.bench = bench;
        Root = text is null ? PlanFile.Single(request.File, units: null).Document : Document.Parse(text, request.File);
        Own = Root is not null && PlanFile.IsOwn(Root) ? Root : null;
        Plan = Own is null ? bench.Plan(request.File) : PlanIn(Own);
        Settings = request.Afresh ? PlanSettings.None : PlanSettings.Read(Own);
        Request = request with
        {
            Seed = Settings.Seed ?? request.Seed,
            Purpose = Settings.Purpose ?? request.Purpose,
            Kits = States("kits") ? [.. Settings.Kits.Select(KitInProject)] : request.Kits,
            Recipes = States("recipes") ? [.. RecipeFile.FilesOf(Settings.Recipes).Select(InProject)] : request.Recipes,
            // A plan that keeps a scene states any dial that is not as usual.
            Clutter = Settings.Keep is null ? request.Clutter : Dials.UsualClutter,
            Disorder = Settings.Keep is null ? request.Disorder : Dials.UsualDisorder,
            Attempts = Settings.Attempts,
        };
        KeptFile = Settings.Keep is { } keep && Plan.Rooms.Count > 0 ? InProject(keep) : null;

        // An empty list says that there are none.
        bool States(string key) => !request.Afresh && Own?[PlanSettings.Key]?.Has(key) == true;
    }

    /// <summary>Its document, unless it is a mesh.</summary>
    public Node? Root { get; }

    /// <summary>The same, if it is in Decorum's format.</summary>
    public Node? Own { get; }

    public Plan Plan { get; }

    public PlanSettings Settings { get; }

    /// <summary>The page's request, with the plan's settings over it.</summary>
    public ViewRequest Request { get; }

    public string? KeptFile { get; }

    /// <summary>Null if it keeps no scene.</summary>
    public EarlierLayouts? Layouts =>
        KeptFile is null
            ? null
            : new EarlierLayouts(
                bench.SceneIn(KeptFile, text: null, Request.Kits),
                bench.SceneIn(KeptFile, Request.Earlier, Request.Kits)
            );

    /// <summary>Changes whenever its scene may.</summary>
    public string Stamp =>
        Workbench.StampOfFile(Request.File)
        + (KeptFile is null ? "" : Workbench.StampOfFile(KeptFile))
        + Workbench.StampOfContent(Request)
        + (Request.Seed, Request.Purpose, Request.Clutter, Request.Disorder, Request.Afresh, Request.Earlier);

    /// <summary>The scene that the command line makes from the saved project.</summary>
    /// <param name="inspect">Is shown each room's space when it is finished.</param>
    public Scene Furnish(Action<Space, Recipe>? inspect = null)
    {
        var settings = new PlanSettings { Seed = Request.Seed, Keep = KeptFile };
        Furnisher furnisher = bench.FurnisherFor(Request, inspect);
        Scene mended = PlanFurnishers.Furnish(furnisher, Plan, settings);
        if (Request.Earlier is null)
            return mended;
        Scene? better = Layouts?.BetterThanKept(mended, scene => TryKeep(scene) ?? mended);
        return better is null ? mended : TryKeep(better, inspect) ?? mended;
    }

    /// <summary>A scene fitted to this plan, or null if it cannot be, as when its kit has been switched off.</summary>
    /// <param name="scene">The one to keep.</param>
    /// <param name="inspect">Is shown each room's space when it is finished.</param>
    public Scene? TryKeep(Scene scene, Action<Space, Recipe>? inspect = null)
    {
        try
        {
            return bench.FurnisherFor(Request, inspect).Furnish(Plan, Request.Seed, scene);
        }
        catch (DecorumException)
        {
            return null;
        }
    }

    /// <summary>A scene as a seed rearranges it, around what the designer has placed, deleted and pinned.</summary>
    /// <param name="scene">One that has the rooms of this plan.</param>
    /// <param name="seed">The new seed.</param>
    /// <param name="keepsPurposes">If not, the rooms that nobody has edited are dealt their purposes again.</param>
    /// <param name="inspect">Is shown each room's space when it is finished.</param>
    public Scene Rearranged(Scene scene, long seed, bool keepsPurposes, Action<Space, Recipe>? inspect = null)
    {
        Furnisher furnisher = bench.FurnisherFor(Request, inspect);
        // The items are left out, since they may be of a kit that has just been switched off.
        var dealt = new EarlierScene(scene with { Items = [] }, Plan, furnisher.Catalogue);
        Plan plan = keepsPurposes ? dealt.WithPurposes(Plan, furnisher.Book) : Plan;

        // A room that is left out of the earlier scene is made anew.
        ILookup<string?, Item> items = scene.Items.ToLookup(item => item.Room);
        SceneRoom[] spared = [.. scene.Rooms.Where(room => IsPinned(room) || IsEdited(room))];
        if (spared.Length == 0)
            return furnisher.Furnish(plan, seed);

        Item[] theirs = [.. spared.SelectMany(room => items[room.Room.Id])];
        Scene result = furnisher.Furnish(plan, seed, scene with { Seed = seed, Rooms = spared, Items = theirs });
        foreach (SceneRoom room in spared.Where(room => !IsPinned(room)))
            result = furnisher.Rearrange(plan, seed, result, room.Room.Id);
        return result;

        static bool IsPinned(SceneRoom room) => room.Room.Seed is not null;

        bool IsEdited(SceneRoom room) => new EarlierRoom(room, [.. items[room.Room.Id]]).IsEdited;
    }

    /// <summary>A scene as the file that keeps it, which has no list of what the last mend changed.</summary>
    public string TextOf(Scene scene) =>
        SceneWriter.Write(scene with { Changes = [] }, folder: Path.GetDirectoryName(KeptFile ?? Request.File) ?? "");

    /// <summary>Whether the kept file holds just this text.</summary>
    public bool Keeps(string scene) =>
        KeptFile is not null && TextFiles.Read(KeptFile).ReplaceLineEndings("\n") == scene;

    /// <summary>What the page shows in its fields, and writes into a plan that does not state it yet.</summary>
    public object DescribeSettings() =>
        new
        {
            Request.Seed,
            Request.Purpose,
            Request.Kits,
            Request.Recipes,
            Clutter = Plan.Clutter ?? Request.Clutter,
            Disorder = Plan.Disorder ?? Request.Disorder,
            Keep = KeptFile,
            HasLoot = Own?[PlanSettings.Key]?.Has("loot") == true,
        };

    /// <summary>The reader refuses a plan without rooms, but that is where drawing one starts.</summary>
    static Plan PlanIn(Node own) => own.Has("rooms") && own.All("rooms").Count == 0 ? new Plan([]) : PlanFile.From(own);

    static string InProject(string path) => Files.Relative(".", path);

    static string KitInProject(string kit) =>
        kit.Split('=', 2) switch
        {
            ["starter"] => kit,
            [var pack, var models] when KitFile.Packs.Contains(pack) => $"{pack}={InProject(models)}",
            _ => InProject(kit),
        };
}
