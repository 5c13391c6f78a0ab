using System;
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
    /// <summary>The key of the metadata that holds an item's id, which marks a node as one of Decorum's.</summary>
    internal const string IdMeta = "decorum_id";

    /// <summary>By prop, so that each is loaded or built only once.</summary>
    readonly Dictionary<string, PackedScene> scenes = [];

    /// <summary>With none, the starter kit.</summary>
    [Export(PropertyHint.File, "*.yaml")]
    public string KitPath { get; set; } = "";

    /// <summary>With none, the starter recipes.</summary>
    [Export(PropertyHint.File, "*.yaml")]
    public string[] RecipePaths { get; set; } = [];

    /// <summary>Where the kit's models are in the project.</summary>
    [Export(PropertyHint.Dir)]
    public string ModelRoot { get; set; } = "res://";

    public static Vector3 Vector(Vec3 point) => new((float)point.X, (float)point.Y, (float)point.Z);

    public static Transform3D TransformOf(Item item)
    {
        Quat turn = item.Rotation;
        // A basis needs a unit quaternion, which rounding may have spoilt.
        Quaternion rotation = new Quaternion((float)turn.X, (float)turn.Y, (float)turn.Z, (float)turn.W).Normalized();
        Basis basis = new Basis(rotation).Scaled(Vector3.One * (float)item.Scale);
        return new Transform3D(basis, Vector(item.Position));
    }

    /// <summary>Reads the kit and the recipes afresh, so that edits to them show.</summary>
    public Furnisher NewFurnisher(FurnishOptions? options = null)
    {
        Kit kit = KitPath == "" ? Starter.Kit : KitFile.Read(ProjectSettings.GlobalizePath(KitPath));
        string[] recipeFiles = [.. RecipePaths.Select(ProjectSettings.GlobalizePath)];
        RecipeBook recipes = recipeFiles.Length == 0 ? Starter.Recipes : RecipeFile.Read(recipeFiles);
        return new Furnisher(kit, recipes, options);
    }

    /// <summary>A node for an item, in its place but not yet in the tree.</summary>
    public Node3D Spawn(Item item)
    {
        // A marker with a scene of its own is the game's to draw or not. One made of shapes is only for pictures.
        bool isBareMarker = item.Prop.Model is null && item.Prop.Tags.Any(tag => tag.Split('.').Contains("marker"));
        Node3D node = isBareMarker ? new Marker3D() : SceneOf(item.Prop).Instantiate<Node3D>();
        node.Name = item.Id.ValidateNodeName();
        node.Transform = TransformOf(item);
        node.SetMeta(IdMeta, item.Id);
        if (item.Opens is { } opens)
            node.SetMeta("opens", opens);
        if (item.Properties.Count > 0)
            node.SetMeta("properties", PropertiesOf(item));
        return node;
    }

    static global::Godot.Collections.Dictionary PropertiesOf(Item item)
    {
        var properties = new global::Godot.Collections.Dictionary();
        foreach (var (name, value) in item.Properties)
        {
            properties[name] = value switch
            {
                bool flag => flag,
                double number => number,
                _ => Variant.From(value.ToString() ?? ""),
            };
        }
        return properties;
    }

    /// <summary>
    /// Godot cannot load one node of a file, as in "pack.glb#Chair", and takes an OBJ for a bare mesh.
    /// </summary>
    static bool IsScene(string model)
    {
        bool namesNode = model.GetFile().Contains('#') && model.Split('#')[0].GetExtension() != "";
        return !namesNode && !model.EndsWith(".obj", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>A prop that is no scene of Godot's own is taken in by way of glTF.</summary>
    static PackedScene Build(Prop prop)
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

    PackedScene SceneOf(Prop prop)
    {
        string key = prop.ToString();
        if (!scenes.TryGetValue(key, out PackedScene? scene))
        {
            scene = prop.Model is { } model && IsScene(model) ? LoadModel(model) : Build(prop);
            scenes[key] = scene;
        }
        return scene;
    }

    PackedScene LoadModel(string model)
    {
        // A kit may give a whole path of Godot's, as in res://props/bed.glb.
        bool isWholePath = model.Contains("://");
        return GD.Load<PackedScene>(isWholePath ? model : ModelRoot.PathJoin(model));
    }
}
