using Decorum;
using Decorum.Bench;

try
{
    switch (args)
    {
        case ["rooms", var plans]:
            RoomsBench.Run(plans);
            return 0;
        case ["import", var models]:
            ImportBench.Run(models);
            return 0;
        case ["loot", var level, var from, var to]:
            LootBench.Run(level, Point(from), Point(to));
            return 0;
        case ["world", var design]:
            WorldBench.Run(design);
            return 0;
        case ["walk"]:
            WalkBench.Run();
            return 0;
        default:
            Console.Error.WriteLine("usage: rooms PLANS | import MODELS-DIR | loot LEVEL X,Z X,Z | world WORLD.yaml | walk");
            return 2;
    }
}
catch (DecorumException error)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}

static Vec2 Point(string text) => Decorum.Formats.Recipes.Requests.Pair(new Decorum.Formats.Documents.Node(default, text));
