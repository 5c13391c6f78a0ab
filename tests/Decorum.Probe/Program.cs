var furnisher = new Furnisher(Starter.Kit, Starter.Recipes, new FurnishOptions { Purpose = "dungeon" });
if (args is ["save-for-ever", var path])
{
    // Each save is marked with its number, and is announced once it is safe.
    var save = new SaveGame();
    for (int number = 1; ; number++)
    {
        save.Time = number;
        save.GameData = new string((char)('a' + number % 26), 2_000_000);
        SaveFile.Write(save, path);
        Console.WriteLine(number);
    }
}

string examples = args[0];
string folder = args[1];
foreach (string plan in new[] { "flat.yaml", "parlour.yaml", "inn.tmx", "keep.tmx", "greybox.obj" })
{
    for (int seed = 0; seed < 4; seed++)
        SceneFile.WriteJson(
            furnisher.Furnish(PlanFile.Read(Path.Combine(examples, plan)) with { Disorder = seed / 3.0 }, seed),
            Path.Combine(folder, $"{plan}-{seed}.json")
        );
}
var world = new World(
    WorldFile.Read(Path.Combine(examples, "valley.yaml")),
    Starter.Kit,
    Starter.Recipes,
    5,
    new WorldOptions { Threads = 2, Furnish = true }
);
SceneFile.WriteJson(world.ToScene(), Path.Combine(folder, "valley.json"));
LootFile.WriteJson(
    LootPlacer.Place(
        Level.Of(PlanFile.Read(Path.Combine(examples, "keep.tmx"))),
        new LootRequest
        {
            From = [new(0.6, 16.2)],
            To = [new(32, 15)],
            Shared = 2,
            Unseen = 4,
        }
    ),
    Path.Combine(folder, "loot.json")
);
using var streamer = new Streamer(furnisher, 1, null, new StreamOptions { FurnitureRange = 50 });
streamer.Add(Streamable.Of(PlanFile.Read(Path.Combine(examples, "parlour.yaml"))));
streamer.Update([default], TimeSpan.MaxValue);
SaveFile.Write(streamer.Save, Path.Combine(folder, "game.save"));
