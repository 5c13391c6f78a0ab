using System.Numerics;

namespace Decorum.Formats.Pictures;

/// <summary>A shadow map, and the way to it from the pixels of a picture.</summary>
internal sealed class Sunlight
{
    const int RowsPerBand = 64;

    /// <summary>The map's resolution, as a share of the picture's. Soft shadows need less.</summary>
    const double MapZoomShare = 0.6;

    // In pixels of the map.
    const int LargestMapSide = 2400;
    const int MapMargin = 4;

    /// <summary>
    /// How far a point is moved off its face, in pixels of the map: beyond the square that is sampled.
    /// </summary>
    const double LiftPixels = 2.2;

    /// <summary>A view whose direction has less length on the plan looks straight down.</summary>
    const double LeastLevelLength = 0.1;

    /// <summary>The sun's view of the scene.</summary>
    readonly Lens map;

    /// <summary>For each pixel of the map, the depth of what the sun meets first.</summary>
    readonly float[] depths;
    readonly float bias;

    // Where the picture's origin is on the map, and how far a step along each of the picture's axes moves there.
    readonly Vector3 origin;
    readonly Vector3 perX;
    readonly Vector3 perY;
    readonly Vector3 perDepth;

    /// <param name="corners">Of the triangles.</param>
    /// <param name="castsShadow">Whether the triangle with a first corner casts a shadow.</param>
    /// <param name="picture">The picture's lens.</param>
    /// <param name="bias">How far behind a caster its shadow starts.</param>
    public Sunlight(Vec3[] corners, Func<int, bool> castsShadow, Lens picture, double bias)
    {
        this.bias = (float)bias;
        Toward = DirectionToSun(picture);
        map = Lens.Around(corners, Toward * -1, picture.Zoom * MapZoomShare, LargestMapSide, MapMargin);
        depths = DrawMap(corners, castsShadow, map);

        origin = Singles.Vector(map.Project(picture.Origin));
        perX = StepOnMap(picture.Right * (1 / picture.Zoom));
        perY = StepOnMap(picture.Up * (-1 / picture.Zoom));
        perDepth = StepOnMap(picture.Ahead);
    }

    /// <summary>The direction to the sun.</summary>
    public Vec3 Toward { get; }

    /// <summary>Moves a point off its face, which would otherwise shade itself.</summary>
    public Vector3 Lift(Vec3 normal) => StepOnMap(normal * (LiftPixels / map.Zoom));

    /// <summary>The share of the sun that reaches a point of the picture, from a square of nine samples.</summary>
    public float ShareAt(float x, float y, float depth, Vector3 lift)
    {
        Vector3 onMap = origin + perX * x + perY * y + perDepth * depth + lift;
        int top = Math.Clamp((int)onMap.Y - 1, 0, map.Height - 3);
        int left = Math.Clamp((int)onMap.X - 1, 0, map.Width - 3);
        float ownDepth = onMap.Z - bias;

        int lit = 0;
        int rowStart = top * map.Width + left;
        for (int row = 0; row < 3; row++)
        {
            lit += depths[rowStart] > ownDepth ? 1 : 0;
            lit += depths[rowStart + 1] > ownDepth ? 1 : 0;
            lit += depths[rowStart + 2] > ownDepth ? 1 : 0;
            rowStart += map.Width;
        }
        return lit * (1f / 9);
    }

    /// <summary>The sun is high, behind the eye and to its left. Over a map, it is to the top left.</summary>
    static Vec3 DirectionToSun(Lens picture)
    {
        bool looksStraightDown = picture.Ahead.Flat.Length < LeastLevelLength;
        var up = new Vec3(0, 1.5, 0);
        Vec3 forward = looksStraightDown ? picture.Up * -0.5 : picture.Ahead.Flat.Unit.AtHeight(0) * 0.6;
        Vec3 right = picture.Right * 0.75;
        return (up - forward - right).Unit;
    }

    static float[] DrawMap(Vec3[] corners, Func<int, bool> castsShadow, Lens map)
    {
        var bands = new Bands(map.Project(corners), map, RowsPerBand, castsShadow);
        int pixelsPerBand = map.Width * RowsPerBand;
        float[] depths = new float[pixelsPerBand * bands.Count];
        bands.DrawEach((band, buffer) => buffer.Depths.CopyTo(depths, band * pixelsPerBand));
        return depths;
    }

    Vector3 StepOnMap(Vec3 step) => Singles.Vector(map.Project(map.Origin + step));
}
