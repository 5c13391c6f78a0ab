namespace Decorum.Formats.Pictures;

/// <summary>Shades triangles without a GPU: one sun with soft shadows, a sky, and creases darkened from the depth buffer.</summary>
internal sealed class Renderer
{
    readonly List<Face> faces = [];

    /// <summary>How many times larger than a room's its creases and its shadows' slack are.</summary>
    public double Coarseness { get; init; } = 1;

    public static Rgb Paper { get; } = Rgb.Parse("#f4f1ec")!.Value;

    public IEnumerable<Vec3> Points => faces.SelectMany(face => new[] { face.A, face.B, face.C });

    public void Add(MeshPart part, Paint paint, Func<Vec3, Vec3> place, bool castsShadow)
    {
        for (int i = 0; i < part.Corners.Length; i += 3)
            faces.Add(new Face(place(part.Corners[i]), place(part.Corners[i + 1]), place(part.Corners[i + 2]), part, i, paint, castsShadow && !paint.Glows && paint.Opacity > 0.7));
    }

    public void Add(Item item, Finish? finish, Vec3 offset)
    {
        Mesh mesh = Mesh.Of(item.Prop);
        foreach (MeshPart part in mesh.Parts)
            Add(part, mesh.PaintOf(part, finish), point => item.Rotation.Rotate(point * item.Scale) + item.Position + offset, castsShadow: true);
    }

    /// <summary>Four samples make each pixel, unless the picture is very large or a draft.</summary>
    public byte[] Png(Lens lens, Rgb background, bool draft = false)
    {
        int fine = draft || (long)lens.Width * lens.Height > 2_500_000 ? 1 : 2;
        Rgb[] pixels = Shade(lens.Finer(fine), background);
        int width = lens.Width * fine;
        return Texture.Png(lens.Width, lens.Height, (x, y) => fine == 1 ? pixels[y * width + x]
            : (pixels[2 * y * width + 2 * x] + pixels[2 * y * width + 2 * x + 1] + pixels[(2 * y + 1) * width + 2 * x] + pixels[(2 * y + 1) * width + 2 * x + 1]) * 0.25f);
    }

    Rgb[] Shade(Lens lens, Rgb background)
    {
        // The sun is high, behind the eye and to its left.
        Vec3 sun = (new Vec3(0, 1.5, 0) - (lens.Ahead.Flat.Length < 0.1 ? lens.Up * -0.5 : lens.Ahead.Flat.Unit.AtHeight(0) * 0.6) - lens.Right * 0.75).Unit;
        Lens sunLens = Lens.Around(Points, sun * -1, lens.Zoom * 0.6, 2400, 4);
        DepthBuffer seen = new(lens), lit = new(sunLens);
        for (int i = 0; i < faces.Count; i++)
        {
            seen.Draw(faces[i].A, faces[i].B, faces[i].C, i);
            if (faces[i].CastsShadow)
                lit.Draw(faces[i].A, faces[i].B, faces[i].C, i);
        }
        float[] creases = Creases(seen.Depths, lens with { Zoom = lens.Zoom * Coarseness }, (float)Coarseness);
        Vec3[] normals = [.. faces.Select(face => (face.B - face.A).Cross(face.C - face.A).Unit).Select(normal => normal.Dot(lens.Ahead) > 0 ? normal * -1 : normal)];
        var pixels = new Rgb[seen.Depths.Length];
        for (int at = 0; at < pixels.Length; at++)
        {
            if (seen.Owners[at] is not (>= 0 and var index))
            {
                pixels[at] = background;
                continue;
            }
            Vec3 point = lens.Unproject(at % lens.Width + 0.5, at / lens.Width + 0.5, seen.Depths[at]), normal = normals[index];
            double facing = Math.Max(0, normal.Dot(sun)), direct = facing == 0 ? 0 : facing * Sunlit(sunLens.Project(point + normal * (2.2 / sunLens.Zoom)), lit.Depths, sunLens);
            Face face = faces[index];
            float sky = (float)(0.8 + 0.02 * normal.Y - 0.03 * normal.Dot(lens.Right)) * creases[at];
            pixels[at] = face.Paint.Glows ? face.Paint.Colour : face.ColourAt(point) * (new Rgb(0.99f, 0.98f, 1f) * sky + new Rgb(0.31f, 0.29f, 0.24f) * (float)direct);
        }
        return pixels;
    }

    double Sunlit(Vec3 at, float[] depths, Lens lens)
    {
        int open = 0;
        for (int i = 0; i < 9; i++)
            open += depths[Math.Clamp((int)at.Y + i / 3 - 1, 0, lens.Height - 1) * lens.Width + Math.Clamp((int)at.X + i % 3 - 1, 0, lens.Width - 1)] > at.Z - 0.01 * Coarseness ? 1 : 0;
        return open / 9.0;
    }

    /// <summary>A pixel that lies deeper than the mean of two opposite neighbours is in a crease. On a plane it never does.</summary>
    static float[] Creases(float[] depths, Lens lens, float unit)
    {
        (int X, int Y, float Reach)[] steps = [.. Enumerable.Range(0, 10).Select(i => (Way: Vec2.Toward(i * 111.2), Reach: 0.015 + 0.014 * i))
            .Select(step => ((int)(step.Way.X * step.Reach * lens.Zoom), (int)(step.Way.Z * step.Reach * lens.Zoom), (float)step.Reach))];
        float[] shades = new float[depths.Length];
        for (int at = 0; at < depths.Length; at++)
        {
            (int x, int y, float dark) = (at % lens.Width, at / lens.Width, 0);
            foreach (var (dx, dy, reach) in float.IsInfinity(depths[at]) ? [] : steps)
            {
                if (x < Math.Abs(dx) || y < Math.Abs(dy) || x + Math.Abs(dx) >= lens.Width || y + Math.Abs(dy) >= lens.Height)
                    continue;
                float sunk = (depths[at] - (depths[at + dy * lens.Width + dx] + depths[at - dy * lens.Width - dx]) / 2) / unit;
                dark += sunk > 0 ? Math.Min(1, sunk / reach) / (1 + 9 * sunk * sunk) : 0;
            }
            shades[at] = 1 - 0.05f * dark;
        }
        return shades;
    }

    sealed record Face(Vec3 A, Vec3 B, Vec3 C, MeshPart Part, int First, Paint Paint, bool CastsShadow)
    {
        public Rgb ColourAt(Vec3 point)
        {
            if (Part.Tints is null && (Paint.Texture is null || Part.Uvs is null))
                return Paint.Colour;
            Vec3 normal = (B - A).Cross(C - A);
            double b = (point - A).Cross(C - A).Dot(normal) / normal.Dot(normal), c = (B - A).Cross(point - A).Dot(normal) / normal.Dot(normal);
            Rgb colour = Part.Tints is { } tints ? Paint.Colour * Rgb.FromLinear(tints[First] * (1 - b - c) + tints[First + 1] * b + tints[First + 2] * c) : Paint.Colour;
            return Paint.Texture is null || Part.Uvs is not { } uvs ? colour : colour * Paint.Texture.At(uvs[First] * (1 - b - c) + uvs[First + 1] * b + uvs[First + 2] * c);
        }
    }
}
