namespace Decorum.Worlds;

/// <summary>The heights of the land with its edits, before roads and houses level it. It asks for edits only where it is sampled.</summary>
internal sealed class Terrain(WorldDesign design, Draws draws, Work work, bool withSmallEdits = true)
{
    const double Block = 256;
    readonly Noise noise = new(draws.For("terrain"));
    readonly Dictionary<(int, int), TerrainEdit[]> blocks = [];

    public double At(Vec2 point)
    {
        (int X, int Z) key = (Portable.Floor(point.X / Block), Portable.Floor(point.Z / Block));
        if (!blocks.TryGetValue(key, out TerrainEdit[]? edits))
            edits = blocks[key] = [
                .. work.Within<TerrainEdit>(
                        new Rect(new Vec2(key.X, key.Z) * Block, new Vec2(key.X + 1, key.Z + 1) * Block)
                    )
                    .Where(edit => withSmallEdits || !edit.IsSmall),
            ];
        return At(point, edits);
    }

    public double At(Vec2 point, TerrainEdit[] edits)
    {
        Relief relief = design.Relief;
        double height = relief.Heights.At(
            relief.Map?.At(point) ?? noise.Fractal(point / relief.Scale, relief.Octaves, relief.Ridges)
        );
        Vec2? stray = null;
        foreach (TerrainEdit edit in edits)
        {
            Vec2 at = edit.Rough == 0 ? point : point + (stray ??= Stray(point)) * edit.Wander;
            double inside =
                1
                - (edit.To is { } end && end != edit.At ? Rings.Distance(edit.At, end, at) : (at - edit.At).Length)
                    / edit.Radius;
            if (inside > 0)
                height +=
                    edit.Kind == Sculpt.Flatten
                        ? (edit.Amount - height) * Noise.Ease(2 * inside) * (1 - 0.2 * edit.Rough)
                        : edit.Amount * Noise.Ease(inside) * (edit.Kind == Sculpt.Raise ? 1 : -1);
        }
        return height;
    }

    /// <summary>At most 1 along each axis.</summary>
    Vec2 Stray(Vec2 point) =>
        noise.At(point / 170) * 0.22 is var fine
            ? Vec2.Max(
                new(-1, -1),
                Vec2.Min(
                    new(1, 1),
                    new Vec2(0.8 * noise.At(point / 610) + fine, 0.8 * noise.At(point.Inward / 530) - fine)
                )
            )
            : default;
}
