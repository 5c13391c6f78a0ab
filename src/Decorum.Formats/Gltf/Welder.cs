using System.Numerics;
using static Decorum.Formats.Meshes.Singles;

namespace Decorum.Formats.Gltf;

/// <summary>Joins the corners of a part that are alike in every attribute into one vertex.</summary>
internal sealed class Welder
{
    /// <summary>A face with a shorter cross product has no direction.</summary>
    const double LeastCross = 1e-30;

    /// <summary>A model's normal that is not even this long is missing, and the face's is used.</summary>
    const double LeastNormalLength = 0.5;

    /// <summary>Mixes the normal into the hash. It is not round, so that the vertices of a grid do not clash.</summary>
    const float NormalHashWeight = 0.37f;

    readonly MeshPart part;
    readonly Vec2[][] uvSets;

    // For each vertex so far.
    readonly Vector3[] positions;
    readonly Vector3[] normals;
    readonly int[] firstCorners;

    /// <summary>An open hash table, under half full. A slot holds a vertex's index plus one, or 0 if free.</summary>
    readonly int[] slots;
    int vertexCount;

    Welder(MeshPart part)
    {
        this.part = part;
        uvSets = part.ExportedUvs;
        int corners = part.Corners.Length;
        positions = new Vector3[corners];
        normals = new Vector3[corners];
        firstCorners = new int[corners];
        slots = new int[2 * corners + 1];
    }

    public static WeldedPart Weld(MeshPart part) => new Welder(part).WeldAll();

    /// <summary>Rounded first, so that the triangles of one flat face agree.</summary>
    static Vector3 Direction(Vec3 normal) => Vector(normal.Rounded.Unit);

    static int Hash(Vector3 position, Vector3 normal)
    {
        Vector3 mixed = position + normal * NormalHashWeight;
        return HashCode.Combine(mixed.X.GetHashCode(), mixed.Y.GetHashCode(), mixed.Z.GetHashCode());
    }

    WeldedPart WeldAll()
    {
        uint[] indices = new uint[part.Corners.Length];
        for (int first = 0; first < indices.Length; first += 3)
        {
            Vector3 faceNormal = FaceNormal(first);
            for (int corner = first; corner < first + 3; corner++)
                indices[corner] = (uint)FindOrAddVertex(corner, OwnNormal(corner) ?? faceNormal);
        }

        int[] sources = firstCorners[..vertexCount];
        Vector2[][] uvs = Array.ConvertAll(uvSets, set => Array.ConvertAll(sources, corner => Vector(set[corner])));
        Vector3[]? tints = part.Tints is { } allTints
            ? Array.ConvertAll(sources, corner => Vector(allTints[corner]))
            : null;
        return new WeldedPart(indices, positions[..vertexCount], normals[..vertexCount], uvs, tints);
    }

    Vector3 FaceNormal(int firstCorner)
    {
        Vec3 face = part.Face(firstCorner);
        return Direction(face.Length > LeastCross ? face.Unit : new Vec3(0, 1, 0));
    }

    [MethodImpl(AggressiveInlining)]
    Vector3? OwnNormal(int corner) =>
        part.Normals is { } given && given[corner].Length > LeastNormalLength ? Direction(given[corner]) : null;

    int FindOrAddVertex(int corner, Vector3 normal)
    {
        Vector3 position = Vector(part.Corners[corner]);
        int slot = (int)((uint)Hash(position, normal) % slots.Length);
        while (slots[slot] != 0)
        {
            int known = slots[slot] - 1;
            if (positions[known] == position && normals[known] == normal && PaintedAlike(firstCorners[known], corner))
                return known;
            slot = (slot + 1) % slots.Length;
        }

        int vertex = vertexCount;
        vertexCount++;
        positions[vertex] = position;
        normals[vertex] = normal;
        firstCorners[vertex] = corner;
        slots[slot] = vertex + 1;
        return vertex;
    }

    bool PaintedAlike(int corner, int other)
    {
        foreach (Vec2[] set in uvSets)
        {
            if (set[corner] != set[other])
                return false;
        }
        return part.Tints is null || part.Tints[corner] == part.Tints[other];
    }
}
