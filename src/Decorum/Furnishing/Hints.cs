namespace Decorum.Furnishing;

/// <summary>What companions that did not fit tell the items above them, so that the next try is a better one.</summary>
/// <param name="Shove">The move of its parent that would have made room for the first one, if any would.</param>
/// <param name="Outgrown">Something could not hold or seat what it must, which a larger prop might.</param>
internal readonly record struct Hints(Vec2? Shove, bool Outgrown)
{
    public Hints Then(in Hints later) => new(Shove ?? later.Shove, Outgrown || later.Outgrown);
}
