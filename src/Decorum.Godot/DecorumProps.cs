using System.Collections.Generic;
using System.Linq;
using Decorum.Formats;
using Decorum.Furnishing;
using Decorum.Geometry;
using Decorum.Kits;
using Decorum.Scenes;
using Godot;

namespace Decorum.Godot;

/// <summary>Says which kit and recipes to use, and makes the nodes of items. Godot's axes are Decorum's.</summary>
[Tool]
[GlobalClass]
public partial class DecorumProps : Resource
{
    readonly Dictionary<string, PackedScene> scenes = [];

    /// <summary>With none, the starter kit.</summary>
    [Export(PropertyHint.File, "*.yaml")]
    public string KitPath { get; set; } = "";

    [Export(PropertyHint.File, "*.yaml")]
    public string[] RecipePaths { get; set; } = [];

    /// <summary>Where the kit's models are in the project.</summary>
    [Export(PropertyHint.Dir)]
    public string ModelRoot { get; set; } = "res://";

    public static Vector3 Vector(Vec3 point) => new((float)point.X, (float)point.Y, (float)point.Z);

    public static Transform3D TransformOf(Item item) =>
        new(
            new Basis(
                new Quaternion(
                    (float)item.Rotation.X,
                    (float)item.Rotation.Y,
                    (float)item.Rotation.Z,
                    (float)item.Rotation.W
                ).Normalized()
            ).Scaled(Vector3.One * (float)item.Scale),
            Vector(item.Position)
        );

    public Furnisher NewFurnisher(FurnishOptions? options = null) =>
        new(
            KitPath == "" ? Starter.Kit : KitFile.Read(ProjectSettings.GlobalizePath(KitPath)),
            RecipePaths.Length == 0
                ? Starter.Recipes
                : RecipeFile.Read([.. RecipePaths.Select(ProjectSettings.GlobalizePath)]),
            options
        );

    public Node3D Spawn(Item item)
    {
        if (!scenes.TryGetValue(item.Prop.ToString(), out PackedScene? scene))
            scene = scenes[item.Prop.ToString()] = item.Prop.Model is { } model
                ? GD.Load<PackedScene>(model.Contains("://") ? model : ModelRoot.PathJoin(model))
                : Built(item.Prop);
        Node3D node = scene.Instantiate<Node3D>();
        (node.Name, node.Transform) = (item.Id.ValidateNodeName(), TransformOf(item));
        node.SetMeta("decorum_id", item.Id);
        return node;
    }

    static PackedScene Built(Prop prop)
    {
        using var document = new GltfDocument();
        using var state = new GltfState();
        document.AppendFromBuffer(KitFile.ToGlb(prop), "", state);
        Node root = document.GenerateScene(state);
        var scene = new PackedScene();
        scene.Pack(root);
        root.Free();
        return scene;
    }
}
