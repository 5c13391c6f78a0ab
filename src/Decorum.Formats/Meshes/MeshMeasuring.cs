namespace Decorum.Formats.Meshes;

/// <summary>Measures painted parts, of which the core library knows nothing.</summary>
internal static class MeshMeasuring
{
    extension(Measurement)
    {
        /// <summary>Of all the parts together.</summary>
        public static Measurement Of(MeshPart[] parts, double front = 0) =>
            Measurement.Of(parts.SelectMany(part => part.Corners).ToArray(), front);
    }
}
