using System.Numerics;

namespace Decorum.Formats.Pictures;

/// <summary>
/// Colours rows of pixels. A triangle is shaded once in a pixel, however many of its samples it covers.
/// </summary>
/// <param name="renderer">Holds the triangles.</param>
/// <param name="projected">Their corners, as the lens sees them.</param>
/// <param name="lens">The view, with a pixel for each sample.</param>
/// <param name="samplesAcross">Along each side of a pixel: 1 or 2.</param>
/// <param name="sun">The shadows.</param>
/// <param name="background">The colour where there is no triangle.</param>
internal sealed class Shader(
    Renderer renderer,
    Vector3[] projected,
    Lens lens,
    int samplesAcross,
    Sunlight sun,
    Rgb background
)
{
    // The sky lights every face. It lights tops a little more and right sides a little less, so that shapes read
    // even in shadow.
    const double SkyStrength = 0.8;
    const double SkyOnTops = 0.02;
    const double SkyOffRightSides = 0.03;

    /// <summary>A power of two, so that a mask finds a triangle's slot.</summary>
    const int CacheSlots = 256;

    /// <summary>One over twice the area in samples. Above it, a triangle is too small for a second sample.</summary>
    const double SmallTriangleInverseCross = 1e-3;

    static readonly Vector3 SkyColour = new(0.99f, 0.98f, 1f);
    static readonly Vector3 SunColour = new(0.31f, 0.29f, 0.24f);

    /// <summary>Neighbouring pixels mostly show the same few triangles.</summary>
    readonly LitFace?[] cache = new LitFace?[CacheSlots];

    /// <param name="samples">The band that the row is in.</param>
    /// <param name="firstSample">Where the samples of this row start in it.</param>
    /// <param name="y">The row.</param>
    /// <param name="pixels">Gets three bytes for each pixel.</param>
    /// <param name="depths">Gets the depth of each.</param>
    public void ShadeRow(DepthBuffer samples, int firstSample, int y, Span<byte> pixels, Span<float> depths)
    {
        int[] triangles = samples.Triangles;
        // With one sample to a pixel these are 0, and its four samples are the same one.
        int right = samplesAcross - 1;
        int below = (samplesAcross - 1) * lens.Width;
        float sampleY = y * samplesAcross + 0.5f;
        for (int x = 0; x < depths.Length; x++)
        {
            int sample = firstSample + x * samplesAcross;
            float sampleX = x * samplesAcross + 0.5f;
            int triangle = triangles[sample];
            depths[x] = samples.Depths[sample];
            Vector3 colour = Shade(triangle, sampleX, sampleY, depths[x]);

            bool isOnEdge =
                triangle != triangles[sample + right]
                || triangle != triangles[sample + below]
                || triangle != triangles[sample + below + right];
            if (isOnEdge)
                colour = MeanOfFour(samples, sample, sampleX, sampleY, colour);

            Vector3 bytes = Vector3.Min(Vector3.One, colour) * 255 + new Vector3(0.5f);
            pixels[3 * x] = (byte)(int)bytes.X;
            pixels[3 * x + 1] = (byte)(int)bytes.Y;
            pixels[3 * x + 2] = (byte)(int)bytes.Z;
        }
    }

    static Vector3 Vector(Rgb colour) => new(colour.R, colour.G, colour.B);

    /// <summary>The mean of a pixel's samples, given the index, the place and the colour of its top left one.</summary>
    Vector3 MeanOfFour(DepthBuffer samples, int topLeft, float x, float y, Vector3 topLeftColour)
    {
        int[] triangles = samples.Triangles;
        float[] depths = samples.Depths;
        int topRight = topLeft + 1;
        int bottomLeft = topLeft + lens.Width;
        int bottomRight = bottomLeft + 1;

        Vector3 topRightColour = topLeftColour;
        if (triangles[topRight] != triangles[topLeft])
            topRightColour = Shade(triangles[topRight], x + 1, y, depths[topRight]);

        Vector3 bottomLeftColour = topLeftColour;
        if (triangles[bottomLeft] != triangles[topLeft])
            bottomLeftColour = Shade(triangles[bottomLeft], x, y + 1, depths[bottomLeft]);

        Vector3 bottomRightColour;
        if (triangles[bottomRight] == triangles[topRight])
            bottomRightColour = topRightColour;
        else if (triangles[bottomRight] == triangles[bottomLeft])
            bottomRightColour = bottomLeftColour;
        else
            bottomRightColour = Shade(triangles[bottomRight], x + 1, y + 1, depths[bottomRight]);

        return 0.25f * (topLeftColour + topRightColour + bottomLeftColour + bottomRightColour);
    }

    /// <summary>The colour of a triangle at one sample.</summary>
    Vector3 Shade(int triangle, float x, float y, float depth)
    {
        if (triangle == DepthBuffer.NoTriangle)
            return Vector(background);

        int slot = triangle & (CacheSlots - 1);
        LitFace? face = cache[slot];
        if (face is null || face.Triangle != triangle)
        {
            face = Light(triangle);
            cache[slot] = face;
        }

        Vector3 colour = face.InShadow;
        if (face.FromSun != Vector3.Zero)
            colour += face.FromSun * sun.ShareAt(x, y, depth, face.Lift);
        if (face.Patterned is { } drawn)
            colour *= PatternAt(drawn, triangle, x, y);
        return colour;
    }

    LitFace Light(int triangle)
    {
        DrawnPart drawn = renderer.PartAt(triangle);
        Vector3 colour = Vector(drawn.Paint.Colour);
        if (drawn.Paint.Glows)
            return new LitFace(triangle, colour, FromSun: default, Lift: default, Patterned: null);

        Vec3 normal = NormalTowardEye(triangle);
        double sky = SkyStrength + SkyOnTops * normal.Y - SkyOffRightSides * normal.Dot(lens.Right);
        double facingSun = Math.Max(0, normal.Dot(sun.Toward));
        Vector3 inShadow = colour * SkyColour * (float)sky;
        Vector3 fromSun = colour * SunColour * (float)facingSun;
        return new LitFace(triangle, inShadow, fromSun, sun.Lift(normal), drawn.IsPatterned ? drawn : null);
    }

    /// <summary>Both sides of a triangle are drawn, so that a model that is wound wrongly still shows.</summary>
    Vec3 NormalTowardEye(int triangle)
    {
        Vec3[] corners = renderer.Corners;
        Vec3 first = corners[triangle];
        Vec3 normal = (corners[triangle + 1] - first).Cross(corners[triangle + 2] - first).Unit;
        return normal.Dot(lens.Ahead) > 0 ? normal * -1 : normal;
    }

    /// <summary>The product of a triangle's tint and its texture at one sample.</summary>
    Vector3 PatternAt(DrawnPart drawn, int triangle, float x, float y)
    {
        // The corners are A, B and C. The weights say how far the sample lies along the edges from A to the others.
        Vector3 a = projected[triangle];
        Vector3 toB = projected[triangle + 1] - a;
        Vector3 toC = projected[triangle + 2] - a;
        float inverseCross = 1 / (toB.X * toC.Y - toB.Y * toC.X);
        float weightB = ((x - a.X) * toC.Y - (y - a.Y) * toC.X) * inverseCross;
        float weightC = (toB.X * (y - a.Y) - toB.Y * (x - a.X)) * inverseCross;

        int first = triangle - drawn.FirstCorner;
        Vector3 tint = Vector3.One;
        if (drawn.Part.Tints is { } tints)
        {
            Vec3 light =
                tints[first] * (1 - weightB - weightC) + tints[first + 1] * weightB + tints[first + 2] * weightC;
            tint = Vector(Rgb.FromLinear(light));
        }
        if (drawn.Paint.Texture is not { } texture || drawn.Part.Uvs is not { } uvs)
            return tint;

        Vec2 uvToB = uvs[first + 1] - uvs[first];
        Vec2 uvToC = uvs[first + 2] - uvs[first];
        Vec2 uv = uvs[first] + uvToB * weightB + uvToC * weightC;
        // On a small triangle, a second sample could stray into the next cell of an atlas.
        if (Math.Abs(inverseCross) > SmallTriangleInverseCross)
            return tint * Vector(texture.At(uv));

        // A second, one to the right and a half down, smooths the joints of floors.
        Vec2 toSecond = (uvToB * (toC.Y - toC.X / 2) + uvToC * (toB.X / 2 - toB.Y)) * inverseCross;
        return tint * Vector((texture.At(uv) + texture.At(uv + toSecond)) * 0.5f);
    }

    /// <summary>The lighting that is the same all over a triangle.</summary>
    /// <param name="Triangle">Its first corner.</param>
    /// <param name="InShadow">Its colour without the sun.</param>
    /// <param name="FromSun">What the full sun adds.</param>
    /// <param name="Lift">Moves its points off it in the shadow map.</param>
    /// <param name="Patterned">Its part, if that has tints or a texture.</param>
    sealed record LitFace(int Triangle, Vector3 InShadow, Vector3 FromSun, Vector3 Lift, DrawnPart? Patterned);
}
