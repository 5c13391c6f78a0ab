namespace Decorum.Spaces;

/// <summary>A game's own constraint, under the name by which a recipe asks for it.</summary>
internal sealed class NamedConstraint(string name, IConstraint constraint, Source source) : Condition
{
    public override bool Holds(Space space, int owner) => constraint.Holds(space.FootprintOf(owner), space.Layout);

    public override string ToString() => $"\"{name}\" at {source}";
}
