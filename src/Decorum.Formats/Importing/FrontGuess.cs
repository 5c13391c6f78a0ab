using Decorum.Formats.Pictures;

namespace Decorum.Formats.Importing;

/// <summary>Reads which way a model faces from its shape. Each of the four fronts gets a score from about -1 to 1.</summary>
internal static class FrontGuess
{
    const int Grid = 24;

    /// <summary>The scores of +Z, +X, -Z and -X. They are all 0 for a kind with no telling shape.</summary>
    /// <param name="parts">The model.</param>
    /// <param name="bounds">Its bounds.</param>
    /// <param name="signs">What its kind's shape is like: back-high, detail, wide or deep.</param>
    public static double[] Scores(MeshPart[] parts, Bounds bounds, string[] signs) =>
        [
            .. Enumerable
                .Range(0, 4)
                .Select(quarter =>
                {
                    Vec2 front = Vec2.Toward(90 * quarter);
                    double depth = Math.Abs(bounds.Size.Flat.Dot(front)),
                        width = Math.Abs(bounds.Size.Flat.Dot(front.Right));
                    return signs.Sum(sign =>
                        sign switch
                        {
                            "back-high" => Math.Clamp(-3 * Lean(parts, bounds, front), -1, 1),
                            "detail" => Math.Clamp(
                                3 * (Relief(parts, bounds, front) - Relief(parts, bounds, -front)),
                                -0.4,
                                0.4
                            ),
                            "wide" => Math.Clamp(2 * (width - depth) / (width + depth), -0.6, 0.6),
                            "deep" => Math.Clamp(2 * (depth - width) / (width + depth), -0.6, 0.6),
                            _ => 0,
                        }
                    );
                }),
        ];

    /// <summary>How far forward the top of the model lies, as a share of its depth. A seat's back and a bed's head are behind.</summary>
    static double Lean(MeshPart[] parts, Bounds bounds, Vec2 front)
    {
        double[] high =
        [
            .. parts
                .SelectMany(part => part.Corners)
                .Where(corner => corner.Y > bounds.Max.Y - 0.12 * bounds.Size.Y)
                .Select(corner => (corner - bounds.Centre).Flat.Dot(front)),
        ];
        return high.Length == 0 ? 0 : (high.Min() + high.Max()) / 2 / Math.Abs(bounds.Size.Flat.Dot(front));
    }

    /// <summary>How broken up the side seen from a direction is. A back is one plane; a front has doors, handles or shelves.</summary>
    static double Relief(MeshPart[] parts, Bounds bounds, Vec2 side)
    {
        double width = Math.Abs(bounds.Size.Flat.Dot(side.Right)),
            depth = Math.Abs(bounds.Size.Flat.Dot(side));
        // Squeezed into a unit cube, so that every model is seen at the same grain.
        Vec3 Unit(Vec3 point) =>
            point - bounds.Centre is var from
                ? new(from.Flat.Dot(side.Right) / width, from.Y / bounds.Size.Y, from.Flat.Dot(side) / depth)
                : default;
        var corners = new Lens(
            new(1, 0, 0),
            new(0, 1, 0),
            new(0, 0, -1),
            new(-0.5, 0.5, 0.5),
            Grid,
            Grid,
            Grid
        ).Project([.. parts.SelectMany(part => part.Corners).Select(Unit)]);
        var seen = new DepthBuffer(Grid, Grid);
        seen.Draw(corners, DepthBuffer.Bands(corners, Grid, Grid, _ => true)[0], 0);
        float[] depths = [.. seen.Depths.Where(at => at < DepthBuffer.Far)];
        return depths.Length == 0 ? 0 : 1 - depths.Count(at => at < 0.004) / (double)depths.Length + depths.Average();
    }
}
