using System.Text;
using Decorum.Formats.Recipes;

namespace Decorum.Studio.Views;

/// <summary>A net as a graph, and its runs: those of the open plan, and then those in test rooms.</summary>
internal sealed class NetView(Workbench bench, MeshStore store)
{
    /// <summary>Metres from one test room's corner to the next, which keeps them apart.</summary>
    const int TestRoomPitch = 10;

    /// <summary>The first test room is the net's alone, and has space for a whole layout.</summary>
    static readonly Vec2 LargeTestRoom = new(7, 8);

    /// <summary>The others hold some furniture for the net to work on.</summary>
    static readonly Vec2 SmallTestRoom = new(4, 3.6);

    public object Show(ViewRequest request)
    {
        Net net = bench.Book(request).NetNamed(request.Net);
        Node rigs = RigsFor(net);
        Kit kit = bench.Kit(request.Kits);
        RecipeBook withRigs = RecipeFile.Read([.. request.Recipes.Select(Document.Read), rigs]);
        var tester = new Furnisher(kit, withRigs);

        object? inPlan = StageInPlan(net, request);
        object? inTestRooms = StageInTestRooms(net, tester, TestRooms(rigs), request.Seed);
        return new
        {
            Places = net.Places.Select(place => place.Name),
            Transitions = net.Transitions.Select(transition => new { transition.Name, transition.Chance }),
            Arcs = NetGraph.Arcs(net),
            Stages = new[] { inPlan, inTestRooms }.OfType<object>(),
        };
    }

    /// <summary>The recipes of the test rooms, each of which runs the net in another setting.</summary>
    static Node RigsFor(Net net)
    {
        string template = Encoding.UTF8.GetString(Embedded.Find("rigs.yaml")!);
        return Document.Parse(template.Replace("NET}", JsonText.Quote(net.Name) + "}"), "rigs.yaml");
    }

    /// <summary>A row of rooms, one for each rig.</summary>
    static Plan TestRooms(Node rigs)
    {
        List<Room> rooms = [];
        foreach (var rig in rigs.Without("fills").Entries)
        {
            var corner = new Vec2(TestRoomPitch * rooms.Count, 0);
            Vec2 size = rooms.Count == 0 ? LargeTestRoom : SmallTestRoom;
            rooms.Add(new Room(rig.Key, rig.Key, Rings.Rectangle(corner, corner + size)));
        }
        return new Plan(rooms);
    }

    object? StageInPlan(Net net, ViewRequest request)
    {
        if (request.File == "")
            return null;
        try
        {
            Plan plan = bench.Plan(request.File);
            return Stage(
                net,
                TracedScene.Record(inspect => bench.FurnisherFor(request, inspect).Furnish(plan, request.Seed))
            );
        }
        catch (DecorumException)
        {
            // The Rooms view says what is wrong with the plan. The test rooms do not need it.
            return null;
        }
    }

    object? StageInTestRooms(Net net, Furnisher tester, Plan testRooms, long seed)
    {
        TracedScene traced = TracedScene.Record(inspect =>
        {
            var options = new FurnishOptions { Explain = true, Inspect = inspect };
            return new Furnisher(tester, options).Furnish(testRooms, seed);
        });
        return Stage(net, traced);
    }

    /// <summary>A scene with the net's runs in it, those that placed most first. Null if the net did not run.</summary>
    object? Stage(Net net, TracedScene traced)
    {
        object scene = traced.Describe(store);
        List<StagedRun> runs = [];
        foreach (var (roomId, trace) in traced.Traces)
        {
            foreach (NetRun run in trace.Runs.Where(run => run.Net == net.Name))
            {
                string on = run.Owner < 0 ? roomId : trace.Ids[run.Owner];
                runs.Add(new StagedRun(roomId, on, run.Firings));
            }
        }
        if (runs.Count == 0)
            return null;
        return new { Scene = scene, Runs = runs.OrderByDescending(ItemsPlaced).ToArray() };
    }

    static int ItemsPlaced(StagedRun run) => run.Firings[^1].Items - run.Firings[0].Items;

    /// <summary>One run of the net.</summary>
    /// <param name="Room">The id of its room.</param>
    /// <param name="On">The id of the item or room that it dressed.</param>
    /// <param name="Firings">Its states, from the start.</param>
    sealed record StagedRun(string Room, string On, List<Firing> Firings);
}
