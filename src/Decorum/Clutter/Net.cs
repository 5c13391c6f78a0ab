namespace Decorum.Clutter;

/// <summary>A coloured Petri net with its pages unrolled. Places are known by their index.</summary>
/// <param name="Name">What recipes and fills call it.</param>
/// <param name="Places">Each place's name, and the plain tokens that it starts with.</param>
/// <param name="Start">The place that is given a token for every anchor of what the net dresses.</param>
/// <param name="Transitions">Its transitions.</param>
/// <param name="Source">Where it was written.</param>
internal sealed record Net(
    string Name,
    IReadOnlyList<(string Name, int Tokens)> Places,
    int Start,
    IReadOnlyList<Transition> Transitions,
    Source Source
)
{
    public IEnumerable<Edge> Edges =>
        Transitions.SelectMany(transition => transition.Inputs.Concat(transition.Inhibitors));

    public bool HasImportant => Edges.Any(edge => edge.Important);
}

/// <summary>A step that a net can take.</summary>
/// <param name="Name">With the path of the calls that led to it.</param>
/// <param name="Chance">How likely it is to fire when it is picked.</param>
/// <param name="Inputs">Each takes one token.</param>
/// <param name="Inhibitors">It is not live while a token matches one of these.</param>
/// <param name="Makes">The places that each get a new plain token.</param>
internal sealed record Transition(string Name, double Chance, Edge[] Inputs, Edge[] Inhibitors, int[] Makes)
{
    public ulong Key { get; } = Draws.Hash(Name);
}

/// <summary>An edge from a place to a transition.</summary>
internal sealed record Edge(int From, Source Source)
{
    /// <summary>The anchor names that it lets through; with none, any token.</summary>
    public string[] Anchors { get; init; } = [];

    /// <summary>Lets through only anchors carried by an item that matches.</summary>
    public Query? Of { get; init; }

    /// <summary>What to create at the token's anchor. The token is then replaced by that item's anchors.</summary>
    public Want? Create { get; init; }

    /// <summary>The place that gets the token, or -1 to discard it.</summary>
    public int To { get; init; } = -1;

    public bool Important { get; init; }

    /// <summary>Everything that this edge creates in one run is the same prop.</summary>
    public bool Matching { get; init; }

    public Jitter Jitter { get; init; } = Jitter.Usual;

    /// <summary>Moves the item in the anchor's frame: right and forward.</summary>
    public Vec2 Shift { get; init; }

    /// <summary>Degrees by which the item is turned from the anchor's heading.</summary>
    public double Turn { get; init; }

    /// <summary>The name of the fill for the item, in place of its prop's own.</summary>
    public string? Fill { get; init; }
}
