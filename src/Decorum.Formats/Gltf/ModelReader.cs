using System.Numerics;
using System.Text;
using SharpGLTF.Schema2;
using SharpGLTF.Validation;

namespace Decorum.Formats.Gltf;

/// <summary>Reads the triangles of a .glb or .gltf file, with every node's transform applied.</summary>
internal static class ModelReader
{
    static readonly string[] Compressions = ["KHR_draco_mesh_compression", "EXT_meshopt_compression"];

    /// <summary>"chair.gltf.glb" is "chair".</summary>
    public static string Stem(string path)
    {
        string name = Path.GetFileName(path);
        while (Path.GetExtension(name).ToLowerInvariant() is ".glb" or ".gltf" && Path.GetFileNameWithoutExtension(name) != "")
            name = Path.GetFileNameWithoutExtension(name);
        return name;
    }

    public static MeshPart[] Read(string path)
    {
        byte[] bytes = Files.ReadBytes(path);
        var at = new Source(path);
        if (Head(bytes).StartsWith("version https://git-lfs", StringComparison.Ordinal))
            throw new DecorumException(at, "it is a Git LFS pointer, not the model. Run \"git lfs pull\".");
        try
        {
            ReadContext context = ReadContext.Create(name => Satellite(path, name));
            context.Validation = ValidationMode.TryFix;
            if (!Head(bytes).StartsWith("glTF", StringComparison.Ordinal))
                bytes = Encoding.UTF8.GetBytes(Files.ReadText(path));
            MeshPart[] parts = [.. Parts(context.ReadSchema2(new MemoryStream(bytes)))];
            return parts.Any(part => part.Corners.Length > 0) && parts.All(part => part.Corners.All(corner => corner.Length < 1e9)) ? parts
                : throw new DecorumException(at, "it has no triangles to measure. Export it again with its mesh.");
        }
        catch (Exception error) when (error is not (DecorumException or OutOfMemoryException))
        {
            // The library reports a broken file by many kinds of exception.
            throw error.GetBaseException() as DecorumException ?? new DecorumException(at, Compressions.FirstOrDefault(Encoding.ASCII.GetString(bytes).Contains) is { } packing
                ? $"it is compressed with {(packing.Contains("draco") ? "Draco" : "meshopt")} ({packing}). Export it without compression."
                : $"it is not valid glTF 2 ({error.Message.Split('\n')[0].Trim().TrimEnd('.')}). Export it again.");
        }
    }

    static string Head(byte[] bytes) => Encoding.ASCII.GetString(bytes, 0, Math.Min(bytes.Length, 40));

    static ArraySegment<byte> Satellite(string model, string name)
    {
        string path = Files.Beside(model, Uri.UnescapeDataString(name)), folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        // A pack made on Windows may spell a name in another case than its file has.
        if (!File.Exists(path) && Directory.Exists(folder))
            path = Directory.EnumerateFiles(folder).FirstOrDefault(other => Path.GetFileName(other).Equals(Path.GetFileName(path), StringComparison.OrdinalIgnoreCase)) ?? path;
        if (!File.Exists(path))
            throw new DecorumException(new Source(model), $"its {(name.EndsWith(".bin", StringComparison.OrdinalIgnoreCase) ? "buffer" : "texture")} \"{name}\" is missing. Put that file beside it.");
        byte[] bytes = Files.ReadBytes(path);
        return !Head(bytes).StartsWith("version https://git-lfs", StringComparison.Ordinal) ? bytes
            : throw new DecorumException(new Source(model), $"\"{name}\" is a Git LFS pointer, not the data. Run \"git lfs pull\".");
    }

    static IEnumerable<MeshPart> Parts(ModelRoot model)
    {
        var paints = new Dictionary<int, Paint>();
        IEnumerable<SharpGLTF.Schema2.Node> nodes = (model.DefaultScene ?? model.LogicalScenes.ElementAtOrDefault(0)) is { } scene ? SharpGLTF.Schema2.Node.Flatten(scene) : model.LogicalNodes;
        foreach (SharpGLTF.Schema2.Node node in nodes.Where(node => node.Mesh is not null))
        {
            foreach (MeshPrimitive primitive in node.Mesh.Primitives.Where(primitive => primitive.GetVertexAccessor("POSITION") is not null))
            {
                int index = primitive.Material?.LogicalIndex ?? -1;
                if (Part(primitive, node.WorldMatrix, paints.TryGetValue(index, out Paint? known) ? known : paints[index] = PaintOf(primitive.Material)) is { Corners.Length: > 0 } part)
                    yield return part;
            }
        }
    }

    static MeshPart Part(MeshPrimitive primitive, Matrix4x4 world, Paint paint)
    {
        bool mirrored = world.GetDeterminant() < 0;
        int[] order = [.. primitive.GetTriangleIndices().SelectMany(t => mirrored ? new[] { t.A, t.C, t.B } : [t.A, t.B, t.C])];
        MaterialChannel? colour = ColourChannel(primitive.Material);
        Matrix3x2 uvs = colour?.TextureTransform?.Matrix ?? Matrix3x2.Identity;
        Matrix4x4 forNormals = Matrix4x4.Invert(world, out Matrix4x4 inverse) ? Matrix4x4.Transpose(inverse) : world;
        return new MeshPart(paint, Gather(primitive.GetVertexAccessor("POSITION").AsVector3Array(), point => Apply(world, point, 1))!)
        {
            Normals = Gather(primitive.GetVertexAccessor("NORMAL")?.AsVector3Array(), normal => Apply(forNormals, normal, 0).Unit),
            Uvs = Gather(primitive.GetVertexAccessor(Invariant($"TEXCOORD_{colour?.TextureCoordinate ?? 0}"))?.AsVector2Array(), uv => Vector2.Transform(uv, uvs) is var moved ? new Vec2(moved.X, moved.Y) : default),
            Tints = Gather(primitive.GetVertexAccessor("COLOR_0")?.AsColorArray(), tint => new Vec3(tint.X, tint.Y, tint.Z)),
        };

        TOut[]? Gather<TIn, TOut>(IEnumerable<TIn>? values, Func<TIn, TOut> convert) => values?.Select(convert).ToArray() is { } each ? Array.ConvertAll(order, i => each[i]) : null;
    }

    /// <summary>In doubles and in a fixed order, so that measurements are the same on every processor.</summary>
    static Vec3 Apply(in Matrix4x4 m, Vector3 v, double w) => new(
        (double)v.X * m.M11 + (double)v.Y * m.M21 + (double)v.Z * m.M31 + w * m.M41,
        (double)v.X * m.M12 + (double)v.Y * m.M22 + (double)v.Z * m.M32 + w * m.M42,
        (double)v.X * m.M13 + (double)v.Y * m.M23 + (double)v.Z * m.M33 + w * m.M43);

    static MaterialChannel? ColourChannel(SharpGLTF.Schema2.Material? material) => material?.FindChannel("BaseColor") ?? material?.FindChannel("Diffuse");

    static Paint PaintOf(SharpGLTF.Schema2.Material? material)
    {
        MaterialChannel? channel = ColourChannel(material);
        Vector4 colour = channel?.Color ?? Vector4.One;
        return new Paint(material?.Name ?? "material", Rgb.FromLinear(new Vec3(colour.X, colour.Y, colour.Z)))
        {
            Texture = channel?.Texture?.PrimaryImage is { } image ? new Meshes.Texture(image.Content.Content.ToArray()) : null,
            Opacity = material?.Alpha == AlphaMode.BLEND ? colour.W : 1,
            Original = material,
        };
    }
}
