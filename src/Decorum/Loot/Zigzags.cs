namespace Decorum.Loot;

/// <summary>
/// Tells routes from zigzags, which go back along a shorter route and away from the goal. Such a line is only pieces
/// of shorter ones: a player who had come to that route would follow it forwards.
/// </summary>
internal sealed class Zigzags(Roadmap map, Chains chains, Vec2 goal)
{
    /// <summary>Going round a piece of furniture may lose this many metres.</summary>
    const double LeastLoss = 2;

    /// <summary>
    /// A passage between two routes may be taken either way, and loses little. A stretch leads away from the goal when
    /// over this share of it is lost.
    /// </summary>
    const double LostShare = 0.5;

    readonly HashSet<(int From, int To)> stepsOfRoutes = [];

    /// <summary>Takes a chain for a route unless it is a zigzag. Chains must come shortest first.</summary>
    public bool TryAddRoute(List<int> chain)
    {
        for (int first = 0; first < chain.Count; first++)
        {
            int last = first;
            while (last + 1 < chain.Count && stepsOfRoutes.Contains((chain[last + 1], chain[last])))
                last++;
            if (last > first && LosesGround(chain.GetRange(first, last - first + 1)))
                return false;
            first = last;
        }
        for (int i = 1; i < chain.Count; i++)
            stepsOfRoutes.Add((chain[i - 1], chain[i]));
        return true;
    }

    bool LosesGround(List<int> stretch)
    {
        var from = map.Border(stretch[0], stretch[1]);
        var to = map.Border(stretch[^1], stretch[^2]);
        if ((to.Point - from.Point).Length < LeastLoss)
            return false;

        int first = stretch.IndexOf(from.Node);
        List<int> nodes = stretch.GetRange(first, stretch.IndexOf(to.Node) - first + 1);
        double walked = map.Line(from.Point, nodes, to.Point).Length;
        return MetresToGoal(to) - MetresToGoal(from) > Math.Max(LeastLoss, LostShare * walked);
    }

    double MetresToGoal((int Node, Vec2 Point) place) =>
        map.Line(place.Point, chains.OnToGoal(place.Node), goal).Length;
}
