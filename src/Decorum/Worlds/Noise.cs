namespace Decorum.Worlds;

/// <summary>Gradient noise from whole-number hashes, the same on every platform.</summary>
internal readonly struct Noise(Draws draws)
{
    static readonly Vec2[] Slopes = [.. Enumerable.Range(0, 16).Select(i => Vec2.Toward(22.5 * i + 7) * 1.45)];
    readonly uint key = (uint)(draws.Unit * uint.MaxValue);

    /// <summary>From about -1 to 1, with hills about a unit apart.</summary>
    public double At(Vec2 point)
    {
        int x = Portable.Floor(point.X),
            z = Portable.Floor(point.Z);
        double u = point.X - x,
            v = point.Z - z,
            a = Fade(u),
            near = Rise(x, z, u, v),
            far = Rise(x, z + 1, u, v - 1);
        near += (Rise(x + 1, z, u - 1, v) - near) * a;
        far += (Rise(x + 1, z + 1, u - 1, v - 1) - far) * a;
        return near + (far - near) * Fade(v);
    }

    /// <summary>From 0 to 1. Each octave is turned from the last, and high ground is rougher than low, as erosion leaves it.</summary>
    public double Fractal(Vec2 point, int octaves, double ridges)
    {
        double sum = 0,
            total = 0,
            weight = 1;
        for (int octave = 0; octave < octaves; octave++, weight *= 0.46)
        {
            double value = At(point);
            value += (0.65 - 2 * Math.Sqrt(value * value + 0.002) - value) * (octave == 0 ? 0 : ridges);
            (sum, total) = (sum + weight * value * Math.Clamp(0.9 + sum, 0.3, 1.2), total + weight);
            point = new Vec2(1.6 * point.X - 1.2 * point.Z + 17.3, 1.2 * point.X + 1.6 * point.Z - 5.1);
        }
        return Math.Clamp(0.5 + 0.8 * sum / total, 0, 1);
    }

    /// <summary>Eases from 0 to 1, and stays there.</summary>
    public static double Ease(double t) =>
        t <= 0 ? 0
        : t >= 1 ? 1
        : t * t * (3 - 2 * t);

    static double Fade(double t) => t * t * t * (t * (t * 6 - 15) + 10);

    double Rise(int x, int z, double u, double v)
    {
        uint hash = unchecked(((uint)x * 0x9E3779B1 ^ (uint)z * 0x85EBCA77) + key);
        Vec2 slope = Slopes[unchecked((hash ^ hash >> 15) * 0x2C1B3C6D) >> 28];
        return slope.X * u + slope.Z * v;
    }
}
