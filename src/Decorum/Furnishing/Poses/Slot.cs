namespace Decorum.Furnishing;

/// <summary>The place by a parent for one companion.</summary>
/// <param name="Where">The place that the rule names.</param>
/// <param name="Index">Which of the slots of its side it is.</param>
/// <param name="Of">How many slots share that side.</param>
/// <param name="Side">The side of the parent. Around a table with corners, it is one of the four.</param>
internal readonly record struct Slot(Where Where, int Index, int Of, Where Side)
{
    /// <summary>At the parent's left or right hand, as a nightstand is by a bed.</summary>
    public bool IsFlank => Where is Where.Left or Where.Right;

    /// <summary>On the circle around a round parent.</summary>
    public bool IsOnCircle => Side == Where.Around;

    /// <summary>Where the slot lies along its side, from -0.5 to 0.5.</summary>
    public double Share => (Index + 0.5) / Of - 0.5;

    /// <summary>The way from the parent to the slot, in the parent's frame.</summary>
    public Vec2 Outward =>
        Side switch
        {
            Where.Around => Vec2.Toward(360.0 * (Index + 0.5) / Of),
            Where.Left => new(-1, 0),
            Where.Right => new(1, 0),
            Where.Back => new(0, -1),
            _ => new(0, 1),
        };
}
