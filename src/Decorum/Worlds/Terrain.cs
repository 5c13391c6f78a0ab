namespace Decorum.Worlds;

/// <summary>
/// The heights of the land with its edits, before roads and houses level it. It asks for edits only where it is
/// sampled, so that an edit elsewhere does not disturb the module that uses it.
/// </summary>
internal sealed class Terrain(WorldDesign design, Draws draws, Work work, bool withSmallEdits = true)
{
    /// <summary>Edits are asked for in squares of this many metres, to keep the queries few.</summary>
    const double BlockSize = 256;

    /// <summary>The share of the land's own relief that is left in the roughest flattening.</summary>
    const double RoughRelief = 0.2;

    // A rough edit's outline is bent by coarse noise, at a different scale for each axis, and frayed by fine noise.
    // The scales are in metres.
    const double CoarseStrayScaleX = 610;
    const double CoarseStrayScaleZ = 530;
    const double CoarseStrayWeight = 0.8;
    const double FineStrayScale = 170;
    const double FineStrayWeight = 0.22;

    readonly Noise noise = new(draws.For("terrain"));
    readonly Dictionary<(int X, int Z), TerrainEdit[]> editsByBlock = [];

    /// <summary>The rise for each metre of a slope of some degrees.</summary>
    public static double Gradient(double degrees)
    {
        if (degrees <= 0)
            return 0;
        if (degrees >= 90)
            return double.MaxValue;
        Vec2 direction = Vec2.Toward(degrees);
        return direction.X / direction.Z;
    }

    public double At(Vec2 point) => At(point, EditsNear(point));

    /// <summary>For a caller that already has all the edits that reach the point.</summary>
    public double At(Vec2 point, TerrainEdit[] edits)
    {
        Relief relief = design.Relief;
        double share = relief.Map?.At(point) ?? noise.Fractal(point / relief.Scale, relief.Octaves, relief.Ridges);
        double height = relief.Heights.At(share);

        // It is dear, and the same for every rough edit.
        Vec2? stray = null;
        foreach (TerrainEdit edit in edits)
        {
            Vec2 at = point;
            if (edit.Rough != 0)
            {
                stray ??= Stray(point);
                at += stray.Value * edit.Wander;
            }
            height += Lift(edit, at, height);
        }
        return height;
    }

    /// <summary>By how much an edit changes a height at a point.</summary>
    static double Lift(TerrainEdit edit, Vec2 at, double height)
    {
        double distance =
            edit.To is { } end && end != edit.At ? Rings.Distance(edit.At, end, at) : (at - edit.At).Length;
        // From 1 at its middle to 0 at its radius.
        double inside = 1 - distance / edit.Radius;
        if (!(inside > 0))
            return 0;
        return edit.Kind switch
        {
            Sculpt.Flatten => (edit.Amount - height) * Noise.Ease(2 * inside) * (1 - RoughRelief * edit.Rough),
            Sculpt.Raise => edit.Amount * Noise.Ease(inside),
            _ => -edit.Amount * Noise.Ease(inside),
        };
    }

    TerrainEdit[] EditsNear(Vec2 point)
    {
        int x = Portable.Floor(point.X / BlockSize);
        int z = Portable.Floor(point.Z / BlockSize);
        if (editsByBlock.TryGetValue((x, z), out TerrainEdit[]? edits))
            return edits;

        var block = new Rect(new Vec2(x, z) * BlockSize, new Vec2(x + 1, z + 1) * BlockSize);
        edits = [.. work.Within<TerrainEdit>(block).Where(edit => withSmallEdits || !edit.IsSmall)];
        editsByBlock[(x, z)] = edits;
        return edits;
    }

    /// <summary>The way in which rough edits stray at a point: at most 1 along each axis.</summary>
    Vec2 Stray(Vec2 point)
    {
        double fine = noise.At(point / FineStrayScale) * FineStrayWeight;
        double x = CoarseStrayWeight * noise.At(point / CoarseStrayScaleX) + fine;
        double z = CoarseStrayWeight * noise.At(point.Inward / CoarseStrayScaleZ) - fine;
        return new Vec2(Math.Clamp(x, -1, 1), Math.Clamp(z, -1, 1));
    }
}
