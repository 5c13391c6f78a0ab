namespace Decorum.Kits;

/// <summary>Measures triangles that come from a program, which no reader of files has checked.</summary>
internal static class EngineModel
{
    /// <param name="prop">With its name, scale and front.</param>
    /// <param name="corners">Three for each triangle, in either winding.</param>
    public static Prop Measure(Prop prop, IReadOnlyList<Vec3> corners)
    {
        // A copy, since it may be rewound.
        Vec3[] copy = [.. corners];
        if ((FaultOfFrame(prop) ?? FaultOfTriangles(copy)) is { } fault)
            throw new DecorumException($"prop \"{prop.Name}\" cannot be measured: {fault}");

        if (Measurement.IsInsideOut(copy))
        {
            for (int first = 0; first < copy.Length; first += 3)
                (copy[first + 1], copy[first + 2]) = (copy[first + 2], copy[first + 1]);
        }
        return Measurement.Of(copy, prop.Front).Apply(prop);
    }

    static string? FaultOfFrame(Prop prop)
    {
        if (!(prop.Scale > 0 && double.IsFinite(prop.Scale)))
            return Invariant($"its scale is {prop.Scale}. Give the metres in one unit of the model, above 0.");
        if (!double.IsFinite(prop.Front))
            return Invariant($"its front is {prop.Front}. Give degrees about Y: 0 is +Z and 90 is +X.");
        return null;
    }

    static string? FaultOfTriangles(Vec3[] corners)
    {
        if (corners.Length == 0)
            return "it has no triangles. Give those of its meshes, or build the prop from a size.";
        if (corners.Length % 3 != 0)
            return Invariant($"{corners.Length} corners are not whole triangles. Give three for each.");
        if (corners.Length / 3 > Limits.Triangles)
            return Invariant($"it has over {Limits.Triangles:N0} triangles. Measure a simpler mesh.");

        // NaN fails the comparison too.
        int stray = Array.FindIndex(corners, corner => !(corner.Length <= Limits.Coordinate));
        if (stray >= 0)
        {
            return Invariant($"corner {stray} is no number, or lies over {Limits.Coordinate:N0} units away. ")
                + "Check the mesh and its transform.";
        }

        IEnumerable<int> triangles = Enumerable.Range(0, corners.Length / 3);
        if (triangles.All(triangle => TriangleList.Normal(corners, 3 * triangle).Length == 0))
            return "none of its triangles has an area. Check that its transform does not scale it to nothing.";
        return null;
    }
}
