namespace Decorum.Worlds;

/// <summary>Gradient noise from whole-number hashes, the same on every platform.</summary>
internal readonly struct Noise(Draws draws)
{
    /// <summary>Degrees by which the gradients are turned off the axes, so that no ridge follows the grid.</summary>
    const double GradientTwist = 7;

    /// <summary>Stretches the noise to about -1 to 1.</summary>
    const double GradientLength = 1.45;

    /// <summary>The weight of each octave against the one before.</summary>
    const double Persistence = 0.46;

    // A ridge is the noise folded about zero and turned over. It peaks at this height, and is rounded at the fold.
    const double RidgeHeight = 0.65;
    const double RidgeRounding = 0.002;

    // An octave's roughness is a base plus the height so far, within limits.
    const double BaseRoughness = 0.9;
    const double LeastRoughness = 0.3;
    const double MostRoughness = 1.2;

    /// <summary>Spreads the mean of the octaves, which stays near zero, over most of 0 to 1.</summary>
    const double Contrast = 0.8;

    /// <summary>Sixteen directions, so that the top four bits of a hash choose one.</summary>
    static readonly Vec2[] Gradients =
    [
        .. Enumerable.Range(0, 16).Select(i => Vec2.Toward(22.5 * i + GradientTwist) * GradientLength),
    ];

    readonly uint key = (uint)(draws.Unit * uint.MaxValue);

    /// <summary>Eases from 0 to 1, and stays there.</summary>
    public static double Ease(double t)
    {
        if (t <= 0)
            return 0;
        return t >= 1 ? 1 : t * t * (3 - 2 * t);
    }

    /// <summary>From about -1 to 1, with hills about a unit apart.</summary>
    public double At(Vec2 point)
    {
        int x = Portable.Floor(point.X);
        int z = Portable.Floor(point.Z);
        double u = point.X - x;
        double v = point.Z - z;
        double fadeX = Fade(u);
        double near = Lerp(RiseFrom(x, z, u, v), RiseFrom(x + 1, z, u - 1, v), fadeX);
        double far = Lerp(RiseFrom(x, z + 1, u, v - 1), RiseFrom(x + 1, z + 1, u - 1, v - 1), fadeX);
        return Lerp(near, far, Fade(v));
    }

    /// <summary>From 0 to 1. High ground is rougher than low, as erosion leaves it.</summary>
    /// <param name="point">In units of the largest hills.</param>
    /// <param name="octaves">How many sizes of hill there are, each half the last.</param>
    /// <param name="ridges">From 0, for rounded hills, to 1, for crests on all but the largest.</param>
    public double Fractal(Vec2 point, int octaves, double ridges)
    {
        double sum = 0;
        double totalWeight = 0;
        double weight = 1;
        for (int octave = 0; octave < octaves; octave++)
        {
            double value = At(point);
            double ridged = RidgeHeight - 2 * Math.Sqrt(value * value + RidgeRounding);
            value = Lerp(value, ridged, octave == 0 ? 0 : ridges);

            double roughness = Math.Clamp(BaseRoughness + sum, LeastRoughness, MostRoughness);
            sum += weight * value * roughness;
            totalWeight += weight;
            weight *= Persistence;
            point = NextOctave(point);
        }
        return Math.Clamp(0.5 + Contrast * sum / totalWeight, 0, 1);
    }

    /// <summary>Doubles, turns (by a 3-4-5 triangle) and shifts a point, so that no two octaves line up.</summary>
    [MethodImpl(AggressiveInlining)]
    static Vec2 NextOctave(Vec2 point) =>
        new(1.6 * point.X - 1.2 * point.Z + 17.3, 1.2 * point.X + 1.6 * point.Z - 5.1);

    [MethodImpl(AggressiveInlining)]
    static double Lerp(double from, double to, double share) => from + (to - from) * share;

    /// <summary>Perlin's quintic ease, which leaves no crease at the lines of the grid.</summary>
    static double Fade(double t) => t * t * t * (t * (t * 6 - 15) + 10);

    /// <summary>The height at an offset from a corner of the grid, on that corner's own slope.</summary>
    double RiseFrom(int x, int z, double offsetX, double offsetZ)
    {
        // Multiplying by large odd numbers carries every bit of the corner into the top four.
        uint hash = unchecked((((uint)x * 0x9E3779B1) ^ ((uint)z * 0x85EBCA77)) + key);
        hash = unchecked((hash ^ (hash >> 15)) * 0x2C1B3C6D);
        Vec2 gradient = Gradients[hash >> 28];
        return gradient.X * offsetX + gradient.Z * offsetZ;
    }
}
