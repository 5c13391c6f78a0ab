using Decorum;
using Decorum.Bench;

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
try
{
    switch (args)
    {
        case ["peers", var shared, .. var chosen] when !chosen.Except(contests.Select(contest => contest.Name)).Any():
            using (var contest = new Contest(shared))
            {
                foreach (var (_, run) in contests.Where(entry => chosen.Length == 0 || chosen.Contains(entry.Name)))
                    run(contest);
                return contest.Fair ? 0 : 1;
            }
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
            Console.Error.WriteLine(
                $"usage: peers SHARED-DIR [{string.Join(" | ", contests.Select(contest => contest.Name))}]... | import MODELS-DIR | loot LEVEL X,Z X,Z | world WORLD.yaml | walk"
            );
            return 2;
    }
}
catch (DecorumException error)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}

static Vec2 Point(string text) =>
    Decorum.Formats.Recipes.Requests.Pair(new Decorum.Formats.Documents.Node(default, text));
