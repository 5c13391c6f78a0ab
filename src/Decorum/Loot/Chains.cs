namespace Decorum.Loot;

/// <summary>Finds chains of nodes between two nodes of a roadmap, none of which visits a node twice.</summary>
internal sealed class Chains
{
    /// <summary>A search that takes more steps than this has met more paths than anyone wants.</summary>
    const int Patience = 2_000_000;
    readonly List<(int To, double Length)>[] links;
    readonly int start,
        goal;
    readonly bool[] deadEnd;

    public Chains(Roadmap map, int start, int goal)
    {
        (links, this.start, this.goal, deadEnd) = (map.Links, start, goal, new bool[map.Links.Length]);
        int[] degrees = [.. links.Select(list => list.Count)];
        var leaves = new Stack<int>(Enumerable.Range(0, links.Length).Where(node => degrees[node] < 2));
        while (leaves.TryPop(out int leaf))
        {
            deadEnd[leaf] = leaf != start && leaf != goal;
            foreach (var (next, _) in links[leaf].Where(link => deadEnd[leaf] && --degrees[link.To] == 1))
                leaves.Push(next);
        }
    }

    /// <summary>Every chain, or null if there are more than some number.</summary>
    public List<List<int>>? All(int most)
    {
        var found = new List<List<int>>();
        bool[] closed = [.. deadEnd];
        List<int> chain = [start],
            tried = [0];
        closed[start] = true;
        for (int steps = 0; chain.Count > 0; steps++)
        {
            int node = chain[^1];
            if (node == goal)
                found.Add([.. chain]);
            if (found.Count > most || steps > Patience)
                return null;
            if (node == goal || tried[^1] == links[node].Count)
            {
                closed[node] = false;
                chain.RemoveAt(chain.Count - 1);
                tried.RemoveAt(tried.Count - 1);
            }
            else if (links[node][tried[^1]++].To is var next && !closed[next])
            {
                closed[next] = true;
                chain.Add(next);
                tried.Add(0);
            }
        }
        return found;
    }

    /// <summary>The shortest chain, and the shortest by way of each link that leaves a fork.</summary>
    public IEnumerable<List<int>> Detours()
    {
        int[] towardsStart = Tree(start),
            towardsGoal = Tree(goal),
            visited = new int[links.Length];
        var seen = new HashSet<ulong>();
        int stamp = 0;
        for (int node = 0; node < links.Length && (towardsGoal[start] >= 0 || start == goal); node++)
        {
            if (
                deadEnd[node]
                || (towardsStart[node] < 0 && node != start)
                || (node != start && links[node].Count(link => !deadEnd[link.To]) < 3)
            )
                continue;
            foreach (var (next, _) in links[node].Where(link => !deadEnd[link.To] && link.To != towardsStart[node]))
            {
                List<int> chain = [.. Follow(towardsStart, node).Reverse(), .. Follow(towardsGoal, next)];
                stamp++;
                if (
                    chain.TrueForAll(step => visited[step] != stamp && (visited[step] = stamp) > 0)
                    && seen.Add(chain.Aggregate(0UL, (hash, step) => unchecked(hash * 1_000_003 + (ulong)step)))
                )
                    yield return chain;
            }
        }
    }

    /// <summary>Shortest chains again and again, each making its nodes dearer for the next, which finds ways with several detours.</summary>
    public IEnumerable<List<int>> Spread(int count)
    {
        double[] tolls = new double[links.Length];
        for (int i = 0; i < count && Follow(Tree(goal, tolls), start).ToList() is var chain && chain[^1] == goal; i++)
        {
            chain.ForEach(node => tolls[node] += 0.25);
            yield return chain;
        }
    }

    static IEnumerable<int> Follow(int[] tree, int node)
    {
        for (; node >= 0; node = tree[node])
            yield return node;
    }

    /// <summary>For each node, the next on its shortest way to a root.</summary>
    int[] Tree(int root, double[]? tolls = null)
    {
        int[] parents = [.. links.Select(_ => -1)];
        double[] costs = [.. links.Select(_ => double.MaxValue)];
        var heap = new Heap();
        heap.Add(root, costs[root] = 0);
        while (heap.TryTake(out int node, out double cost))
        {
            foreach (var (next, length) in links[node])
            {
                double total = cost + length * (1 + (tolls?[next] ?? 0));
                if (deadEnd[next] || total >= costs[next])
                    continue;
                parents[next] = node;
                heap.Add(next, costs[next] = total);
            }
        }
        return parents;
    }
}
