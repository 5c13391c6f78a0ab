namespace Decorum.Blackboard;

/// <summary>Modules that all depend on each other, or one module that is in no cycle with others.</summary>
/// <param name="Members">In the order in which they were listed.</param>
/// <param name="IsCycle">True also of one module that depends on itself.</param>
internal sealed record ModuleGroup(Runner[] Members, bool IsCycle);

/// <summary>Which modules depend on which, from what each has been seen to read and make.</summary>
internal static class ModuleGraph
{
    /// <summary>The modules in groups, each after all that it depends on.</summary>
    public static List<ModuleGroup> Condense(Runner[] runners)
    {
        bool[,] leads = Reachability(runners);
        var groups = new List<ModuleGroup>();
        List<Runner> remaining = [.. runners];
        while (remaining.Count > 0)
        {
            Runner next = remaining.First(IsReady);
            Runner[] members = [.. remaining.Where(runner => runner == next || LeadsTo(runner, next))];
            groups.Add(new ModuleGroup(members, IsCycle: LeadsTo(next, next)));
            remaining.RemoveAll(members.Contains);
        }
        return groups;

        bool LeadsTo(Runner from, Runner to) => leads[from.Index, to.Index];

        // All that it still depends on is in a cycle with it.
        bool IsReady(Runner runner) => remaining.TrueForAll(other => !LeadsTo(other, runner) || LeadsTo(runner, other));
    }

    /// <summary>Whether one module feeds another at any remove, by Warshall's algorithm.</summary>
    static bool[,] Reachability(Runner[] runners)
    {
        int count = runners.Length;
        bool[,] leads = new bool[count, count];
        for (int from = 0; from < count; from++)
        {
            for (int to = 0; to < count; to++)
                leads[from, to] = Feeds(runners[from], runners[to]);
        }
        for (int via = 0; via < count; via++)
        {
            for (int from = 0; from < count; from++)
            {
                if (!leads[from, via])
                    continue;
                for (int to = 0; to < count; to++)
                    leads[from, to] |= leads[via, to];
            }
        }
        return leads;
    }

    static bool Feeds(Runner from, Runner to)
    {
        if (from.Makes.Contains(to.Module.Input) || from.Makes.Overlaps(to.Reads))
            return true;
        if (!from.Module.IsModifier)
            return false;

        // A modifier feeds all that sees its type, but for itself and the modifiers before it.
        Type modified = from.Module.Input;
        bool comesLater = !to.Module.IsModifier || to.Stage > from.Stage;
        return to.Reads.Contains(modified) || (to.Module.Input == modified && comesLater);
    }
}
