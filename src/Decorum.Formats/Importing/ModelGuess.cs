namespace Decorum.Formats.Importing;

/// <summary>A model, and what its name and shape suggest.</summary>
/// <param name="File">Its path in the pack.</param>
/// <param name="Name">What its name says that it is.</param>
/// <param name="Measurement">Its shape, in the model's units.</param>
/// <param name="FrontScores">How likely its front is to be +Z, +X, -Z and -X.</param>
internal sealed record ModelGuess(string File, NameGuess Name, Measurement Measurement, double[] FrontScores)
{
    /// <summary>The scale at which it would be of the usual size for its kind, if the kind has one.</summary>
    public double? FamiliarScale
    {
        get
        {
            Vec3 size = Measurement.Bounds.Size;
            if (Trait("height") is { } height)
                return height.Number / size.Y;
            if (Trait("across") is { } across)
                return across.Number / Math.Max(size.X, size.Z);
            return null;
        }
    }

    /// <summary>The mount that its kind implies.</summary>
    public string UsualMount => Trait("mount")?.Word ?? "floor";

    public static ModelGuess Of(string file, Mesh mesh, Measurement measurement)
    {
        NameGuess name = NameGuess.Of(ModelReader.Stem(file));
        // The folder may tell what the name does not, as in "chairs/01.glb".
        if (name.Kind is null && Path.GetDirectoryName(file) is { Length: > 0 } folder)
            name = name with { Kind = NameGuess.Of(folder).Kind };

        string[] signs = name.Kind?.Traits["face"]?.Words ?? [];
        double[] frontScores = new FrontGuess(mesh.Parts, measurement.Bounds).Scores(signs);
        return new ModelGuess(file, name, measurement, frontScores);
    }

    /// <summary>What the vocabulary says of its kind under a key, if anything.</summary>
    public Node? Trait(string key) => Name.Kind?.Traits[key];
}
