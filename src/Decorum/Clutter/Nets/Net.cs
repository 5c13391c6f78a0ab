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
    Transition[] Transitions,
    Source Source
)
{
    /// <summary>The edges that create something.</summary>
    public Edge[] Creators { get; } =
    [.. Transitions.SelectMany(transition => transition.Inputs).Where(edge => edge.Create is not null)];

    public bool HasImportant => Creators.Any(edge => edge.Important);

    public IEnumerable<Want> Wants => Creators.Select(edge => edge.Create!);

    public IEnumerable<Condition> AllConditions => Creators.SelectMany(edge => edge.Conditions);

    public IEnumerable<Quota> Quotas => Creators.Select(edge => edge.Quota).OfType<Quota>();
}
