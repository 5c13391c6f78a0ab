using System.Numerics;
using SharpGLTF.Schema2;
using GltfMesh = SharpGLTF.Schema2.Mesh;
using Node = Decorum.Documents.Node;

namespace Decorum.Formats.Gltf;

/// <summary>Unpacks the meshes of a glTF file as they stand before any animation.</summary>
internal sealed class GltfShapes(GltfFile file)
{
    const string Position = "POSITION";

    /// <summary>Each triangle may have vertices of its own.</summary>
    const long MostVertices = 3L * Limits.Triangles;

    readonly Dictionary<GltfMesh, ModelShape> shared = [];
    readonly Dictionary<Accessor, Vec3[]> unpacked = [];
    long vertexCount;
    long triangleCount;

    public Accessor Accessor(Node index) => GltfFile.At(file.Model.LogicalAccessors, index);

    /// <param name="node">A node that has a mesh.</param>
    /// <param name="joints">For a skinned one, gives the change of frame that each joint makes.</param>
    public ModelShape Of(Node node, Func<Affine[]>? joints)
    {
        GltfMesh mesh = GltfFile.At(file.Model.LogicalMeshes, node.Need("mesh"));
        bool isPlain = joints is null && !node.Has("weights");
        if (isPlain && shared.TryGetValue(mesh, out ModelShape? known))
            return known;

        Node ofMesh = GltfFile.At(file.Root.All("meshes"), node.Need("mesh"));
        double[] weights = [.. ((node["weights"] ?? ofMesh["weights"])?.Items ?? []).Select(weight => weight.Number)];
        MeshPrimitive[] primitives = [.. mesh.Primitives.Where(primitive => TriangleCount(primitive) > 0)];
        var shape = new ModelShape(mesh.Name ?? "", primitives.Sum(TriangleCount), () => file.Guard(Unpack));
        if (isPlain)
            shared[mesh] = shape;
        return shape;

        Patch[] Unpack()
        {
            Affine[]? pose = joints?.Invoke();
            return Array.ConvertAll(primitives, primitive => ToPatch(primitive, weights, pose));
        }
    }

    long TriangleCount(MeshPrimitive listed) => CountTriangles(file.VerticesOf(listed));

    static long CountTriangles(MeshPrimitive primitive)
    {
        if (primitive.GetVertexAccessor(Position) is not { } positions)
            return 0;
        long listed = (primitive.IndexAccessor ?? positions).Count;
        return primitive.DrawPrimitiveType switch
        {
            PrimitiveType.TRIANGLES => listed / 3,
            PrimitiveType.TRIANGLE_STRIP or PrimitiveType.TRIANGLE_FAN => listed - 2,
            _ => 0,
        };
    }

    /// <summary>
    /// The place in a primitive's list of one corner of one triangle, as the specification orders them.
    /// </summary>
    static int PlaceInList(PrimitiveType type, int triangle, int corner) =>
        (type, corner) switch
        {
            (PrimitiveType.TRIANGLES, _) => 3 * triangle + corner,
            (PrimitiveType.TRIANGLE_FAN, 2) => 0,
            (PrimitiveType.TRIANGLE_FAN, _) => triangle + corner + 1,
            // Every second triangle of a strip is turned over.
            (_, 0) => triangle,
            (_, 1) => triangle + 1 + triangle % 2,
            _ => triangle + 2 - triangle % 2,
        };

    /// <summary>The library reads sparse indices only as floats, which are exact for 16 million vertices.</summary>
    static Func<int, long> IndexReader(Accessor? indices)
    {
        if (indices is null)
            return place => place;
        if (indices.IsSparse)
        {
            IReadOnlyList<float> floats = indices.AsScalarArray();
            return place => (long)floats[place];
        }
        IReadOnlyList<uint> whole = indices.AsIndicesArray();
        return place => whole[place];
    }

    static Vec3[] Skinned(MeshPrimitive primitive, Vec3[] vertices, Affine[] pose)
    {
        // What Draco compressed has lost its weights. In the pose in which it was bound, every joint moves it alike.
        if (primitive.GetVertexAccessor("JOINTS_0") is null)
            return pose.Length == 0 ? vertices : Array.ConvertAll(vertices, pose[0].Point);
        var posed = new Vec3[vertices.Length];
        for (int set = 0; primitive.GetVertexAccessor(Invariant($"JOINTS_{set}")) is { } accessor; set++)
        {
            IReadOnlyList<Vector4> joints = accessor.AsVector4Array();
            IReadOnlyList<Vector4> weights = primitive.GetVertexAccessor(Invariant($"WEIGHTS_{set}")).AsVector4Array();
            for (int i = 0; i < posed.Length; i++)
            {
                Vector4 joint = joints[i];
                Vector4 weight = weights[i];
                posed[i] += Pull(i, joint.X, weight.X) + Pull(i, joint.Y, weight.Y);
                posed[i] += Pull(i, joint.Z, weight.Z) + Pull(i, joint.W, weight.W);
            }
        }
        return posed;

        Vec3 Pull(int vertex, float joint, float weight) =>
            weight == 0 ? default : pose[(int)joint].Point(vertices[vertex]) * weight;
    }

