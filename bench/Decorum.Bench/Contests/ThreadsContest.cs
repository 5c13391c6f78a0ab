using System.Collections.Concurrent;
using Decorum.Formats.SceneJson;

namespace Decorum.Bench;

/// <summary>The shared rooms on two threads, beside one.</summary>
internal static class ThreadsContest
{
    public static void Run(Contest contest)
    {
        Console.WriteLine("The same on two threads");
        var furnisher = new Furnisher(Starter.Kit, Starter.Recipes);
        double[] times = Clock.InTurns(9, () => Furnish(1, (_, _) => { }), () => Furnish(2, (_, _) => { }));
        contest.SameWork(
            Written(1).SequenceEqual(Written(2)),
            $"the same scenes, in {times[0]:0} ms and {times[1]:0} ms"
        );
        Contest.AtLeast("faster than one thread", times[0] / times[1], 1.8);

        void Furnish(int threads, Action<int, Scene> done) =>
            Parallel.ForEach(
                Partitioner.Create(Enumerable.Range(0, contest.Rooms.Length), EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = threads },
                i => done(i, furnisher.Furnish(contest.Rooms[i]))
            );

        string[] Written(int threads)
        {
            string[] scenes = new string[contest.Rooms.Length];
            Furnish(threads, (i, scene) => scenes[i] = SceneWriter.Write(scene));
            return scenes;
        }
    }
}
