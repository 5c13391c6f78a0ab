using System.Numerics;
using static Decorum.Formats.Meshes.Singles;

namespace Decorum.Formats.Gltf;

/// <summary>A part's triangles as indices of vertices, with each vertex once.</summary>
internal sealed class Welded
{
    public Welded(MeshPart part)
    {
        int corners = part.Corners.Length,
            count = 0;
        (Indices, Vector3[] positions, Vector3[] normals, int[] sources) = (
            new uint[corners],
            new Vector3[corners],
            new Vector3[corners],
            new int[corners]
        );
        // An open table of vertex numbers, each one more than its index.
        int[] table = new int[2 * corners + 1];
        Vector3 flat = default;
        for (int i = 0; i < corners; i++)
        {
            flat =
                i % 3 > 0 ? flat : Direction(part.Face(i) is { Length: > 1e-30 } face ? face.Unit : new Vec3(0, 1, 0));
            (Vector3 at, Vector3 normal) = (
                Vector(part.Corners[i]),
                part.Normals is { } given && given[i].Length > 0.5 ? Direction(given[i]) : flat
            );
            int slot = (int)((uint)Hash(at + normal * 0.37f) % table.Length);
            while (
                table[slot] - 1 is >= 0 and var known
                && !(positions[known] == at && normals[known] == normal && PaintedAlike(part, sources[known], i))
            )
                slot = (slot + 1) % table.Length;
            if (table[slot] == 0)
                (positions[count], normals[count], sources[count], table[slot]) = (at, normal, i, ++count);
            Indices[i] = (uint)table[slot] - 1;
        }
        (Positions, Normals, sources) = (positions[..count], normals[..count], sources[..count]);
        Uvs = part.Uvs is { } uvs
            ? Array.ConvertAll(sources, i => new Vector2((float)uvs[i].X, (float)uvs[i].Z))
            : null;
        Tints = part.Tints is { } tints ? Array.ConvertAll(sources, i => Vector(tints[i])) : null;
    }

    public uint[] Indices { get; }

    public Vector3[] Positions { get; }

    public Vector3[] Normals { get; }

    public Vector2[]? Uvs { get; }

    public Vector3[]? Tints { get; }

    static Vector3 Direction(Vec3 normal) => Vector(normal.Rounded.Unit);

    static int Hash(Vector3 v) => HashCode.Combine(v.X.GetHashCode(), v.Y.GetHashCode(), v.Z.GetHashCode());

    static bool PaintedAlike(MeshPart part, int a, int b) =>
        (part.Uvs is null || part.Uvs[a] == part.Uvs[b]) && (part.Tints is null || part.Tints[a] == part.Tints[b]);
}
