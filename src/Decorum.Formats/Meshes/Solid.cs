namespace Decorum.Formats.Meshes;

/// <summary>One solid of a prop that is built from primitives.</summary>
/// <param name="Colour">The name of its colour.</param>
/// <param name="Shape">Its shape, in place.</param>
/// <param name="Top">The level area on it where things may rest, as a box of no height.</param>
/// <param name="Round">That area is an ellipse.</param>
internal sealed record Solid(string Colour, Loft Shape, Bounds? Top = null, bool Round = false)
{
    /// <inheritdoc cref="Loft.Map"/>
    public Solid Map(Func<Vec3, Vec3> move, bool mirrors = false) =>
        new(Colour, Shape.Map(move, mirrors), Top?.Map(move), Round);
}