    Patch ToPatch(MeshPrimitive listed, double[] weights, Affine[]? pose)
    {
        MeshPrimitive primitive = file.VerticesOf(listed);
        Vec3[] vertices = Morphed(primitive, weights);
        if (pose is not null)
        {
            CountVertices(vertices.Length);
            vertices = Skinned(primitive, vertices, pose);
        }
        int[] corners = CornersOf(primitive, vertices.Length);
        return new Patch(vertices, corners, placed => file.Guard(() => Painted(placed)))
        {
            Normals = () => file.Guard(() => NormalsOf(primitive, corners, pose)),
            Material = listed.Material?.Name ?? "",
            IsSeenThrough = IsSeenThrough(listed.Material),
        };

        MeshPart Painted(Vec3[] placed)
        {
            var part = new MeshPart(file.Looks.PaintOf(listed.Material), placed);
            return ModelParts.WithPattern(part, primitive, corners, GltfLooks.ColourChannel(listed.Material));
        }
    }

    static Vec3[]? NormalsOf(MeshPrimitive primitive, int[] corners, Affine[]? pose)
    {
        IReadOnlyList<Vector3>? stored = primitive.GetVertexAccessor("NORMAL")?.AsVector3Array();
        if (stored is null || pose is null)
            return ModelParts.PerCorner(corners, stored, ToVec3);
        Affine[] turns = Array.ConvertAll(pose, joint => joint with { Origin = default });
        return ModelParts.PerCorner(corners, Skinned(primitive, [.. stored.Select(ToVec3)], turns), normal => normal);

        static Vec3 ToVec3(Vector3 normal) => new(normal.X, normal.Y, normal.Z);
    }

    static bool IsSeenThrough(SharpGLTF.Schema2.Material? material)
    {
        const float MostOpacity = 0.9f;
        const float LeastTransmission = 0.5f;
        bool isBlended = material?.Alpha == AlphaMode.BLEND && material.FindChannel("BaseColor")?.Color.W < MostOpacity;
        return isBlended || material?.FindChannel("Transmission")?.GetFactor("TransmissionFactor") >= LeastTransmission;
    }

    int[] CornersOf(MeshPrimitive primitive, int vertices)
    {
        Func<int, long> indexAt = IndexReader(primitive.IndexAccessor);
        PrimitiveType type = primitive.DrawPrimitiveType;
        triangleCount += CountTriangles(primitive);
        if (triangleCount > Limits.Triangles)
            throw ModelShape.TooMany(new Source(file.Root.Source.File));

        int[] corners = new int[3 * CountTriangles(primitive)];
        for (int i = 0; i < corners.Length; i++)
        {
            long vertex = indexAt(PlaceInList(type, triangle: i / 3, corner: i % 3));
            if (vertex < 0 || vertex >= vertices)
                throw file.Broken(Invariant($"a triangle has vertex {vertex} of a mesh that has {vertices}"));
            corners[i] = (int)vertex;
        }
        return corners;
    }

    Vec3[] Morphed(MeshPrimitive primitive, double[] weights)
    {
        Vec3[] vertices = Vertices(primitive.GetVertexAccessor(Position));
        for (int target = 0; target < Math.Min(weights.Length, primitive.MorphTargetsCount); target++)
        {
            double weight = weights[target];
            if (weight == 0 || !primitive.GetMorphTargetAccessors(target).TryGetValue(Position, out Accessor? moves))
                continue;
            CountVertices(vertices.Length);
            vertices = [.. vertices.Zip(Vertices(moves), (vertex, move) => vertex + move * weight)];
        }
        return vertices;
    }

    Vec3[] Vertices(Accessor accessor)
    {
        if (unpacked.TryGetValue(accessor, out Vec3[]? known))
            return known;
        CountVertices(accessor.Count);

        IReadOnlyList<Vector3> stored = accessor.AsVector3Array();
        if (stored.Count < accessor.Count)
            throw file.Broken("an accessor runs past the end of its data");
        var vertices = new Vec3[accessor.Count];
        for (int i = 0; i < vertices.Length; i++)
        {
            Vector3 vertex = stored[i];
            vertices[i] = new Vec3(vertex.X, vertex.Y, vertex.Z);
        }
        unpacked[accessor] = vertices;
        return vertices;
    }

    /// <summary>A small file can claim any number, since an accessor needs no data.</summary>
    void CountVertices(int more)
    {
        vertexCount += more;
        if (vertexCount > MostVertices)
            throw ModelShape.TooMany(new Source(file.Root.Source.File));
    }
}
