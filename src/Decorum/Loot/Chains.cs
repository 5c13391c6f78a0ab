namespace Decorum.Loot;

/// <summary>Finds chains of nodes between two nodes of a roadmap, none of which visits a node twice.</summary>
internal sealed class Chains
{
    /// <summary>A search that takes more steps than this has met more paths than anyone wants.</summary>
    const int MostSteps = 2_000_000;

    /// <summary>Each chain through a node makes the links into it dearer by this share of their length.</summary>
    const double Toll = 0.25;

    /// <summary>A prime, so that a chain's hash depends on the order of its nodes.</summary>
    const ulong HashFactor = 1_000_003;

    readonly List<(int To, double Length)>[] links;
    readonly int start;
    readonly int goal;

    /// <summary>The nodes from which a chain could go on only by turning back.</summary>
    readonly bool[] deadEnd;

    int?[]? towardsGoal;

    public Chains(Roadmap map, int start, int goal)
    {
        links = map.Links;
        this.start = start;
        this.goal = goal;
        deadEnd = FindDeadEnds();
    }

    /// <summary>The shortest chain from a node to the goal. It is the node alone if there is none.</summary>
    public List<int> OnToGoal(int node) => [.. Follow(towardsGoal ??= ShortestWaysTo(goal), node)];

    /// <summary>Every chain, or null if there are more than some number.</summary>
    public List<List<int>>? All(int most)
    {
        var found = new List<List<int>>();
        bool[] closed = [.. deadEnd];
        closed[start] = true;

        // Depth first, without recursion: a chain can be thousands of nodes long.
        List<int> chain = [start];
        List<int> linksTried = [0];
        for (int steps = 0; chain.Count > 0; steps++)
        {
            int node = chain[^1];
            if (node == goal)
                found.Add([.. chain]);
            if (found.Count > most || steps > MostSteps)
                return null;

            if (node == goal || linksTried[^1] == links[node].Count)
            {
                closed[node] = false;
                chain.RemoveAt(chain.Count - 1);
                linksTried.RemoveAt(linksTried.Count - 1);
                continue;
            }

            int next = links[node][linksTried[^1]].To;
            linksTried[^1]++;
            if (closed[next])
                continue;
            closed[next] = true;
            chain.Add(next);
            linksTried.Add(0);
        }
        return found;
    }

    /// <summary>The shortest chain, and the shortest by way of each link that leaves a fork.</summary>
    public IEnumerable<List<int>> Detours()
    {
        int?[] towardsStart = ShortestWaysTo(start);
        towardsGoal ??= ShortestWaysTo(goal);
        if (towardsGoal[start] is null && start != goal)
            yield break;

        var hashes = new HashSet<ulong>();
        var visited = new bool[links.Length];
        for (int fork = 0; fork < links.Length; fork++)
        {
            bool branches = fork == start || (towardsStart[fork] is not null && IsFork(fork));
            if (!branches)
                continue;
            foreach (var (next, _) in links[fork])
            {
                if (deadEnd[next] || next == towardsStart[fork])
                    continue;
                List<int> chain = [.. Follow(towardsStart, fork).Reverse(), .. Follow(towardsGoal, next)];
                if (!VisitsTwice(chain, visited) && hashes.Add(Hash(chain)))
                    yield return chain;
            }
        }
    }

    /// <summary>
    /// Shortest chains again and again, each making its nodes dearer for the next. This finds ways with several
    /// detours.
    /// </summary>
    public IEnumerable<List<int>> Spread(int count)
    {
        var tolls = new double[links.Length];
        for (int i = 0; i < count; i++)
        {
            List<int> chain = [.. Follow(ShortestWaysTo(goal, tolls), start)];
            if (chain[^1] != goal)
                yield break;
            foreach (int node in chain)
                tolls[node] += Toll;
            yield return chain;
        }
    }

    /// <summary>Prunes the leaves of the roadmap, then the nodes that this makes leaves, and so on.</summary>
    bool[] FindDeadEnds()
    {
        var pruned = new bool[links.Length];
        int[] linksLeft = [.. links.Select(list => list.Count)];
        var leaves = new Stack<int>(Enumerable.Range(0, links.Length).Where(node => linksLeft[node] < 2));
        while (leaves.TryPop(out int leaf))
        {
            if (leaf == start || leaf == goal)
                continue;
            pruned[leaf] = true;
            foreach (var (next, _) in links[leaf])
            {
                linksLeft[next]--;
                if (linksLeft[next] == 1)
                    leaves.Push(next);
            }
        }
        return pruned;
    }

    /// <summary>Whether a node has a way in and more than one way on.</summary>
    bool IsFork(int node) => !deadEnd[node] && links[node].Count(link => !deadEnd[link.To]) > 2;

    /// <summary>Dijkstra's algorithm: for each node that has a way to a root, the next on the shortest.</summary>
    int?[] ShortestWaysTo(int root, double[]? tolls = null)
    {
        var parents = new int?[links.Length];
        var costs = new double[links.Length];
        Array.Fill(costs, double.MaxValue);
        costs[root] = 0;

        var heap = new Heap();
        heap.Add(root, 0);
        while (heap.TryTake(out int node, out double cost))
        {
            foreach (var (next, length) in links[node])
            {
                double toll = tolls?[next] ?? 0;
                double total = cost + length * (1 + toll);
                if (deadEnd[next] || total >= costs[next])
                    continue;
                parents[next] = node;
                costs[next] = total;
                heap.Add(next, total);
            }
        }
        return parents;
    }

    static IEnumerable<int> Follow(int?[] ways, int from)
    {
        for (int? node = from; node is not null; node = ways[node.Value])
            yield return node.Value;
    }

    /// <summary>The flags are lent all clear and are left so, which spares a set for each of many chains.</summary>
    static bool VisitsTwice(List<int> chain, bool[] visited)
    {
        bool twice = false;
        foreach (int node in chain)
        {
            twice |= visited[node];
            visited[node] = true;
        }
        foreach (int node in chain)
            visited[node] = false;
        return twice;
    }

    static ulong Hash(List<int> chain) =>
        chain.Aggregate(0UL, (hash, node) => unchecked(hash * HashFactor + (ulong)node));
}
