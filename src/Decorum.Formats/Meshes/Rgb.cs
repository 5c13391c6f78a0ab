using System.Globalization;

namespace Decorum.Formats.Meshes;

/// <summary>A colour as a screen shows it, in sRGB, each part from 0 to 1.</summary>
internal readonly record struct Rgb(float R, float G, float B)
{
    // The standard sRGB curve: a straight toe near black, and then a power.
    const double EncodedToeEnd = 0.04045;
    const double LinearToeEnd = 0.0031308;
    const double ToeSlope = 12.92;
    const double CurveOffset = 0.055;
    const double CurveScale = 1.055;
    const double Gamma = 2.4;

    public static Rgb White => new(1, 1, 1);

    /// <summary>The colour in linear light, as glTF stores it.</summary>
    public Vec3 Linear => new(ToLinear(R), ToLinear(G), ToLinear(B));

    public static Rgb operator *(Rgb a, Rgb b) => new(a.R * b.R, a.G * b.G, a.B * b.B);

    public static Rgb operator *(Rgb a, float k) => new(a.R * k, a.G * k, a.B * k);

    public static Rgb operator +(Rgb a, Rgb b) => new(a.R + b.R, a.G + b.G, a.B + b.B);

    /// <summary>The colour that six hexadecimal digits spell, with or without a "#"; null for other text.</summary>
    public static Rgb? Parse(string text)
    {
        string digits = text.TrimStart('#');
        if (digits.Length != 6)
            return null;
        if (!int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int packed))
            return null;

        int red = packed >> 16;
        int green = (packed >> 8) & 255;
        int blue = packed & 255;
        return new Rgb(red / 255f, green / 255f, blue / 255f);
    }

    public static Rgb Read(Node node)
    {
        if (node.IsText && Parse(node.Text) is { } colour)
            return colour;
        // Without quotes, YAML takes the "#" for the start of a comment.
        throw node.Expected("a colour in quotes, such as \"#c08a55\"");
    }

    public static Rgb FromLinear(Vec3 light) => new(FromLinear(light.X), FromLinear(light.Y), FromLinear(light.Z));

    /// <summary>One part of a colour, from 0 to 255.</summary>
    public static byte Byte(float part) => (byte)Math.Clamp(part * 255 + 0.5f, 0, 255);

    public override string ToString() => Invariant($"#{Byte(R):x2}{Byte(G):x2}{Byte(B):x2}");

    static double ToLinear(double part)
    {
        double light = part <= EncodedToeEnd ? part / ToeSlope : Math.Pow((part + CurveOffset) / CurveScale, Gamma);
        // Rounded, because the last bit of a power differs between platforms.
        return Portable.Round(light);
    }

    static float FromLinear(double light)
    {
        if (light <= LinearToeEnd)
            return (float)(light * ToeSlope);
        return (float)(CurveScale * Math.Pow(light, 1 / Gamma) - CurveOffset);
    }
}
