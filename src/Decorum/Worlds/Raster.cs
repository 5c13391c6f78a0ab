namespace Decorum.Worlds;

/// <summary>Samples from 0 to 1, stretched over some ground: a height map or a painted mask.</summary>
internal sealed class Raster(int columns, int rows, ushort[] samples, Rect area)
{
    /// <summary>On a cubic through the samples, so that a coarse map has no facets. Its edges go on for ever.</summary>
    public double At(Vec2 point)
    {
        double x = Math.Clamp((point.X - area.Min.X) / (area.Max.X - area.Min.X), 0, 1) * (columns - 1);
        double z = Math.Clamp((point.Z - area.Min.Z) / (area.Max.Z - area.Min.Z), 0, 1) * (rows - 1);
        int row = (int)z;
        double sample = CatmullRom(InRow(row - 1, x), InRow(row, x), InRow(row + 1, x), InRow(row + 2, x), z - row);
        return sample / ushort.MaxValue;
    }

    /// <summary>The cubic through four evenly spaced values, a share of the way from the second to the third.</summary>
    static double CatmullRom(double a, double b, double c, double d, double t)
    {
        double cubic = 3 * (b - c) + d - a;
        double quadratic = 2 * a - 5 * b + 4 * c - d;
        double linear = c - a;
        return b + 0.5 * t * (linear + t * (quadratic + t * cubic));
    }

    double InRow(int row, double x)
    {
        int rowStart = Math.Clamp(row, 0, rows - 1) * columns;
        int column = (int)x;
        return CatmullRom(
            samples[rowStart + Math.Max(column - 1, 0)],
            samples[rowStart + column],
            samples[rowStart + Math.Min(column + 1, columns - 1)],
            samples[rowStart + Math.Min(column + 2, columns - 1)],
            x - column
        );
    }
}
