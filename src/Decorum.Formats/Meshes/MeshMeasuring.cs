namespace Decorum.Formats.Meshes;

/// <summary>Measures painted parts, of which the core library knows nothing.</summary>
internal static class MeshMeasuring
{
    extension(Measurement)
    {
        /// <summary>Of all the parts together.</summary>
        public static Measurement Of(MeshPart[] parts) =>
            Measurement.Of(parts.SelectMany(part => part.Corners).ToArray());
    }
}
