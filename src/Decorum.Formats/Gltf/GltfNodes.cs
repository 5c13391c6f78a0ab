using System.Numerics;
using Node = Decorum.Documents.Node;

namespace Decorum.Formats.Gltf;

/// <summary>Lists the nodes of a glTF file's scene, each with its transform in doubles.</summary>
internal sealed class GltfNodes
{
    readonly GltfFile file;
    readonly GltfShapes shapes;
    readonly IReadOnlyList<Node> nodes;

    /// <summary>By a node's index in the file. One that is not in the scene has none.</summary>
    readonly Affine?[] frames;

    readonly HashSet<int> joints;

    /// <summary>The nodes that stand in for others at a distance.</summary>
    readonly HashSet<int> coarseCopies;
    long instanceCount;

    GltfNodes(GltfFile file)
    {
        this.file = file;
        shapes = new GltfShapes(file);
        nodes = file.Root.All("nodes");
        frames = new Affine?[nodes.Count];
        joints = [.. file.Root.All("skins").SelectMany(skin => skin.All("joints")).Select(IndexOf)];
        coarseCopies = [.. nodes.SelectMany(node => node["extensions"]?["MSFT_lod"]?.All("ids") ?? []).Select(IndexOf)];
    }

    /// <summary>Each comes after its parent.</summary>
    /// <param name="file">Their file.</param>
    /// <param name="rootFrame">Takes the place of the frame of each root.</param>
    public static List<ModelNode> Read(GltfFile file, Affine? rootFrame = null) =>
        file.Guard(() => new GltfNodes(file).Walk(rootFrame));

    static Affine LocalFrame(Node node)
    {
        if (node["matrix"] is { } matrix)
        {
            double[] m = Numbers(matrix, count: 16);
            return new Affine(
                new(m[0], m[1], m[2]),
                new(m[4], m[5], m[6]),
                new(m[8], m[9], m[10]),
                new(m[12], m[13], m[14])
            );
        }
        double[] q = node["rotation"] is { } rotation ? Numbers(rotation, count: 4) : [0, 0, 0, 1];
        Vec3 scale = node["scale"]?.Triple ?? new Vec3(1, 1, 1);
        return Affine.Of(node["translation"]?.Triple ?? default, new Quat(q[0], q[1], q[2], q[3]), scale);
    }

    static double[] Numbers(Node list, int count)
    {
        if (list.Items.Count != count)
            throw list.Expected(Invariant($"{count} numbers"));
        return [.. list.Items.Select(number => number.Number)];
    }

    /// <summary>Extras may be of any type, and only a map holds custom properties.</summary>
    static Node? ExtrasOf(Node? owner) => owner?["extras"] is { IsMap: true } extras ? extras : null;

    int IndexOf(Node index) => index.Whole(0, nodes.Count - 1);

    /// <summary>Those of the default scene, or else of the first, or with no scene all that have no parent.</summary>
    IEnumerable<int> Roots()
    {
        IReadOnlyList<Node> scenes = file.Root.All("scenes");
        if (scenes.Count == 0)
            return Enumerable
                .Range(0, nodes.Count)
                .Except(nodes.SelectMany(node => node.All("children")).Select(IndexOf));
        Node scene = file.Root["scene"] is { } chosen ? GltfFile.At(scenes, chosen) : scenes[0];
        return scene.All("nodes").Select(IndexOf);
    }

    List<ModelNode> Walk(Affine? rootFrame)
    {
        List<ModelNode> found = [];
        var waiting = new Queue<(int Index, int Parent)>(Roots().Select(root => (root, -1)));
        while (waiting.TryDequeue(out var next))
        {
            Node node = nodes[next.Index];
            // A node has one parent, so one that comes again is in a broken file, which may even loop.
            bool isHidden = node["extensions"]?["KHR_node_visibility"]?["visible"] is { Flag: false };
            if (frames[next.Index] is not null || isHidden || coarseCopies.Contains(next.Index))
                continue;

            Affine frame =
                next.Parent < 0 ? rootFrame ?? LocalFrame(node) : found[next.Parent].Frame * LocalFrame(node);
            frames[next.Index] = frame;
            foreach (Node child in node.All("children"))
                waiting.Enqueue((IndexOf(child), found.Count));
            found.Add(ToModelNode(next.Index, next.Parent, frame));
        }
        return found;
    }

    ModelNode ToModelNode(int index, int parent, Affine frame)
    {
        Node node = nodes[index];
        Node? mesh = node["mesh"] is { } meshIndex ? GltfFile.At(file.Root.All("meshes"), meshIndex) : null;
        Node? own = ExtrasOf(node);
        Node? ofMesh = ExtrasOf(mesh);
        Node? light = node["extensions"]?[GltfLooks.LightsExtension];
        return new ModelNode(node["name"]?.Text ?? "", parent, new Source(node.Source.File))
        {
            Frame = frame,
            Shape = mesh is null ? null : ShapeOf(node),
            IsPosed = mesh is not null && node.Has("skin"),
            Instances = mesh is null ? null : InstancesOf(node),
            Extras = own is not null && ofMesh is not null ? own.Over(ofMesh) : own ?? ofMesh,
            Light = LampOf(light),
            HasOtherUse = light is not null || node.Has("camera") || joints.Contains(index),
        };
    }

    /// <summary>A sun is the artist's, and no part of a prop: each copy would light the whole level.</summary>
    string? LampOf(Node? light)
    {
        IReadOnlyList<Node> all = file.Root["extensions"]?[GltfLooks.LightsExtension]?.All("lights") ?? [];
        if (light?["light"]?.Whole(0, int.MaxValue) is not { } index || index >= file.Looks.Lights.Length)
            return null;
        return all[index]["type"]?.Text is "point" or "spot" ? file.Looks.Lights[index] : null;
    }

    ModelShape ShapeOf(Node node)
    {
        if (node["skin"] is not { } skinIndex)
            return shapes.Of(node, joints: null);
        Node skin = GltfFile.At(file.Root.All("skins"), skinIndex);
        return shapes.Of(node, () => JointsOf(skin));
    }

    /// <summary>For each joint of a skin, the change from the mesh's frame to the file's.</summary>
    Affine[] JointsOf(Node skin)
    {
        IReadOnlyList<Matrix4x4>? unbinds = skin["inverseBindMatrices"] is { } index
            ? shapes.Accessor(index).AsMatrix4x4Array()
            : null;
        return [.. skin.All("joints").Select((joint, i) => (frames[IndexOf(joint)] ?? Affine.Identity) * Unbind(i))];

        Affine Unbind(int joint)
        {
            Matrix4x4 m = unbinds?[joint] ?? Matrix4x4.Identity;
            return new Affine(
                new(m.M11, m.M12, m.M13),
                new(m.M21, m.M22, m.M23),
                new(m.M31, m.M32, m.M33),
                new(m.M41, m.M42, m.M43)
            );
        }
    }

    GltfInstances? InstancesOf(Node node)
    {
        if (node["extensions"]?["EXT_mesh_gpu_instancing"]?["attributes"] is not { Entries.Count: > 0 } attributes)
            return null;
        int count = shapes.Accessor(attributes.Entries[0].Value).Count;
        instanceCount += count;
        if (instanceCount > Limits.Triangles)
            throw ModelShape.TooMany(new Source(node.Source.File));
        return new GltfInstances(file, count, name => attributes[name] is { } index ? shapes.Accessor(index) : null);
    }
}
