namespace Decorum.Spaces;

/// <summary>
/// Something that must be true of an item, its owner, for as long as that is in the room. Its text is as a recipe
/// would give it, for reports.
/// </summary>
internal abstract class Condition
{
    /// <summary>Whether it is true of its owner now.</summary>
    public abstract bool Holds(Space space, int owner);

    /// <summary>Makes any claims that keep it true. False means that there is no room for them.</summary>
    public virtual bool TryClaim(Space space, int owner) => true;

    /// <summary>Whether it is still true, now that another item has come.</summary>
    public virtual bool SurvivesArrival(Space space, int owner, int newcomer) => Holds(space, owner);

    /// <summary>Whether it is still true, now that an item has moved. That may be the owner.</summary>
    public virtual bool SurvivesMove(Space space, int owner, int moved) => Holds(space, owner);

    /// <summary>Whether there are places from which <see cref="Forbids"/> bars a prop.</summary>
    public virtual bool Watches(Body body) => false;

    /// <summary>Whether a prop that it watches would break it in some place. This spares trying such poses.</summary>
    public virtual bool Forbids(Space space, int owner, in Footprint newcomer) => false;
}
