namespace Decorum.Clutter;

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
