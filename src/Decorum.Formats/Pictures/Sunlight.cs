using System.Numerics;

namespace Decorum.Formats.Pictures;

/// <summary>A shadow map, and the way to it from the pixels of a picture.</summary>
internal sealed class Sunlight
{
    const int Rows = 64;
    readonly Lens own;
    readonly float[] depths;
    readonly float slack;
    readonly Vector3 origin,
        perX,
        perY,
        perDepth;

    /// <param name="corners">Of the triangles.</param>
    /// <param name="casts">Whether the triangle with a first corner casts a shadow.</param>
    /// <param name="picture">The picture's lens.</param>
    /// <param name="slack">How far behind a caster its shadow starts.</param>
    public Sunlight(Vec3[] corners, Func<int, bool> casts, Lens picture, double slack)
    {
        // The sun is high, behind the eye and to its left.
        Toward = (
            new Vec3(0, 1.5, 0)
            - (picture.Ahead.Flat.Length < 0.1 ? picture.Up * -0.5 : picture.Ahead.Flat.Unit.AtHeight(0) * 0.6)
            - picture.Right * 0.75
        ).Unit;
        (own, this.slack) = (Lens.Around(corners, Toward * -1, picture.Zoom * 0.6, 2400, 4), (float)slack);
        (origin, perX, perY, perDepth) = (
            Singles.Vector(own.Project(picture.Origin)),
            Step(picture.Right * (1 / picture.Zoom)),
            Step(picture.Up * (-1 / picture.Zoom)),
            Step(picture.Ahead)
        );
        Vector3[] projected = own.Project(corners);
        List<int>[] bands = DepthBuffer.Bands(projected, own.Height, Rows, casts);
        depths = new float[own.Width * Rows * bands.Length];
        Parallel.For(
            0,
            bands.Length,
            () => new DepthBuffer(own.Width, Rows),
            (band, _, buffer) =>
            {
                buffer.Draw(projected, bands[band], band * Rows);
                buffer.Depths.CopyTo(depths, band * Rows * own.Width);
                return buffer;
            },
            _ => { }
        );
    }

    public Vec3 Toward { get; }

    /// <summary>Moves a point off its face, which would otherwise shade itself.</summary>
    public Vector3 Lift(Vec3 normal) => Step(normal * (2.2 / own.Zoom));

    /// <summary>The share of the sun that reaches a point of the picture.</summary>
    public float At(float x, float y, float depth, Vector3 lift)
    {
        Vector3 at = origin + perX * x + perY * y + perDepth * depth + lift;
        int first =
                Math.Clamp((int)at.Y - 1, 0, own.Height - 3) * own.Width + Math.Clamp((int)at.X - 1, 0, own.Width - 3),
            open = 0;
        float limit = at.Z - slack;
        for (int row = 0; row < 3; row++, first += own.Width)
            open +=
                (depths[first] > limit ? 1 : 0)
                + (depths[first + 1] > limit ? 1 : 0)
                + (depths[first + 2] > limit ? 1 : 0);
        return open * (1f / 9);
    }

    Vector3 Step(Vec3 way) => Singles.Vector(own.Project(own.Origin + way));
}
