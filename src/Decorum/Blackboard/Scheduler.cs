using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Decorum.Blackboard;

/// <summary>
/// Runs the waiting activations of the earliest module in the condensed graph. They all read the same frozen board, and
/// are taken in by order of id, so threads change nothing.
/// </summary>
internal sealed class Scheduler(Board board, Runner[] runners, int threads)
{
    const int MostRounds = 1_000,
        MostRunsInCycle = 500_000;
    List<(Runner[] Members, bool Cyclic)>? order;

    /// <summary>For each cycle, its <see cref="Stirrings"/> when it came to rest. One that has lost an input may hold itself up with nothing waiting.</summary>
    readonly Dictionary<Runner, long> rested = [];

    public Runner[] Runners { get; } = runners;

    /// <summary>All the time spent settling, that of the modules included.</summary>
    public TimeSpan Time { get; private set; }

    public void Run()
    {
        var clock = Stopwatch.StartNew();
        while (
            (order ??= ModuleGraph.Condense(Runners)).Find(group =>
                Array.Exists(group.Members, IsWaiting)
                || (group.Cyclic && rested.GetValueOrDefault(group.Members[0], -1) != Stirrings(group.Members))
            )
                is ({ } members, var cyclic)
        )
        {
            if (cyclic)
                RunCycle(members);
            else
                Run(members[0]);
        }
        Time += clock.Elapsed;
    }

    long Stirrings(Runner[] members) =>
        members.Sum(runner => runner.Makes.Append(runner.Module.Input).Sum(type => board.TableOf(type).Stirrings));

    static bool IsWaiting(Runner runner) => runner.Queue.Exists(activation => activation.Waiting);

    /// <summary>A cycle may have several resting states. It always starts from nothing, so that history cannot choose among them.</summary>
    void RunCycle(Runner[] members)
    {
        foreach (Runner runner in members)
            runner.Activations.Values.ToList().ForEach(activation => board.Retire(runner, activation.Input));
        foreach (Runner runner in members)
        {
            foreach (
                Fact input in board
                    .TableOf(runner.Module.Input)
                    .Facts.Values.Where(fact => InputOf(runner, fact) is not null)
            )
                Board.Wake(runner, input);
        }
        for (
            int round = 0, start = members.Sum(runner => runner.Runs + runner.Activations.Count);
            Array.Exists(members, IsWaiting);
            round++
        )
        {
            if (round == MostRounds || members.Sum(runner => runner.Runs) - start > MostRunsInCycle)
                throw new DecorumException(
                    Invariant(
                        $"the modules {string.Join(" > ", members.Append(members[0]).Select(runner => runner.Module.Name))} were still changing each other's work after {round} rounds. Make one of them stop once its result is good enough."
                    )
                );
            Array.ForEach(members, Run);
            // A new dependency may have made the cycle larger, so it starts again.
            if (order is null)
                return;
        }
        rested[members[0]] = Stirrings(members);
    }

    static object? InputOf(Runner runner, Fact fact) => runner.Module.Revises ? fact.Stages[runner.Stage] : fact.Value;

    void Run(Runner runner)
    {
        Activation[] batch =
        [
            .. runner
                .Queue.Where(activation => activation.Waiting)
                .OrderBy(activation => activation.Input.Id, StringComparer.Ordinal),
        ];
        Work[] works = Array.ConvertAll(batch, activation => new Work(board, activation.Input));
        var errors = new ExceptionDispatchInfo?[batch.Length];
        var clock = Stopwatch.StartNew();
        if (threads == 1 || batch.Length < 2)
        {
            for (int i = 0; i < batch.Length; i++)
                Perform(i);
        }
        else
        {
            Parallel.For(0, batch.Length, new ParallelOptions { MaxDegreeOfParallelism = threads }, Perform);
        }
        (runner.Time, runner.Runs) = (runner.Time + clock.Elapsed, runner.Runs + batch.Length);
        // After an error the batch is still waiting, so the board can be mended and settled again.
        Array.Find(errors, error => error is not null)?.Throw();

        runner.Queue.Clear();
        int known = runner.Reads.Count + runner.Makes.Count;
        // All listen before any is taken in, or one would miss what an earlier one of the batch has made.
        for (int i = 0; i < batch.Length; i++)
        {
            batch[i].Waiting = false;
            board.Listen(batch[i], works[i]);
            works[i].Reads.ForEach(watch => runner.Reads.Add(watch.Type));
            works[i].Made.ForEach(made => runner.Makes.Add(made.Type));
        }
        for (int i = 0; i < batch.Length; i++)
        {
            if (runner.Activations.GetValueOrDefault(batch[i].Input.Id) == batch[i])
                board.Commit(batch[i], works[i]);
        }
        if (runner.Reads.Count + runner.Makes.Count > known)
        {
            order = null;
            rested.Clear();
        }

        void Perform(int i)
        {
            try
            {
                runner.Module.Run(InputOf(runner, batch[i].Input)!, works[i]);
            }
            catch (Exception error)
            {
                errors[i] = ExceptionDispatchInfo.Capture(error);
            }
        }
    }
}
