namespace Decorum.Spaces;

/// <summary>Something that a relation is to: an item, or for -1 a part of the room.</summary>
internal readonly struct RelationTarget(Relation relation, in Footprint footprint, int item)
{
    /// <summary>A field, so that it is not copied for each pose that is measured against it.</summary>
    public readonly Footprint Footprint = footprint;

    public Relation Relation => relation;

    public int Item => item;
}
