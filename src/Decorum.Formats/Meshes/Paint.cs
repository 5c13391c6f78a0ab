namespace Decorum.Formats.Meshes;

/// <summary>What a surface looks like.</summary>
/// <param name="Name">Names the material in a file.</param>
/// <param name="Colour">Its base colour, which multiplies the texture.</param>
internal sealed record Paint(string Name, Rgb Colour)
{
    public Texture? Texture { get; init; }

    /// <summary>It gives off its own light, as a flame does.</summary>
    public bool Glows { get; init; }

    public double Opacity { get; init; } = 1;

    /// <summary>The material of an imported model, which is copied whole into an exported one.</summary>
    public ImportedMaterial? Original { get; init; }
}
