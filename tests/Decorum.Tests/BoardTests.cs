using CsCheck;

namespace Decorum.Tests;

public class BoardTests
{
    sealed record Seed(int Value);

    sealed record Twig(int Value);

    sealed record Sum(int Value);

    sealed record Spot(double X, int Value) : IPlaced
    {
        public Rect Area => Rect.Around(new Vec2(X, 0), 1);
    }

    static int Runs(Board board, string module) =>
        board.Scheduler.Runners.Single(runner => runner.Module.Name == module).Runs;

    static readonly Module Doubler = Module.Converter<Seed, Twig>("double", (seed, _) => new Twig(seed.Value * 2));
    static readonly Module Adder = Module.Collector<Twig, Sum>("sum", (twigs, _) =>
        new Sum(twigs.Sum(twig => twig.Value))
    );

    [Fact]
    public void The_five_patterns_work_together_in_whatever_order_they_are_listed()
    {
        var board = new Board([
            Adder,
            Module.Modifier<Twig>("add one", (twig, _) => new Twig(twig.Value + 1)),
            Module.Constraint<Twig>("small", (twig, _) => twig.Value < 4),
            Module.Distributor<Spot, Seed>("count", (spot, _) =>
                Enumerable.Range(0, spot.Value).Select(i => ($"{i}", new Seed(i)))
            ),
            Doubler,
        ]);
        board.Put("a", new Spot(0, 3));
        board.Settle();
        // Seeds 0, 1 and 2 make twigs 1, 3 and 5, of which the last is too large.
        Assert.Equal(new Sum(1 + 3), board.Find<Sum>("sum"));
        Assert.Null(board.Find<Twig>("a/2"));
        board.Remove<Spot>("a");
        Assert.Contains(new Change("sum", new Sum(4), new Sum(0)), board.Settle());
        Assert.Empty(board.All<Seed>());
    }

    [Fact]
    public void A_delete_cancels_a_waiting_add_and_a_modify_folds_into_one()
    {
        var board = new Board([Doubler]);
        board.Put("a", new Seed(1));
        board.Put("a", new Seed(2));
        board.Put("b", new Seed(3));
        board.Remove<Seed>("b");
        Assert.Equal([new("a", null, new Seed(2)), new Change("a", null, new Twig(4))], board.Settle());
        Assert.Contains("double\\n1 runs, 2 merged", board.ToDot());
    }

    [Fact]
    public void A_module_waits_for_all_that_it_depends_on_and_an_equal_result_stops_there()
    {
        var board = new Board([Adder, Module.Converter<Seed, Twig>("halve", (seed, _) => new Twig(seed.Value / 2))]);
        board.Put("a", new Seed(2));
        board.Settle();
        int before = Runs(board, "sum");
        board.Put("a", new Seed(3));
        board.Settle();
        Assert.Equal(before, Runs(board, "sum"));
        board.Put("b", new Seed(4));
        board.Put("t", new Twig(7));
        board.Settle();
        Assert.Equal((before + 1, 1 + 2 + 7), (Runs(board, "sum"), board.Find<Sum>("sum").Value));
    }

    [Fact]
    public void Only_changes_within_a_querys_area_and_filter_run_it_again()
    {
        var board = new Board([
            Module.Converter<Seed, Sum>("near", (seed, work) =>
                new Sum(work.Within<Spot>(Rect.Around(new Vec2(seed.Value, 0), 5), spot => spot.Value > 0).Count)
            ),
        ]);
        board.Put("here", new Seed(0));
        board.Put("there", new Seed(100));
        board.Settle();
        board.Put("a", new Spot(3, 1));
        board.Put("b", new Spot(100, -1));
        board.Settle();
        Assert.Equal((3, 1, 0), (Runs(board, "near"), board.Find<Sum>("here").Value, board.Find<Sum>("there").Value));
    }

