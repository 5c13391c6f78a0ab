using SharpGLTF.Schema2;
using GltfMesh = SharpGLTF.Schema2.Mesh;
using Mesh = Decorum.Formats.Meshes.Mesh;

namespace Decorum.Formats.Gltf;

/// <summary>
/// The meshes of a glTF file that is being written. Items of one prop share a mesh, and its finishes share their
/// vertices.
/// </summary>
internal sealed class MeshTable(ModelRoot model, CarriedMaterials carried)
{
    readonly MaterialTable materials = new(model, carried);
    readonly Dictionary<(string Prop, string? Finish), GltfMesh> propMeshes = [];

    /// <summary>Keyed by the very array of a part's corners, and not by what it holds.</summary>
    readonly Dictionary<Vec3[], Vertices> verticesByCorners = [];

    /// <summary>The mesh of a prop in a room's finish, which is added if it is new.</summary>
    public GltfMesh Of(Prop prop, Finish? finish)
    {
        Mesh look = Mesh.Of(prop);
        // A finish that changes nothing needs no mesh of its own.
        if (!look.TakesFinish || !look.SharesPaintWith(finish))
            finish = null;

        var key = (prop.FullName, finish?.Name);
        if (!propMeshes.TryGetValue(key, out GltfMesh? mesh))
        {
            mesh = Add(prop.FullName, look.Parts.Select(part => part with { Paint = look.PaintOf(part, finish) }));
            propMeshes[key] = mesh;
        }
        return mesh;
    }

    /// <summary>Adds a mesh with a primitive for each part that has triangles.</summary>
    public GltfMesh Add(string name, IEnumerable<MeshPart> parts)
    {
        GltfMesh mesh = model.CreateMesh(JsonText.Printable(name));
        foreach (MeshPart part in parts.Where(part => part.Corners.Length > 0))
        {
            MeshPrimitive primitive = mesh.CreatePrimitive();
            Vertices vertices = VerticesOf(part);
            primitive.Material = materials.Of(part.Paint, part.ExportedUvs.Length);
            primitive.SetIndexAccessor(vertices.Indices);
            foreach (var (attribute, accessor) in vertices.Attributes)
                primitive.SetVertexAccessor(attribute, accessor);
        }
        return mesh;
    }

    Vertices VerticesOf(MeshPart part)
    {
        if (!verticesByCorners.TryGetValue(part.Corners, out Vertices? vertices))
        {
            vertices = AddVertices(Welder.Weld(part));
            verticesByCorners[part.Corners] = vertices;
        }
        return vertices;
    }

    Vertices AddVertices(WeldedPart welded)
    {
        List<(string, Accessor)> attributes =
        [
            ("POSITION", Accessors.ForVertices(model, welded.Positions, DimensionType.VEC3)),
            ("NORMAL", Accessors.ForVertices(model, welded.Normals, DimensionType.VEC3)),
        ];
        for (int set = 0; set < welded.UvSets.Length; set++)
        {
            Accessor uvs = Accessors.ForVertices(model, welded.UvSets[set], DimensionType.VEC2);
            attributes.Add((Invariant($"TEXCOORD_{set}"), uvs));
        }
        if (welded.Tints is not null)
            attributes.Add(("COLOR_0", Accessors.ForVertices(model, welded.Tints, DimensionType.VEC3)));
        return new Vertices(Accessors.ForIndices(model, welded.Indices, welded.Positions.Length), attributes);
    }

    /// <summary>The geometry of one part, as it is stored in the file.</summary>
    sealed record Vertices(Accessor Indices, List<(string Name, Accessor Values)> Attributes);
}
