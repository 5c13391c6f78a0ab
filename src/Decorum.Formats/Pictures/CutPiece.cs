namespace Decorum.Formats.Pictures;

/// <summary>What a level has in one prism, gathered a triangle at a time.</summary>
internal sealed class CutPiece(Prism prism)
{
    readonly Dictionary<Look, Gathered> byLook = [];
    readonly List<Gathered> inOrder = [];

    // The polygon that is being clipped, and the one that it is clipped into.
    List<Corner> polygon = [];
    List<Corner> clipped = [];

    public Prism Prism => prism;

    /// <summary>In the world, with a part for each paint.</summary>
    public IEnumerable<MeshPart> Parts => inOrder.Select(gathered => gathered.ToPart());

    /// <summary>Adds what is in the prism of one triangle.</summary>
    /// <param name="part">The triangle's.</param>
    /// <param name="first">Its first corner there.</param>
    /// <param name="placed">Its three corners in the world.</param>
    /// <param name="isMirrored">Placing it has turned it inside out.</param>
    public void Add(MeshPart part, int first, Vec3[] placed, bool isMirrored = false)
    {
        polygon.Clear();
        for (int i = 0; i < 3; i++)
            polygon.Add(new Corner(placed[i], part.Uvs?[first + i] ?? default, part.Tints?[first + i] ?? default));
        if (isMirrored)
            polygon.Reverse();
        foreach (Prism.Plane plane in prism.Planes)
        {
            Clip(plane);
            if (polygon.Count < 3)
                return;
        }

        var look = new Look(part.Paint, part.Uvs is not null, part.Tints is not null);
        if (!byLook.TryGetValue(look, out Gathered? gathered))
        {
            byLook[look] = gathered = new Gathered(look);
            inOrder.Add(gathered);
        }
        for (int i = 2; i < polygon.Count; i++)
        {
            gathered.Add(polygon[0]);
            gathered.Add(polygon[i - 1]);
            gathered.Add(polygon[i]);
        }
    }

    /// <summary>What it has in a smaller prism.</summary>
    public CutPiece Within(Prism smaller)
    {
        var piece = new CutPiece(smaller);
        var placed = new Vec3[3];
        foreach (MeshPart part in Parts)
        {
            for (int first = 0; first < part.Corners.Length; first += 3)
            {
                Array.Copy(part.Corners, first, placed, 0, 3);
                piece.Add(part, first, placed);
            }
        }
        return piece;
    }

    /// <summary>The lines along which a plane of the prism has cut through faces.</summary>
    public IEnumerable<(Vec3 From, Vec3 To)> Section(Prism.Plane plane)
    {
        const double OnPlane = 1e-6;
        foreach (List<Vec3> corners in inOrder.Select(gathered => gathered.Corners))
        {
            for (int i = 0; i < corners.Count; i++)
            {
                int first = i - i % 3;
                Vec3 next = corners[first + (i + 1) % 3];
                Vec3 opposite = corners[first + (i + 2) % 3];
                if (
                    plane.Depth(corners[i]) < OnPlane
                    && plane.Depth(next) < OnPlane
                    && plane.Depth(opposite) >= OnPlane
                )
                    yield return (corners[i], next);
            }
        }
    }

    /// <summary>One step of Sutherland and Hodgman's method.</summary>
    void Clip(Prism.Plane plane)
    {
        clipped.Clear();
        Corner previous = polygon[^1];
        double previousDepth = plane.Depth(previous.At);
        foreach (Corner corner in polygon)
        {
            double depth = plane.Depth(corner.At);
            if (depth * previousDepth < 0)
                clipped.Add(previous.Toward(corner, previousDepth / (previousDepth - depth)));
            if (depth >= 0)
                clipped.Add(corner);
            previous = corner;
            previousDepth = depth;
        }
        (polygon, clipped) = (clipped, polygon);
    }

    readonly record struct Corner(Vec3 At, Vec2 Uv, Vec3 Tint)
    {
        public Corner Toward(Corner other, double share) =>
            new(At + (other.At - At) * share, Uv + (other.Uv - Uv) * share, Tint + (other.Tint - Tint) * share);
    }

    /// <summary>What the triangles of one part must share. Paints are told apart by identity, which is quick.</summary>
    readonly record struct Look(Paint Paint, bool HasUvs, bool HasTints)
    {
        public bool Equals(Look other) =>
            ReferenceEquals(Paint, other.Paint) && HasUvs == other.HasUvs && HasTints == other.HasTints;

        public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(Paint);
    }

    sealed class Gathered(Look look)
    {
        readonly List<Vec2>? uvs = look.HasUvs && look.Paint.Texture is not null ? [] : null;
        readonly List<Vec3>? tints = look.HasTints ? [] : null;

        public List<Vec3> Corners { get; } = [];

        public void Add(Corner corner)
        {
            Corners.Add(corner.At);
            uvs?.Add(corner.Uv);
            tints?.Add(corner.Tint);
        }

        public MeshPart ToPart() => new(look.Paint, [.. Corners]) { Uvs = uvs?.ToArray(), Tints = tints?.ToArray() };
    }
}
