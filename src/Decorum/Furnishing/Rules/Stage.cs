namespace Decorum.Furnishing;

/// <summary>The rules of a recipe run stage by stage, and within a stage in the order written.</summary>
internal enum Stage
{
    Essential,
    Furniture,

    /// <summary>It is placed even in a room that is full.</summary>
    Decoration,
}
