namespace Decorum.Clutter;

/// <summary>Finds the important items that a net has not created because their transitions never fired.</summary>
internal static class ImportantEdges
{
    /// <param name="net">A net that has stopped.</param>
    /// <param name="marking">Its tokens.</param>
    /// <param name="space">The room.</param>
    /// <param name="firstItem">The first item that it could have created.</param>
    public static Laid Check(Net net, Marking marking, Space space, int firstItem)
    {
        foreach (Transition transition in net.Transitions)
        {
            foreach (Edge edge in transition.Inputs)
            {
                if (!edge.Important || transition.Chance == 0 || IsAtLimit(edge, space))
                    continue;
                if (!WasCreated(edge.Create!, space, firstItem) || IsStarved(transition, edge, marking))
                    return Laid.Lacks(WhyNotFired(net, transition, edge, marking));
            }
        }
        return default;
    }

    static bool IsAtLimit(Edge edge, Space space) => edge.Quota is { } quota && space.Conditions.IsFull(quota);

    /// <summary>Any edge will do, since two transitions may be rival places for one key.</summary>
    static bool WasCreated(Want want, Space space, int firstItem)
    {
        for (int item = firstItem; item < space.Items.Count; item++)
        {
            if (ReferenceEquals(space.Items[item].Want, want) || want.Matches(space.Items[item].Body))
                return true;
        }
        return false;
    }

    /// <summary>
    /// The transition waits on this edge alone, and a plain token says that it was meant to fire again.
    /// </summary>
    static bool IsStarved(Transition transition, Edge edge, Marking marking)
    {
        if (transition.Inputs.Length == 1 || marking.IsInhibited(transition) || marking.Find(edge) is not null)
            return false;
        return transition.Inputs.All(other => ReferenceEquals(other, edge) || marking.OffersPlain(other));
    }

    static string WhyNotFired(Net net, Transition transition, Edge edge, Marking marking)
    {
        if (marking.Find(edge) is null)
        {
            string names = edge.Anchors.Length == 0 ? "" : $" named {string.Join(" or ", edge.Anchors)}";
            string of = edge.Of is null ? "" : $" of {edge.Of}";
            string place = net.Places[edge.From].Name;
            return $"the net \"{net.Name}\" cannot create {edge.Create}: \"{place}\" held no free anchor{names}{of}";
        }

        Edge? waiting = transition.Inputs.FirstOrDefault(input => marking.Find(input) is null);
        string cause = waiting is null
            ? "its \"unless\" held it back, or two of its edges needed the same token"
            : $"\"{net.Places[waiting.From].Name}\" had no token for it";
        return $"\"{transition.Name}\" of the net \"{net.Name}\" never fired to create {edge.Create}: {cause}";
    }
}
