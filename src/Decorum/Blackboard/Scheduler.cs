using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Decorum.Blackboard;

/// <summary>
/// Runs the waiting activations of the earliest module in the condensed graph. They all read the same frozen board, and
/// are taken in by order of id, so threads change nothing.
/// </summary>
internal sealed class Scheduler(Board board, Runner[] runners, int threads)
{
    /// <summary>A cycle that is still changing after this many rounds is taken to be endless.</summary>
    const int MostRounds = 1_000;

    /// <summary>Stops a cycle that multiplies its objects, which would fill memory before its rounds ran out.</summary>
    const int MostRunsInCycle = 500_000;

    /// <summary>For each cycle, by its first member, its <see cref="VersionOf"/> when it came to rest.</summary>
    readonly Dictionary<Runner, long> versionsAtRest = [];

    /// <summary>The groups in the order in which they run. Null when a new dependency has made it stale.</summary>
    List<ModuleGroup>? order;

    public Runner[] Runners { get; } = runners;

    /// <summary>All the time spent settling, that of the modules included.</summary>
    public TimeSpan Time { get; private set; }

    public void RunUntilSettled()
    {
        var clock = Stopwatch.StartNew();
        while (NextGroup() is { } group)
        {
            if (group.IsCycle)
                RunCycle(group.Members);
            else
                RunBatch(group.Members[0]);
        }
        Time += clock.Elapsed;
    }

    ModuleGroup? NextGroup()
    {
        order ??= ModuleGraph.Condense(Runners);
        return order.Find(NeedsRunning);
    }

    bool NeedsRunning(ModuleGroup group)
    {
        if (AnyWaiting(group.Members))
            return true;
        if (!group.IsCycle)
            return false;

        // A cycle that has lost an input may hold itself up with nothing waiting, so any change to its types counts.
        bool hasRested = versionsAtRest.TryGetValue(group.Members[0], out long version);
        return !hasRested || version != VersionOf(group.Members);
    }

    static bool AnyWaiting(Runner[] members) => Array.Exists(members, runner => runner.IsWaiting);

    /// <summary>A number that grows whenever anything that a cycle takes or makes is made or taken back.</summary>
    long VersionOf(Runner[] cycle)
    {
        IEnumerable<Type> types = cycle.SelectMany(runner => runner.Makes.Append(runner.Module.Input));
        return types.Sum(type => board.TableOf(type).Version);
    }

    /// <summary>Runs each member in turn, round after round, until none is waiting.</summary>
    void RunCycle(Runner[] cycle)
    {
        Restart(cycle);
        // The first run on each input does not count towards the limit.
        int freeRuns = cycle.Sum(runner => runner.Runs + runner.Activations.Count);
        for (int round = 0; AnyWaiting(cycle); round++)
        {
            int runs = cycle.Sum(runner => runner.Runs) - freeRuns;
            if (round == MostRounds || runs > MostRunsInCycle)
                throw EndlessCycle(cycle, round);
            foreach (Runner runner in cycle)
                RunBatch(runner);

            // A new dependency may have made the cycle larger, so it starts again.
            if (order is null)
                return;
        }
        versionsAtRest[cycle[0]] = VersionOf(cycle);
    }

    /// <summary>
    /// Undoes all of a cycle's work, and wakes it on the inputs that are left. A cycle may have several resting states.
    /// It always starts from nothing, so that history cannot choose among them.
    /// </summary>
    void Restart(Runner[] cycle)
    {
        foreach (Runner runner in cycle)
        {
            foreach (Activation activation in runner.Activations.Values.ToList())
                board.Retire(runner, activation.Input);
        }
        foreach (Runner runner in cycle)
        {
            foreach (Fact fact in board.TableOf(runner.Module.Input).Facts.Values)
            {
                if (runner.InputFrom(fact) is not null)
                    runner.Wake(fact);
            }
        }
    }

    static DecorumException EndlessCycle(Runner[] cycle, int rounds)
    {
        string names = string.Join(" > ", cycle.Append(cycle[0]).Select(runner => runner.Module.Name));
        return new DecorumException(
            Invariant($"the modules {names} were still changing each other's work after {rounds} rounds. ")
                + "Make one of them stop once its result is good enough."
        );
    }

    /// <summary>Runs a module on all the inputs that are waiting for it.</summary>
    void RunBatch(Runner runner)
    {
        IEnumerable<Activation> waiting = runner.Queue.Where(activation => activation.Waiting);
        Activation[] batch = [.. waiting.OrderBy(activation => activation.Input.Id, StringComparer.Ordinal)];
        // After an error the batch is still waiting, so the board can be mended and settled again.
        Work[] works = Perform(runner, batch);
        runner.Queue.Clear();
        Commit(runner, batch, works);
    }

    /// <summary>Changes nothing on the board. If any runs fail, it throws the error of the first in order.</summary>
    Work[] Perform(Runner runner, Activation[] batch)
    {
        Work[] works = Array.ConvertAll(batch, activation => new Work(board, activation.Input));
        var errors = new ExceptionDispatchInfo?[batch.Length];
        var clock = Stopwatch.StartNew();
        if (threads == 1 || batch.Length < 2)
        {
            for (int i = 0; i < batch.Length; i++)
                PerformOne(i);
        }
        else
        {
            Parallel.For(0, batch.Length, new ParallelOptions { MaxDegreeOfParallelism = threads }, PerformOne);
        }
        runner.Time += clock.Elapsed;
        runner.Runs += batch.Length;
        Array.Find(errors, error => error is not null)?.Throw();
        return works;

        void PerformOne(int i)
        {
            try
            {
                runner.Module.Run(runner.InputFrom(batch[i].Input)!, works[i]);
            }
            catch (Exception error)
            {
                errors[i] = ExceptionDispatchInfo.Capture(error);
            }
        }
    }

    void Commit(Runner runner, Activation[] batch, Work[] works)
    {
        // All reads go in before any output, or a run would miss what an earlier one of the batch has made.
        bool hasNewDependency = false;
        for (int i = 0; i < batch.Length; i++)
        {
            batch[i].Waiting = false;
            board.CommitReads(batch[i], works[i]);
            hasNewDependency |= runner.LearnDependencies(works[i]);
        }
        for (int i = 0; i < batch.Length; i++)
        {
            // The output of an earlier run may have taken this one's input away.
            bool isRetired = runner.Activations.GetValueOrDefault(batch[i].Input.Id) != batch[i];
            if (!isRetired)
                board.CommitOutputs(batch[i], works[i]);
        }
        if (hasNewDependency)
        {
            order = null;
            versionsAtRest.Clear();
        }
    }
}
