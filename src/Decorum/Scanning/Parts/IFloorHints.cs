namespace Decorum.Scanning;

/// <summary>What a mesh tells of a floor beyond its outline, as a map cannot.</summary>
internal interface IFloorHints
{
    /// <summary>Whether there is a lintel or an arch all the way between two points.</summary>
    bool IsFramed(Vec2 from, Vec2 to);

    /// <summary>
    /// Whether what bounds the floor at a point is a staircase, beside which a hall is narrow and still one.
    /// </summary>
    bool IsStaircase(Vec2 point);
}
