using System.Numerics;

namespace Decorum.Formats.Pictures;

/// <summary>Shades triangles without a GPU: one sun with soft shadows, a sky, and creases darkened from the depth buffer.</summary>
internal sealed class Renderer
{
    const int Rows = 16;
    readonly List<Drawn> parts = [];
    readonly List<int> partOfFace = [];
    Vec3[]? corners;

    /// <summary>How many times larger than a room's its creases and its shadows' slack are.</summary>
    public double Coarseness { get; init; } = 1;

    public static Rgb Paper { get; } = Rgb.Parse("#f4f1ec")!.Value;

    /// <summary>Three for each triangle.</summary>
    public Vec3[] Corners => corners ??= Place();

    public void Add(MeshPart part, Paint paint, Func<Vec3, Vec3> place, bool castsShadow)
    {
        parts.Add(
            new Drawn(part, paint, place, 3 * partOfFace.Count, castsShadow && !paint.Glows && paint.Opacity > 0.7)
        );
        for (int i = 0; i < part.Corners.Length; i += 3)
            partOfFace.Add(parts.Count - 1);
        corners = null;
    }

    public void Add(Item item, Finish? finish, Vec3 offset)
    {
        (Mesh mesh, Quat turn, double scale, Vec3 shift) = (
            Mesh.Of(item.Prop),
            item.Rotation,
            item.Scale,
            item.Position + offset
        );
        (Vec3 x, Vec3 y, Vec3 z) = (
            turn.Rotate(new Vec3(scale, 0, 0)),
            turn.Rotate(new Vec3(0, scale, 0)),
            turn.Rotate(new Vec3(0, 0, scale))
        );
        foreach (MeshPart part in mesh.Parts)
            Add(
                part,
                mesh.PaintOf(part, finish),
                point => x * point.X + y * point.Y + z * point.Z + shift,
                castsShadow: true
            );
    }

    /// <summary>Four samples decide what covers each pixel, unless the picture is very large or a draft.</summary>
    public byte[] Png(Lens lens, Rgb background, bool draft = false)
    {
        int fine = draft || (long)lens.Width * lens.Height > 6_000_000 ? 1 : 2;
        Lens finer = lens.Finer(fine);
        var sun = new Sunlight(Corners, first => PartAt(first).CastsShadow, finer, 0.01 * Coarseness);
        Vector3[] projected = finer.Project(Corners);
        List<int>[] bands = DepthBuffer.Bands(projected, finer.Height, Rows * fine, _ => true);
        (byte[] pixels, float[] depths) = (new byte[3 * lens.Width * lens.Height], new float[lens.Width * lens.Height]);
        Parallel.For(
            0,
            bands.Length,
            () => new DepthBuffer(finer.Width, Rows * fine),
            (band, _, seen) =>
            {
                seen.Draw(projected, bands[band], band * Rows * fine);
                var shader = new Shader(this, projected, finer, sun, background);
                for (int y = band * Rows; y < Math.Min(lens.Height, (band + 1) * Rows); y++)
                    shader.Row(
                        seen,
                        y % Rows * fine * finer.Width,
                        y,
                        fine,
                        pixels.AsSpan(3 * y * lens.Width),
                        depths.AsSpan(y * lens.Width, lens.Width)
                    );
                return seen;
            },
            _ => { }
        );
        Creases.Darken(pixels, depths, lens, (float)Coarseness);
        return PngFile.Of(pixels, lens.Width, lens.Height);
    }

    /// <summary>The part that a corner belongs to.</summary>
    public Drawn PartAt(int corner) => parts[partOfFace[corner / 3]];

    Vec3[] Place()
    {
        var placed = new Vec3[3 * partOfFace.Count];
        foreach (Drawn drawn in parts)
        {
            for (int i = 0; i < drawn.Part.Corners.Length; i++)
                placed[drawn.First + i] = drawn.Place(drawn.Part.Corners[i]);
        }
        return placed;
    }

    internal sealed record Drawn(MeshPart Part, Paint Paint, Func<Vec3, Vec3> Place, int First, bool CastsShadow);
}