    [Fact]
    public void Ancestors_and_children_are_found_and_followed()
    {
        var board = new Board([
            Module.Distributor<Spot, Seed>("seeds", (spot, _) =>
                Enumerable.Range(0, spot.Value).Select(i => ($"{i}", new Seed(i)))
            ),
            Module.Converter<Seed, Twig>("where", (_, work) => new Twig((int)work.Ancestor<Spot>().X)),
            Module.Converter<Spot, Sum>("brood", (_, work) => new Sum(work.Children<Seed>().Count)),
        ]);
        board.Put("a", new Spot(5, 2));
        board.Put("b", new Spot(6, 1));
        board.Settle();
        board.Put("a", new Spot(9, 3));
        board.Settle();
        Assert.Equal(
            (9, 3, 1),
            (board.Find<Twig>("a/0").Value, board.Find<Sum>("a").Value, board.Find<Sum>("b").Value)
        );
    }

    /// <summary>Each seed makes a twig of one less, and each twig above 0 a seed of its own value.</summary>
    static Module[] Countdown(int step) =>
        [
            Module.For<Seed>("down", (seed, work) => work.Make($"{seed.Value - step}", new Twig(seed.Value - step))),
            Module.Converter<Twig, Seed>("again", (twig, _) => twig.Value > 0 ? new Seed(twig.Value) : null),
            Adder,
        ];

    [Fact]
    public void A_cycle_runs_to_its_fixed_point_and_does_not_keep_itself_alive()
    {
        var board = new Board(Countdown(1));
        board.Put("first", new Seed(5));
        board.Settle();
        Assert.Equal(4 + 3 + 2 + 1, board.Find<Sum>("sum").Value);
        var steady = new Board(Countdown(0));
        steady.Put("first", new Seed(5));
        steady.Settle();
        steady.Remove<Seed>("first");
        steady.Settle();
        Assert.Empty(steady.All<Twig>());
    }

    [Fact]
    public void A_cycle_that_never_rests_is_named()
    {
        var board = new Board(Countdown(-1));
        board.Put("first", new Seed(1));
        Assert.Contains("down > again > down", Sample.Error(() => board.Settle()));
    }

    [Fact]
    public void Any_series_of_edits_leaves_what_a_new_board_holds_cycles_included() => Gen.Int.Check(150, seed =>
        {
            var random = new Random(seed);
            Module shade = Module.Modifier<Twig>("shade", (twig, work) =>
                new Twig(twig.Value - work.Within<Spot>(Rect.Around(new Vec2(twig.Value, 0), 1)).Count)
            );
            Module evenOut = Module.Constraint<Seed>("even out", (value, work) =>
                work.Find<Spot>("0")?.Value != value.Value
            );
            Module[] modules = [.. Countdown(2).Concat([shade, evenOut]).OrderBy(_ => random.Next())];
            var edited = new Board(modules, threads: 2, indexCell: 3);
            // The last edit of each input is all that a new board needs.
            Dictionary<string, Action<Board>> inputs = [];
            for (int step = 0; step < 20; step++)
            {
                var (input, edit) = RandomEdit(random);
                inputs[input] = edit;
                edit(edited);
                if (random.Next(2) == 0)
                    continue;
                var fresh = new Board(modules);
                foreach (Action<Board> last in inputs.Values)
                    last(fresh);
                edited.Settle();
                fresh.Settle();
                Assert.Equal(Contents(fresh), Contents(edited));
            }
        });

    static object[] Contents(Board board) => [.. board.All<Seed>(), .. board.All<Twig>(), .. board.All<Sum>()];

    static (string Input, Action<Board> Edit) RandomEdit(Random random)
    {
        string id = $"{random.Next(4)}";
        int value = random.Next(12);
        int x = random.Next(12);
        return random.Next(4) switch
        {
            0 => ($"seed {id}", board => board.Put(id, new Seed(value))),
            1 => ($"seed {id}", board => board.Remove<Seed>(id)),
            2 => ($"spot {id}", board => board.Put(id, new Spot(x, value))),
            _ => ($"spot {id}", board => board.Remove<Spot>(id)),
        };
    }
}
