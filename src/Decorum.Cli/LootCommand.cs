namespace Decorum.Cli;

internal static class LootCommand
{
    public static Command Create(Terminal terminal)
    {
        var usual = new LootRequest();
        var level = new Argument<string>("LEVEL")
        {
            Description = "A GeoJSON polygon, a Moving AI map, any plan, or a scene.json.",
        };
        var folder = new Option<string>("--out")
        {
            Required = true,
            HelpName = "DIR",
            Description = "Where to write loot.json and loot.svg.",
        };
        var from = new Option<string[]>("--from")
        {
            HelpName = "X,Z",
            Description = "An entrance. May be given again.",
        };
        var to = new Option<string[]>("--to") { HelpName = "X,Z", Description = "An exit. May be given again." };
        var shared = new Option<int?>("--shared")
        {
            HelpName = "N",
            Description =
                "Items that every path sees. With no count given, there is one of each kind that can be placed.",
        };
        var unique = new Option<int?>("--unique")
        {
            HelpName = "N",
            Description = "Items for each path that no other sees.",
        };
        var unseen = new Option<int?>("--unseen") { HelpName = "N", Description = "Items that no path sees." };
        Option<double> overlap = Number(
                "--overlap",
                "RATIO",
                usual.Overlap,
                "The share of the other paths that may see a unique item."
            ),
            fov = Number("--fov", "DEGREES", usual.Fov, "The whole angle of the view."),
            range = Number("--range", "METRES", usual.Range, "How far players see."),
            radius = Number("--radius", "METRES", usual.CharacterRadius, "Of the character."),
            area = Number("--min-area", "M2", usual.MinArea, "Smaller regions get no item."),
            spacing = Number("--spacing", "METRES", usual.Spacing, "The least distance between items.");
        var paths = new Option<int?>("--paths")
        {
            HelpName = "N",
            Description = "The most paths. By default all if there are up to 12, and otherwise 8.",
        };
        var roadmap = new Option<string>("--roadmap")
        {
            HelpName = "FILE",
            Description = "Your own lines for paths to follow.",
        };
        var traces = new Option<string>("--traces")
        {
            HelpName = "FILE",
            Description = "Player traces, as CSV or JSON, to take paths from.",
        };
        var simulate = new Option<int>("--simulate")
        {
            HelpName = "N",
            Description = "Take paths from this many simulated players.",
        };
        var anyRegion = new Option<bool>("--any-region")
        {
            Description = "Pick regions at random, not the largest first.",
        };
        var floor = new Option<double?>("--floor")
        {
            HelpName = "METRES",
            Description = "The height of the storey; by default the lowest.",
        };
        Option<string[]> kits = CommandLine.Kits();
        var what = new Option<string>("--what")
        {
            HelpName = "QUERY",
            Description = "The props for loot in a furnished scene.",
        };
        var seed = new Option<long>("--seed") { HelpName = "N", Description = "The same seed gives the same loot." };
        var command = new Command(
            "loot",
            "Places loot by what players will see. Example: decorum loot ruin.geojson --from 3,20 --to 57,20 --shared 1 --unique 1 --out out"
        )
        {
            level,
            folder,
            from,
            to,
            shared,
            unique,
            unseen,
            overlap,
            fov,
            range,
            radius,
            area,
            spacing,
            paths,
            roadmap,
            traces,
            simulate,
            anyRegion,
            floor,
            kits,
            what,
            seed,
        };
        command.SetAction(given =>
        {
            int unasked = (given.GetValue(shared) ?? given.GetValue(unique) ?? given.GetValue(unseen)) is null ? 1 : 0;
            Level ground = LootFile.ReadLevel(given.GetRequiredValue(level), given.GetValue(floor));
            LootLayout layout = LootPlacer.Place(
                ground,
                new LootRequest
                {
                    From = [.. (given.GetValue(from) ?? []).Select(text => CommandLine.Point("--from", text))],
                    To = [.. (given.GetValue(to) ?? []).Select(text => CommandLine.Point("--to", text))],
                    Roadmap = given.GetValue(roadmap) is { } lines ? LootFile.ReadLines(lines) : [],
                    Traces = given.GetValue(traces) is { } played ? LootFile.ReadLines(played) : [],
                    Simulate = given.GetValue(simulate),
                    Paths = given.GetValue(paths),
                    Shared = given.GetValue(shared) ?? unasked,
                    Unique = given.GetValue(unique) ?? unasked,
                    Unseen = given.GetValue(unseen) ?? unasked,
                    Overlap = given.GetValue(overlap),
                    Fov = given.GetValue(fov),
                    Range = given.GetValue(range),
                    CharacterRadius = given.GetValue(radius),
                    MinArea = given.GetValue(area),
                    Spacing = given.GetValue(spacing),
                    LargestFirst = !given.GetValue(anyRegion),
                    Kit = ground.Scene is null ? null : KitFile.Open(given.GetValue(kits) ?? []),
                    What = given.GetValue(what),
                    Threads = Environment.ProcessorCount,
                },
                given.GetValue(seed)
            );
            LootFile.Write(layout, given.GetRequiredValue(folder));
            terminal.Out.WriteLine(
                $"{Progress.Count(layout.Paths.Count, "path")} ({layout.Note}) and {Progress.Count(layout.Items.Count, "item")} written to {given.GetValue(folder)}"
            );
            foreach (LootItem item in layout.Items.Where(item => item.SeenByPlayers is not null))
                terminal.Out.WriteLine(
                    Invariant($"{item.Id}: {item.SeenByPlayers * 100:0}% of the players would have seen it")
                );
            foreach (string unmet in layout.Unmet)
                terminal.Error.WriteLine(unmet);
            return layout.Unmet.Count > 0 && unasked == 0 ? CommandLine.Unmet : CommandLine.Done;
        });
        return command;
    }

    static Option<double> Number(string name, string unit, double usual, string description) =>
        new(name)
        {
            HelpName = unit,
            Description = description,
            DefaultValueFactory = _ => usual,
        };
}
