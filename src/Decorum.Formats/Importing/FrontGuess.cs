using System.Numerics;
using Decorum.Formats.Pictures;

namespace Decorum.Formats.Importing;

/// <summary>
/// Reads which way a model faces from its shape. Each sign of a front adds to the score of each of the four sides, and
/// the surest sign can add or take 1.
/// </summary>
internal sealed class FrontGuess(Mesh mesh, Bounds bounds)
{
    // A gain turns a sign's measure into a score, and a limit says how far that sign can be trusted.
    const double LeanGain = 3;
    const double LeanLimit = 1;
    const double DetailGain = 3;
    const double DetailLimit = 0.4;
    const double ProportionGain = 2;
    const double ProportionLimit = 0.6;

    /// <summary>The share of a model's height that counts as its top.</summary>
    const double TopShare = 0.12;

    /// <summary>The side of the picture in which relief is measured, in pixels.</summary>
    const int ReliefPixels = 24;

    /// <summary>What lies within this share of the model's depth from its side is flush with that side.</summary>
    const double FlushDepth = 0.004;

    /// <summary>A side with less relief is a plane.</summary>
    const double PlaneRelief = 0.2;

    /// <summary>A side with more has doors, drawers or shelves.</summary>
    const double FrontRelief = 0.5;

    /// <summary>Looks from +Z at a unit cube about the origin.</summary>
    static readonly Lens CubeLens = new(
        Right: new Vec3(1, 0, 0),
        Up: new Vec3(0, 1, 0),
        Ahead: new Vec3(0, 0, -1),
        Origin: new Vec3(-0.5, 0.5, 0.5),
        Zoom: ReliefPixels,
        Width: ReliefPixels,
        Height: ReliefPixels
    );

    IEnumerable<Vec3> Corners => mesh.Parts.SelectMany(part => part.Corners);

    /// <summary>The scores of +Z, +X, -Z and -X. They are all 0 for a kind with no telling shape.</summary>
    /// <param name="signs">What its kind's shape is like: back-high, detail, wide or deep.</param>
    public double[] Scores(string[] signs)
    {
        double[] scores = new double[4];
        for (int quarter = 0; quarter < scores.Length; quarter++)
        {
            Vec2 front = Vec2.Toward(90 * quarter);
            scores[quarter] = signs.Sum(sign => Score(sign, front));
        }
        return scores;
    }

    /// <summary>Whether a sign of a front is only a matter of width and depth.</summary>
    public static bool IsProportion(string sign) => sign is "wide" or "deep";

    /// <summary>Whether one of its broad sides is a plane, and the other is not.</summary>
    public bool HasFlatBack()
    {
        Vec2 broadSide = Vec2.Toward(bounds.Size.X >= bounds.Size.Z ? 0 : 90);
        double[] reliefs = [Relief(broadSide), Relief(-broadSide)];
        return reliefs.Min() < PlaneRelief && reliefs.Max() > FrontRelief;
    }

    static double Limited(double score, double limit) => Math.Clamp(score, -limit, limit);

    double Score(string sign, Vec2 front)
    {
        double depth = SizeAlong(front);
        double width = SizeAlong(front.Right);
        return sign switch
        {
            "back-high" => Limited(-LeanGain * Lean(front), LeanLimit),
            "detail" => Limited(DetailGain * (Relief(front) - Relief(-front)), DetailLimit),
            "wide" => Limited(ProportionGain * (width - depth) / (width + depth), ProportionLimit),
            "deep" => Limited(ProportionGain * (depth - width) / (width + depth), ProportionLimit),
            _ => 0,
        };
    }

    /// <summary>
    /// How far forward the top of the model lies, as a share of its depth. A seat's back and a bed's head are behind.
    /// </summary>
    double Lean(Vec2 front)
    {
        IEnumerable<Vec3> top = Corners.Where(corner => corner.Y > bounds.Max.Y - TopShare * bounds.Size.Y);
        double[] distancesForward = [.. top.Select(corner => (corner - bounds.Centre).Flat.Dot(front))];
        if (distancesForward.Length == 0)
            return 0;
        double middle = (distancesForward.Min() + distancesForward.Max()) / 2;
        return middle / SizeAlong(front);
    }

    /// <summary>
    /// How broken up the side seen from a direction is. A back is one plane; a front has doors, handles or shelves.
    /// </summary>
    double Relief(Vec2 side)
    {
        float[] depths = DepthsSeenFrom(side);
        if (depths.Length == 0)
            return 0;
        double flushShare = depths.Count(depth => depth < FlushDepth) / (double)depths.Length;
        return 1 - flushShare + depths.Average();
    }

    /// <summary>For each pixel that the model covers, how far in it is met, as a share of its depth.</summary>
    float[] DepthsSeenFrom(Vec2 side)
    {
        double width = SizeAlong(side.Right);
        double depth = SizeAlong(side);
        Vector3[] projected = CubeLens.Project([.. Corners.Select(IntoUnitCube)]);
        DepthBuffer seen = new Bands(projected, CubeLens, rowsPerBand: ReliefPixels).Draw(band: 0);
        return [.. seen.Depths.Where(pixelDepth => pixelDepth < DepthBuffer.Far)];

        // Squeezed so, every model is seen at the same grain.
        Vec3 IntoUnitCube(Vec3 point)
        {
            Vec3 offset = point - bounds.Centre;
            double x = offset.Flat.Dot(side.Right) / width;
            double z = offset.Flat.Dot(side) / depth;
            return new Vec3(x, offset.Y / bounds.Size.Y, z);
        }
    }

    double SizeAlong(Vec2 axis) => Math.Abs(bounds.Size.Flat.Dot(axis));
}
