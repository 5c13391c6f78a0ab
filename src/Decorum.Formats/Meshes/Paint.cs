using System.Globalization;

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
    public SharpGLTF.Schema2.Material? Original { get; init; }
}

/// <summary>A colour as a screen shows it, each part from 0 to 1.</summary>
internal readonly record struct Rgb(float R, float G, float B)
{
    public static Rgb White => new(1, 1, 1);

    public Vec3 Linear => new(ToLinear(R), ToLinear(G), ToLinear(B));

    public static Rgb operator *(Rgb a, Rgb b) => new(a.R * b.R, a.G * b.G, a.B * b.B);

    public static Rgb operator *(Rgb a, float k) => new(a.R * k, a.G * k, a.B * k);

    public static Rgb operator +(Rgb a, Rgb b) => new(a.R + b.R, a.G + b.G, a.B + b.B);

    public static Rgb? Parse(string text) =>
        text.TrimStart('#') is { Length: 6 } digits
        && int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int value)
            ? new Rgb((value >> 16) / 255f, (value >> 8 & 255) / 255f, (value & 255) / 255f)
            : null;

    public static Rgb Read(Node node) =>
        (node.IsText ? Parse(node.Text) : null) ?? throw node.Expected("a colour in quotes, such as \"#c08a55\"");

    public static Rgb FromLinear(Vec3 light) => new(FromLinear(light.X), FromLinear(light.Y), FromLinear(light.Z));

    public static byte Byte(float part) => (byte)Math.Clamp(part * 255 + 0.5f, 0, 255);

    public override string ToString() => Invariant($"#{Byte(R):x2}{Byte(G):x2}{Byte(B):x2}");

    // Rounded, because the last bit of a power differs between platforms.
    static double ToLinear(double part) =>
        Portable.Round(part <= 0.04045 ? part / 12.92 : Math.Pow((part + 0.055) / 1.055, 2.4));

    static float FromLinear(double part) =>
        (float)(part <= 0.0031308 ? part * 12.92 : 1.055 * Math.Pow(part, 1 / 2.4) - 0.055);
}
