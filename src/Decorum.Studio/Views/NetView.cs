namespace Decorum.Studio.Views;

/// <summary>A net as a graph, and its runs: those of the open plan, and then those in test rooms.</summary>
internal sealed class NetView(Workbench bench, RoomsView rooms)
{
    public object Show(ViewRequest ask)
    {
        Net net = bench.Book(ask).NetNamed(ask.Net);
        Node rigs = Document.Parse(
            System
                .Text.Encoding.UTF8.GetString(Embedded.Find("rigs.yaml")!)
                .Replace("NET}", JsonText.Quote(net.Name) + "}"),
            "rigs.yaml"
        );
        var tester = new Furnisher(bench.Kit(ask.Kits), RecipeFile.Read([.. ask.Recipes.Select(Document.Read), rigs]));
        var trials = new Plan([
            .. rigs.Without("fills")
                .Entries.Select(
                    (rig, i) =>
                        new Room(
                            rig.Key,
                            rig.Key,
                            Rings.Rectangle(
                                new Vec2(10 * i, 0),
                                new Vec2(10 * i, 0) + (i == 0 ? new Vec2(7, 8) : new Vec2(4, 3.6))
                            )
                        )
                ),
        ]);
        return new
        {
            Places = net.Places.Select(place => place.Name),
            Transitions = net.Transitions.Select(step => new { step.Name, step.Chance }),
            Arcs = Formats.Recipes.NetGraph.Arcs(net),
            Stages = new[]
            {
                ask.File == "" ? null : InPlan(),
                Stage(net, inspect =>
                    new Furnisher(tester, new FurnishOptions { Explain = true, Inspect = inspect }).Furnish(
                        trials,
                        ask.Seed
                    )
                ),
            }.OfType<object>(),
        };

        // The Rooms view says what is wrong with the plan. The test rooms do not need it.
        object? InPlan()
        {
            try
            {
                return Stage(net, inspect => bench.Furnish(ask, PlanFile.Read(ask.File), inspect));
            }
            catch (DecorumException)
            {
                return null;
            }
        }
    }

    object? Stage(Net net, Func<Action<Space, Recipe>, Scene> furnish)
    {
        var (scene, traces) = rooms.Describe(furnish);
        var runs = traces
            .SelectMany(room =>
                room.Value.Runs.Where(run => run.Net == net.Name)
                    .Select(run => new
                    {
                        Room = room.Key,
                        On = run.Owner < 0 ? room.Key : room.Value.Ids[run.Owner],
                        run.Firings,
                    })
            )
            .OrderByDescending(run => run.Firings[^1].Items - run.Firings[0].Items)
            .ToArray();
        return runs.Length == 0 ? null : new { Scene = scene, Runs = runs };
    }
}
