using Decorum.Formats.Importing;
using Decorum.Formats.Props;

namespace Decorum.Tests;

/// <summary>Makes plans, kits and recipes from text.</summary>
static class Sample
{
    public static readonly Furnisher Usual = new(Starter.Kit, Starter.Recipes);

    /// <summary>Props of round sizes, so that where they must stand can be worked out by hand.</summary>
    public const string Blocks = """
        props:
          bed: {tags: bed, size: [1.6, 0.5, 2]}
          nightstand: {tags: nightstand, size: [0.5, 0.5, 0.4], surfaces: top, fill: none}
          wardrobe: {tags: wardrobe, size: [1, 2, 0.6]}
          chest: {tags: chest, size: [1, 0.5, 0.5], surfaces: top, fill: none}
          table: {tags: table, size: [1.3, 0.75, 0.8], surfaces: top, fill: none}
          chair: {tags: chair, size: [0.4, 0.9, 0.4]}
          picture: {tags: picture, size: [0.6, 0.4, 0.04]}
          rug: {tags: rug, size: [2.5, 0.01, 2]}
          lamp: {tags: ceiling-lamp, size: [0.4, 0.3, 0.4]}
          cup: {tags: cup, size: [0.08, 0.1, 0.08]}
          book: {tags: book, size: [0.15, 0.03, 0.2], surfaces: top}
          tray: {tags: tray, size: [0.4, 0.02, 0.3], surfaces: top, fill: none}

        """;

    public static string Repository
    {
        get
        {
            var folder = new DirectoryInfo(AppContext.BaseDirectory);
            while (!File.Exists(Path.Combine(folder.FullName, "Decorum.slnx")))
                folder = folder.Parent;
            return folder.FullName;
        }
    }

    public static string Example(string name) => Path.Combine(Repository, "examples", name);

    public static string Fixture(string name) =>
        Path.Combine(Repository, "tests/Decorum.Tests/Fixtures/version-1", name);

    public static Plan Plan(string text, string file = "plan.yaml") => PlanFile.From(Document.Parse(text, file));

    public static Kit Kit(string text) =>
        KitFile.Read(Document.Parse(text, "kit.yaml"), new ModelFolder("", new MeasurementFile()), "test");

    public static RecipeBook Book(string text, string file = "recipes.yaml") =>
        RecipeFile.Read([Document.Parse(text, file)]);

    /// <summary>A room with a door in its west wall.</summary>
    public static Plan Room(string purpose, double width, double depth, string more = "")
    {
        const string Door = "openings: [{kind: door, from: [0, 0.3], to: [0, 1.2]}]";
        return Plan(Invariant($"rooms: [{{id: r, purpose: {purpose}, size: [{width}, {depth}], {Door}, {more}}}]"));
    }

    /// <summary>A room of the blocks, squared up, by some rules.</summary>
    public static Scene Furnish(
        string rules,
        Plan plan = null,
        long seed = 1,
        string props = "",
        string more = "",
        FurnishOptions options = null
    ) => Furnisher(rules, props, more, options).Furnish(plan ?? Room("test", 6, 5), seed);

    public static Furnisher Furnisher(
        string rules,
        string props = "",
        string more = "",
        FurnishOptions options = null
    ) =>
        new(
            Kit(Blocks + props),
            Book($"test: {{full: 1, place: [{rules}]}}\n{more}"),
            options ?? new() { Disorder = 0, Explain = true }
        );

    public static Item[] Tagged(this Scene scene, string tag) =>
        [.. scene.Items.Where(item => item.Prop.TagWords.Contains(tag))];

    /// <summary>The names of a scene's props, in the order of placing.</summary>
    public static string Names(this Scene scene) => string.Join(" ", scene.Items.Select(item => item.Prop.Name));

    public static Omission[] Unmet(this Scene scene) => [.. scene.Rooms.SelectMany(room => room.Unmet)];

    /// <summary>The least distance between two items, on the plan.</summary>
    public static double GapTo(this Item item, Item other) => Oracle.Footprint(item).Distance(Oracle.Footprint(other));

    /// <summary>The same rules, with each of the first few seeds.</summary>
    public static Scene[] Several(string rules, int seeds = 12, Plan plan = null, string props = "", string more = "")
    {
        Furnisher furnisher = Furnisher(rules, props, more);
        return [.. Seeds(seeds).Select(seed => furnisher.Furnish(plan ?? Room("test", 6, 5), seed))];
    }

    public static Item One(this Scene scene, string tag) => Assert.Single(scene.Tagged(tag));

    public static Vec2 Middle(this Item item) => item.ToWorld(default).Flat;

    public static Vec2 Forward(this Item item) => item.Attitude.Rotate(new Vec3(0, 0, 1)).Flat;

    /// <summary>Where one item's middle is in another's frame.</summary>
    public static Vec2 From(this Item item, Item other) => (item.Middle() - other.Middle()).Unturned(other.Forward());

    public static string Json(this Scene scene) => Formats.SceneJson.SceneWriter.Write(scene);

    /// <summary>The scene as it comes back from its file.</summary>
    public static Scene Reread(this Scene scene) =>
        Formats.SceneJson.SceneReader.Read(Document.Parse(scene.Json(), "scene.json"));

    public static string Error(Action action) => Assert.Throws<DecorumException>(action).Message;

    public static IEnumerable<long> Seeds(int count) => Enumerable.Range(1, count).Select(seed => (long)seed);
}
