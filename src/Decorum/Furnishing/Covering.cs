namespace Decorum.Furnishing;

/// <summary>A material that a room may get, with the styles and purposes it suits.</summary>
internal sealed record Covering(
    Material Material,
    bool ForFloor,
    IReadOnlyList<string> Styles,
    IReadOnlyDictionary<string, double> Affinity
);
