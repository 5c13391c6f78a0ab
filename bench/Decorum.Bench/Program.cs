using Decorum;
using Decorum.Bench;
using Decorum.Formats.Documents;
using Decorum.Formats.Recipes;

(string Name, Action<Contest> Run)[] contests =
[
    ("rooms", RoomsContest.Run),
    ("threads", ThreadsContest.Run),
    ("scaling", ScalingContest.Run),
    ("sight", SightContest.Run),
    ("loot", LootContest.Run),
    ("scatter", ScatterContest.Run),
    ("process", ProcessContest.Run),
];
string[] names = [.. contests.Select(contest => contest.Name)];
try
{
    switch (args)
    {
        case ["peers", var shared, .. var chosen] when chosen.All(names.Contains):
            return Compete(shared, chosen);
        case ["import", var models]:
            ImportBench.Run(models);
            return 0;
        case ["loot", var level, var from, var to]:
            LootBench.Run(level, Point(from), Point(to));
            return 0;
        case ["world", var design]:
            WorldBench.Run(design);
            return 0;
        case ["mend"]:
            return MendBench.Run();
        case ["level"]:
            LevelBench.Run();
            return 0;
        case ["scan"]:
            ScanBench.Run();
            return 0;
        case ["walk"]:
            WalkBench.Run();
            return 0;
        default:
            Console.Error.WriteLine(
                $"usage: peers SHARED-DIR [{string.Join(" | ", names)}]... | import MODELS-DIR"
                    + " | loot LEVEL X,Z X,Z | world WORLD.yaml | level | mend | scan | walk"
            );
            return 2;
    }
}
catch (DecorumException error)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}

// With none chosen, every contest runs.
int Compete(string shared, string[] chosen)
{
    using var contest = new Contest(shared);
    foreach (var (name, run) in contests)
    {
        if (chosen.Length == 0 || chosen.Contains(name))
            run(contest);
    }
    return contest.Fair ? 0 : 1;
}

static Vec2 Point(string text) => Requests.Pair(new Node(default, text));
