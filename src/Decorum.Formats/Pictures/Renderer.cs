using System.Numerics;

namespace Decorum.Formats.Pictures;

/// <summary>
/// Shades triangles without a GPU: one sun with soft shadows, a sky, and creases darkened from the depth buffer. Here
/// and in the classes that it uses, a triangle is known by the index of its first corner.
/// </summary>
internal sealed class Renderer
{
    /// <summary>The picture is drawn in bands of this many rows of pixels, which the cores share out.</summary>
    const int RowsPerBand = 16;

    /// <summary>A picture of more pixels gets one sample in each, to save time.</summary>
    const long MostSmoothedPixels = 6_000_000;

    /// <summary>A paint that is no more opaque than this, such as glass, lets the sun through.</summary>
    const double ShadowOpacity = 0.7;

    /// <summary>How far behind a caster its shadow starts in a room, in metres.</summary>
    const double ShadowBias = 0.01;

    readonly List<DrawnPart> parts = [];
    readonly List<int> partOfTriangle = [];
    Vec3[]? corners;

    /// <summary>The colour of the background.</summary>
    public static Rgb Paper { get; } = Rgb.Parse("#f4f1ec")!.Value;

    /// <summary>How many times larger than a room's its creases and its shadows' bias are.</summary>
    public double Coarseness { get; init; } = 1;

    /// <summary>Three for each triangle, in the world.</summary>
    public Vec3[] Corners => corners ??= PlaceCorners();

    /// <summary>Adds triangles, each corner of which a function takes into the world.</summary>
    public void Add(MeshPart part, Paint paint, Func<Vec3, Vec3> place, bool castsShadow)
    {
        bool stopsSun = castsShadow && !paint.Glows && paint.Opacity > ShadowOpacity;
        parts.Add(new DrawnPart(part, paint, place, 3 * partOfTriangle.Count, stopsSun));
        for (int i = 0; i < part.Corners.Length; i += 3)
            partOfTriangle.Add(parts.Count - 1);
        corners = null;
    }

    /// <summary>Adds an item in its room's finish, moved by an offset.</summary>
    public void Add(Item item, Finish? finish, Vec3 offset)
    {
        // The axes are turned once, which is cheaper than turning every corner.
        Vec3 xAxis = item.Rotation.Rotate(new Vec3(item.Scale, 0, 0));
        Vec3 yAxis = item.Rotation.Rotate(new Vec3(0, item.Scale, 0));
        Vec3 zAxis = item.Rotation.Rotate(new Vec3(0, 0, item.Scale));
        Vec3 origin = item.Position + offset;

        Mesh mesh = Mesh.Of(item.Prop);
        foreach (MeshPart part in mesh.Parts)
            Add(part, mesh.PaintOf(part, finish), Place, castsShadow: true);

        Vec3 Place(Vec3 point) => xAxis * point.X + yAxis * point.Y + zAxis * point.Z + origin;
    }

    /// <summary>Four samples decide what covers each pixel, unless the picture is very large or a draft.</summary>
    public byte[] Png(Lens lens, Rgb background, bool draft = false)
    {
        int samplesAcross = draft || (long)lens.Width * lens.Height > MostSmoothedPixels ? 1 : 2;
        byte[] pixels = new byte[3 * lens.Width * lens.Height];
        float[] depths = new float[lens.Width * lens.Height];
        Shade(lens, samplesAcross, background, pixels, depths);
        Creases.Darken(pixels, depths, lens, (float)Coarseness);
        return PngFile.Of(pixels, lens.Width, lens.Height);
    }

    /// <summary>The part that a corner belongs to.</summary>
    public DrawnPart PartAt(int corner) => parts[partOfTriangle[corner / 3]];

    /// <summary>Fills in the colour and the depth of every pixel.</summary>
    void Shade(Lens lens, int samplesAcross, Rgb background, byte[] pixels, float[] depths)
    {
        Lens sampleLens = lens.Finer(samplesAcross);
        var sun = new Sunlight(Corners, triangle => PartAt(triangle).CastsShadow, sampleLens, ShadowBias * Coarseness);
        Vector3[] projected = sampleLens.Project(Corners);
        var bands = new Bands(projected, sampleLens, RowsPerBand * samplesAcross);
        bands.DrawEach(ShadeBand);

        void ShadeBand(int band, DepthBuffer samples)
        {
            var shader = new Shader(this, projected, sampleLens, samplesAcross, sun, background);
            int top = band * RowsPerBand;
            int end = Math.Min(lens.Height, top + RowsPerBand);
            for (int y = top; y < end; y++)
            {
                int firstSample = (y - top) * samplesAcross * sampleLens.Width;
                int firstPixel = y * lens.Width;
                Span<float> rowDepths = depths.AsSpan(firstPixel, lens.Width);
                shader.ShadeRow(samples, firstSample, y, pixels.AsSpan(3 * firstPixel), rowDepths);
            }
        }
    }

    Vec3[] PlaceCorners()
    {
        var placed = new Vec3[3 * partOfTriangle.Count];
        foreach (DrawnPart drawn in parts)
        {
            for (int i = 0; i < drawn.Part.Corners.Length; i++)
                placed[drawn.FirstCorner + i] = drawn.Place(drawn.Part.Corners[i]);
        }
        return placed;
    }
}
