using System.Numerics;

namespace Decorum.Formats.Pictures;

/// <summary>Colours rows of pixels. A triangle is shaded once in a pixel, however many of its samples it covers.</summary>
internal sealed class Shader(Renderer renderer, Vector3[] projected, Lens lens, Sunlight sun, Rgb background)
{
    static readonly Vector3 SkyLight = new(0.99f, 0.98f, 1f),
        SunLight = new(0.31f, 0.29f, 0.24f);
    readonly Face?[] recent = new Face?[256];

    /// <param name="seen">The samples.</param>
    /// <param name="start">Where those of this row start.</param>
    /// <param name="y">The row.</param>
    /// <param name="fine">Samples across a pixel: 1 or 2.</param>
    /// <param name="pixels">Gets three bytes for each pixel.</param>
    /// <param name="depths">Gets the depth of each.</param>
    public void Row(DepthBuffer seen, int start, int y, int fine, Span<byte> pixels, Span<float> depths)
    {
        (int[] owners, int right, int below) = (seen.Owners, fine - 1, (fine - 1) * lens.Width);
        for (int x = 0, at = start; x < depths.Length; x++, at += fine)
        {
            (int a, int b, int c, int d) = (
                owners[at],
                owners[at + right],
                owners[at + below],
                owners[at + below + right]
            );
            (float across, float down) = (x * fine + 0.5f, y * fine + 0.5f);
            Vector3 colour = Shade(a, across, down, depths[x] = seen.Depths[at]);
            if (a != b || a != c || a != d)
            {
                Vector3 second = b == a ? colour : Shade(b, across + 1, down, seen.Depths[at + 1]),
                    third = c == a ? colour : Shade(c, across, down + 1, seen.Depths[at + below]);
                colour =
                    0.25f
                    * (
                        colour
                        + second
                        + third
                        + (
                            d == b ? second
                            : d == c ? third
                            : Shade(d, across + 1, down + 1, seen.Depths[at + below + 1])
                        )
                    );
            }
            colour = Vector3.Min(Vector3.One, colour) * 255 + new Vector3(0.5f);
            (pixels[3 * x], pixels[3 * x + 1], pixels[3 * x + 2]) = (
                (byte)(int)colour.X,
                (byte)(int)colour.Y,
                (byte)(int)colour.Z
            );
        }
    }

    static Vector3 Vector(Rgb colour) => new(colour.R, colour.G, colour.B);

    Vector3 Shade(int first, float x, float y, float depth)
    {
        if (first < 0)
            return Vector(background);
        Face face =
            recent[first & 255] is { } known && known.First == first ? known : recent[first & 255] = Light(first);
        Vector3 colour =
            face.Direct == Vector3.Zero ? face.Ambient : face.Ambient + face.Direct * sun.At(x, y, depth, face.Lift);
        return face.Patterned is { } drawn ? colour * Pattern(drawn, first, x, y) : colour;
    }

    Face Light(int first)
    {
        (Vec3[] corners, Renderer.Drawn drawn) = (renderer.Corners, renderer.PartAt(first));
        (Vec3 normal, Vector3 colour) = (
            (corners[first + 1] - corners[first]).Cross(corners[first + 2] - corners[first]).Unit,
            Vector(drawn.Paint.Colour)
        );
        normal = normal.Dot(lens.Ahead) > 0 ? normal * -1 : normal;
        return drawn.Paint.Glows
            ? new Face(first, colour, default, default, null)
            : new Face(
                first,
                colour * SkyLight * (float)(0.8 + 0.02 * normal.Y - 0.03 * normal.Dot(lens.Right)),
                colour * SunLight * (float)Math.Max(0, normal.Dot(sun.Toward)),
                sun.Lift(normal),
                drawn.Part.Tints is not null || (drawn.Paint.Texture is not null && drawn.Part.Uvs is not null)
                    ? drawn
                    : null
            );
    }

    Vector3 Pattern(Renderer.Drawn drawn, int first, float x, float y)
    {
        Vector3 origin = projected[first],
            u = projected[first + 1] - origin,
            v = projected[first + 2] - origin;
        float per = 1 / (u.X * v.Y - u.Y * v.X),
            b = ((x - origin.X) * v.Y - (y - origin.Y) * v.X) * per,
            c = (u.X * (y - origin.Y) - u.Y * (x - origin.X)) * per;
        int i = first - drawn.First;
        Vector3 tint = drawn.Part.Tints is { } tints
            ? Vector(Rgb.FromLinear(tints[i] * (1 - b - c) + tints[i + 1] * b + tints[i + 2] * c))
            : Vector3.One;
        if (drawn.Paint.Texture is not { } texture || drawn.Part.Uvs is not { } uvs)
            return tint;
        // A second sample smooths the joints of floors. On a small triangle it could stray into the next cell of an atlas.
        Vec2 along = uvs[i + 1] - uvs[i],
            across = uvs[i + 2] - uvs[i],
            uv = uvs[i] + along * b + across * c;
        return tint
            * Vector(
                Math.Abs(per) > 1e-3
                    ? texture.At(uv)
                    : (texture.At(uv) + texture.At(uv + (along * (v.Y - v.X / 2) + across * (u.X / 2 - u.Y)) * per))
                        * 0.5f
            );
    }

    sealed record Face(int First, Vector3 Ambient, Vector3 Direct, Vector3 Lift, Renderer.Drawn? Patterned);
}
