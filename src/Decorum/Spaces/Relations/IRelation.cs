namespace Decorum.Spaces;

/// <summary>
/// A way in which an item can stand to something else, which a recipe names under <c>prefer</c> or <c>must</c>.
/// </summary>
/// <remarks>
/// It is called from several threads at once. For the same seed to give the same scene, its answer must depend on its
/// arguments alone.
/// </remarks>
public interface IRelation
{
    /// <summary>
    /// True if it must hold to every target, as "far from" must, so that later items have to respect it. False if one
    /// target is enough, as for "near".
    /// </summary>
    bool ToEveryTarget { get; }

    /// <summary>How well it holds, from 0 to 1. It counts as holding from 0.5 up.</summary>
    /// <param name="item">The item that is being placed.</param>
    /// <param name="target">
    /// An item that answers the recipe's query; or a door, a window, a corner or the centre.
    /// </param>
    /// <param name="distance">The <c>distance</c> that the recipe gives, or else 1.</param>
    double Degree(in Footprint item, in Footprint target, double distance);
}
