using NetTopologySuite.Geometries;

namespace Decorum.Formats.Obj;

/// <summary>Cuts a face of any shape into triangles that are wound as it is.</summary>
internal static class Polygons
{
    static readonly int[] OneTriangle = [0, 1, 2];

    /// <summary>Three places in the face's list for each triangle.</summary>
    /// <param name="vertices">Those of the file.</param>
    /// <param name="face">The indices of the face's corners among them.</param>
    public static int[] Triangulate(List<Vec3> vertices, List<int> face)
    {
        if (face.Count == 3)
            return OneTriangle;
        Vec2[] ring = Flattened(vertices, face);
        return IsConvex(ring) ? Fan(ring.Length) : TryConcave(ring) ?? Fan(ring.Length);
    }

    /// <summary>The face in its own plane, with a positive area.</summary>
    static Vec2[] Flattened(List<Vec3> vertices, List<int> face)
    {
        Vec3 origin = vertices[face[0]];
        Vec3 normal = default;
        for (int i = 2; i < face.Count; i++)
            normal += (vertices[face[i - 1]] - origin).Cross(vertices[face[i]] - origin);
        normal = normal.Unit;

        // Any axis will do that is not nearly along the normal.
        Vec3 axis = Math.Abs(normal.Y) < 0.5 ? new Vec3(0, 1, 0) : new Vec3(1, 0, 0);
        Vec3 across = normal.Cross(axis).Unit;
        Vec3 along = normal.Cross(across);
        var ring = new Vec2[face.Count];
        for (int i = 0; i < ring.Length; i++)
        {
            Vec3 offset = vertices[face[i]] - origin;
            ring[i] = new Vec2(offset.Dot(across), offset.Dot(along));
        }
        return ring;
    }

    static bool IsConvex(Vec2[] ring)
    {
        for (int i = 0; i < ring.Length; i++)
        {
            Vec2 next = ring[(i + 1) % ring.Length];
            Vec2 after = ring[(i + 2) % ring.Length];
            // A corner that is written twice hides which way the outline turns there.
            if (next == ring[i] || (next - ring[i]).Cross(after - next) < 0)
                return false;
        }
        return true;
    }

    static int[] Fan(int corners)
    {
        int[] places = new int[3 * (corners - 2)];
        for (int triangle = 0; triangle < corners - 2; triangle++)
        {
            places[3 * triangle + 1] = triangle + 1;
            places[3 * triangle + 2] = triangle + 2;
        }
        return places;
    }

    /// <summary>A face may reach a hole along an edge and come back. One that crosses itself gives null.</summary>
    static int[]? TryConcave(Vec2[] ring)
    {
        Dictionary<Vec2, int> placeOf = [];
        for (int i = 0; i < ring.Length; i++)
            placeOf.TryAdd(ring[i], i);

        Vec2[] corners;
        try
        {
            corners = [.. Shapes.Triangles(Shapes.Polygon(ring))];
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or TopologyException)
        {
            return null;
        }
        if (!corners.All(placeOf.ContainsKey))
            return null;

        for (int i = 0; i < corners.Length; i += 3)
        {
            if ((corners[i + 1] - corners[i]).Cross(corners[i + 2] - corners[i]) < 0)
                (corners[i + 1], corners[i + 2]) = (corners[i + 2], corners[i + 1]);
        }
        return Array.ConvertAll(corners, corner => placeOf[corner]);
    }
}
