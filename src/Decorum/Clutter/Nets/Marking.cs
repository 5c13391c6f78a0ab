namespace Decorum.Clutter;

/// <summary>The tokens in the places of a running net. A token is the index of an anchor, or is plain.</summary>
internal sealed class Marking(Space space)
{
    const int Plain = -1;

    readonly List<RefList<int>> places = [];

    /// <summary>For each input of the transition that is being bound, the position of its token in its place.</summary>
    readonly RefList<int> bound = new();

    /// <summary>What the tokens stand for.</summary>
    public RefList<AnchorPoint> Anchors { get; } = new();

    /// <summary>Gives each place its plain tokens, and the start a token for each of the anchors.</summary>
    public void Reset(Net net)
    {
        for (int place = 0; place < net.Places.Count; place++)
        {
            if (places.Count == place)
                places.Add(new RefList<int>());
            places[place].Count = 0;
            for (int token = 0; token < net.Places[place].Tokens; token++)
                GivePlain(place);
        }
        for (int anchor = 0; anchor < Anchors.Count; anchor++)
            Give(net.Start, anchor);
    }

    /// <summary>The anchor names of the tokens in a place, with null for a plain token.</summary>
    public string?[] NamesIn(int place) =>
        [.. places[place].Span.ToArray().Select(token => token == Plain ? null : Anchors[token].Name)];

    /// <summary>The token at a position in the place that an edge leaves.</summary>
    public ref int TokenAt(Edge edge, int position) => ref places[edge.From][position];

    /// <summary>Puts a token in a place; for -1, discards it.</summary>
    public void Give(int place, int token)
    {
        if (place >= 0)
            places[place].Add(token);
    }

    public void GivePlain(int place) => Give(place, Plain);

    /// <summary>Puts a token in a place for each anchor of an item.</summary>
    public void GiveAnchorsOf(int item, int place)
    {
        if (place < 0)
            return;
        int first = Anchors.Count;
        Clutter.Anchors.OfItem(space, item, Anchors);
        for (int anchor = first; anchor < Anchors.Count; anchor++)
            Give(place, anchor);
    }

    /// <summary>The first position, from some on, of a token that an edge lets through.</summary>
    public int? Find(Edge edge, int from = 0)
    {
        RefList<int> tokens = places[edge.From];
        for (int position = from; position < tokens.Count; position++)
        {
            if (Lets(edge, tokens[position]))
                return position;
        }
        return null;
    }

    /// <summary>Whether the first token that an edge would take is a plain one.</summary>
    public bool OffersPlain(Edge edge) => Find(edge) is { } position && TokenAt(edge, position) == Plain;

    public bool IsInhibited(Transition transition)
    {
        foreach (Edge edge in transition.Inhibitors)
        {
            if (Find(edge) is not null)
                return true;
        }
        return false;
    }

    public bool IsLive(Transition transition, Draws draws)
    {
        bound.Count = 0;
        return transition.Chance > 0 && !IsInhibited(transition) && Bind(transition, input: 0, draws);
    }

    /// <summary>Takes a token for each input of a live transition out of its place.</summary>
    public void Take(Transition transition, Draws draws, Span<int> tokens)
    {
        bound.Count = 0;
        Bind(transition, input: 0, draws);
        Edge[] inputs = transition.Inputs;
        for (int input = 0; input < inputs.Length; input++)
        {
            RefList<int> place = places[inputs[input].From];
            tokens[input] = place[bound[input]];

            // The last token fills the gap, so a later input that was bound to it must follow it there.
            place.Count--;
            place[bound[input]] = place[place.Count];
            for (int later = input + 1; later < inputs.Length; later++)
            {
                if (inputs[later].From == inputs[input].From && bound[later] == place.Count)
                    bound[later] = bound[input];
            }
        }
    }

    /// <summary>Finds a different token for each input from this one on.</summary>
    bool Bind(Transition transition, int input, Draws draws)
    {
        if (input == transition.Inputs.Length)
            return true;

        Edge edge = transition.Inputs[input];
        RefList<int> tokens = places[edge.From];
        if (tokens.Count == 0)
            return false;

        int start = draws.For(input).Below(tokens.Count);
        int stride = Stride(tokens.Count, draws);
        int passedOver = 0;
        for (int step = 0; step < tokens.Count; step++)
        {
            int position = (int)((start + (long)step * stride) % tokens.Count);
            if (!Lets(edge, tokens[position]) || IsBound(transition, input, position))
                continue;
            bound.Add(position);
            if (Bind(transition, input + 1, draws))
                return true;
            bound.Count--;

            // Another token only helps if a later edge draws on the same place, and no more can than there are edges.
            passedOver++;
            if (passedOver > transition.Inputs.Length || !IsDrawnOnAgain(transition, input))
                break;
        }
        return false;
    }

    /// <summary>
    /// A step that visits every token once, in an order that favours none for following a run of others.
    /// </summary>
    static int Stride(int count, Draws draws)
    {
        int stride = 1 + draws.For("stride").Below(count);
        while (GreatestCommonDivisor(stride, count) != 1)
            stride++;
        return stride;
    }

    static int GreatestCommonDivisor(int a, int b) => b == 0 ? a : GreatestCommonDivisor(b, a % b);

    static bool IsDrawnOnAgain(Transition transition, int input)
    {
        for (int later = input + 1; later < transition.Inputs.Length; later++)
        {
            if (transition.Inputs[later].From == transition.Inputs[input].From)
                return true;
        }
        return false;
    }

    /// <summary>Whether an earlier input has the token at a position of this one's place.</summary>
    bool IsBound(Transition transition, int input, int position)
    {
        for (int earlier = 0; earlier < input; earlier++)
        {
            if (transition.Inputs[earlier].From == transition.Inputs[input].From && bound[earlier] == position)
                return true;
        }
        return false;
    }

    bool Lets(Edge edge, int token)
    {
        if (token == Plain)
            return edge.Anchors.Length == 0 && edge.Of is null && edge.Create is null;

        ref readonly AnchorPoint anchor = ref Anchors[token];
        if (edge.Anchors.Length > 0 && Array.IndexOf(edge.Anchors, anchor.Name) < 0)
            return false;
        return edge.Of is null || (anchor.Owner >= 0 && edge.Of.Matches(space.Items[anchor.Owner].Body));
    }
}
