namespace Decorum.Clutter;

/// <summary>The circumstances in which a layer is laid. They are handed down from a layer to those inside it.</summary>
/// <param name="Dresser">Places the things.</param>
/// <param name="Fill">The fill that is being laid.</param>
/// <param name="Item">The item whose surfaces are dressed.</param>
/// <param name="Setting">Which props there are.</param>
/// <param name="Dials">How many things, and how tidy.</param>
/// <param name="Draws">Keys the layer's decisions.</param>
internal readonly record struct FillJob(Dresser Dresser, Fill Fill, int Item, Setting Setting, Dials Dials, Draws Draws)
{
    /// <summary>The one surface that an outer layer is dressing, if it takes them one at a time.</summary>
    public Surface? Only { get; init; }

    /// <summary>The first of the items that a matching thing must be like.</summary>
    public int? MatchFrom { get; init; }

    public Space Space => Dresser.Space;

    public Body Host => Space.Items[Item].Body;

    /// <summary>The job for one of the item's surfaces.</summary>
    public FillJob On(int surface) => this with { Only = Host.Surfaces[surface], Draws = Draws.For(surface) };
}
