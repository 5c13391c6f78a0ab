using Decorum.Formats.Batches;
using Decorum.Formats.Landscapes;
using Decorum.Formats.Reports;

namespace Decorum.Cli;

/// <summary><c>decorum world</c>: generates an outdoor world and writes it, in pieces if it is large.</summary>
internal sealed class WorldCommand(Terminal terminal)
{
    const string Description = "Generates an outdoor world. Example: decorum world valley.yaml --out out --seed 7";
    const double SquareMetresPerSquareKilometre = 1e6;

    readonly Argument<string> file = new("WORLD.yaml");
    readonly Option<string> folder = Options.OutFolder("Where to write.");
    readonly Option<long> seed = Options.Seed("world");
    readonly Option<string> format = new("--format")
    {
        HelpName = "LIST",
        DefaultValueFactory = _ => string.Join(",", WorldExport.Usual),
        Description = "Any of json, glb, png, and dot for the graph of modules.",
    };
    readonly Option<int> threads = Options.Threads();
    readonly Option<bool> furnish = new("--furnish") { Description = "Furnish the houses." };
    readonly Option<string[]> kits = Options.Kits();
    readonly Option<string[]> recipes = Options.Recipes();
    readonly Option<string> shard = new("--shard")
    {
        HelpName = "I/N",
        Description = "Write only the I-th of every N pieces of a large world, counting from 1.",
    };
    readonly Option<bool> resume = Options.Resume("pieces");

    public Command Create()
    {
        var command = new Command("world", Description)
        {
            file,
            folder,
            seed,
            format,
            threads,
            furnish,
            kits,
            recipes,
            shard,
            resume,
        };
        command.SetAction(Run);
        return command;
    }

    void Run(ParseResult given)
    {
        // Mistakes in the options are found before the long work starts.
        string[] formats = FormatList.Parse(given.GetRequiredValue(format), WorldExport.Formats);
        Shard share = Shard.Parse(given.GetValue(shard));
        var markers = new DoneMarkers(Options.Settings(given), given.GetValue(resume));

        World world = Generate(given, markers);

        string outFolder = given.GetRequiredValue(folder);
        var export = new WorldExport(world, outFolder, formats) { Shard = share, DoneMarkers = markers };
        export.Write(ShowProgress);
        terminal.Out.WriteLine($"{Summary(world)} written to {outFolder}");
    }

    World Generate(ParseResult given, DoneMarkers markers)
    {
        string path = given.GetRequiredValue(file);
        WorldDesign design = markers.Watch(() => WorldFile.Read(path));
        Kit kit = markers.Watch(() => KitFile.Open(given.GetAll(kits)));
        RecipeBook book = markers.Watch(() => RecipeFile.Read(given.GetAll(recipes)));
        terminal.Warn(new Typos(kit, book).InFiles(design.Wants));

        var options = new WorldOptions { Threads = given.GetValue(threads), Furnish = given.GetValue(furnish) };
        var world = new World(design, kit, book, given.GetValue(seed), options);
        terminal.Warn(world.Problems.Select(problem => $"{path}: {problem}"));
        return world;
    }

    void ShowProgress(int done, int pieces)
    {
        if (pieces == 1)
            return;
        string lineEnd = terminal.Live && done < pieces ? "\r" : Environment.NewLine;
        terminal.Error.Write(Invariant($"{done} of {pieces} pieces written{lineEnd}"));
    }

    static string Summary(World world)
    {
        double area = world.Design.Size.X * world.Design.Size.Z / SquareMetresPerSquareKilometre;
        string roads = Plural.Count(world.Board.All<Road>().Count, "road");
        string houses = Plural.Count(world.Board.All<House>().Count, "house");
        int plants = world.Board.All<Planting>().Sum(planting => planting.Count);
        return Invariant($"{area:0.##} km² with {roads}, {houses} and {plants} plants and rocks");
    }
}
