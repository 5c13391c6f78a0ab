namespace Decorum.Studio;

/// <summary>The kits and recipes of the last few requests, kept so that turning a dial reads no file again.</summary>
internal sealed class Workbench(IReadOnlyList<string> packs)
{
    readonly Recent<Kit> kits = new();
    readonly Recent<RecipeBook> books = new();
    readonly Recent<Furnisher> furnishers = new();

    /// <summary>The kits that are no file of the project: the starter kit, and the packs that the command line named.</summary>
    public IReadOnlyList<string> Shipped { get; } = ["starter", .. packs];

    public static string Stamp(string file) => $"{file}\n{((ProjectFileGate)Files.Gate.Value!).Stamp(file)}\n";

    public Kit Kit(IReadOnlyList<string> names) => kits.Get(Stamp(names), () => names.Count > 1
                ? Decorum.Kits.Kit.Combine([.. names.Distinct().Select(name => Kit([name]))])
            : names.Count == 0 || Shipped.Contains(names[0]) ? KitFile.Open(names)
            : KitFile.Read(names[0]));

    public RecipeBook Book(ViewRequest ask) => books.Get(Stamp(ask.Recipes), () => RecipeFile.Read(ask.Recipes));

    /// <summary>Stands for the kits and the recipes of a request.</summary>
    public string Stamp(ViewRequest ask) => Stamp(ask.Kits) + "\n" + Stamp(ask.Recipes);

    /// <summary>The scene that the command line makes from the same files and options.</summary>
    public Scene Furnish(ViewRequest ask, Plan plan, Action<Space, Recipe>? inspect = null) =>
        new Furnisher(
            furnishers.Get(Stamp(ask), () => new Furnisher(Kit(ask.Kits), Book(ask))),
            new FurnishOptions
            {
                Purpose = ask.Purpose,
                Clutter = ask.Clutter,
                Disorder = ask.Disorder,
                Explain = true,
                Inspect = inspect,
            }
        ).Furnish(plan, ask.Seed);

    string Stamp(IEnumerable<string> names) =>
        string.Concat(names.Select(name => Shipped.Contains(name) ? name : Stamp(name)));
}

/// <summary>The values that were asked for last.</summary>
internal sealed class Recent<T>
{
    const int Most = 12;
    readonly OrderedDictionary<string, T> kept = [];

    public T Get(string key, Func<T> make)
    {
        T value = kept.Remove(key, out T? known) ? known : make();
        kept[key] = value;
        if (kept.Count > Most)
            kept.RemoveAt(0);
        return value;
    }
}
