using System.Text;
using Decorum.Formats.Gltf;

namespace Decorum.Formats.Exports;

/// <summary>
/// Writes a Godot 4 scene that instances the user's own models. What has no model of its own (the floors and walls, and
/// props built from primitives) is written as glTF beside the scene, and named by a relative path.
/// </summary>
internal sealed class GodotScene(string folder, IReadOnlyList<string> roots)
{
    readonly Dictionary<string, int> resources = [];
    readonly Dictionary<(string, string?), string> written = [];
    readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
    readonly StringBuilder nodes = new();

    /// <param name="scene">The scene.</param>
    /// <param name="folder">Where scene.tscn goes.</param>
    /// <param name="roots">Where the models are in the Godot project: "res://props" for every kit, or "KIT=res://props" for one.</param>
    public static void Write(Scene scene, string folder, IReadOnlyList<string> roots) =>
        new GodotScene(folder, roots).Write(scene);

    static string Quote(string text) =>
        $"\"{JsonText.Printable(text, controls: false).Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    void Write(Scene scene)
    {
        Files.Write(Path.Combine(folder, "shell.glb"), GlbWriter.Write(scene with { Items = [] }));
        nodes.Append("\n[node name=\"Level\" type=\"Node3D\"]\n");
        Instance(Unique(".", "Shell"), ".", "shell.glb");
        ILookup<string?, Item> byRoom = scene.Items.ToLookup(item => item.Room);
        foreach (SceneRoom room in scene.Rooms)
        {
            string parent = Unique(".", room.Room.Id);
            nodes.Append(
                $"\n[node name={Quote(parent)} type=\"Node3D\" parent=\".\"]\nmetadata/purpose = "
                    + Quote(room.Room.Purpose ?? "")
                    + "\n"
            );
            foreach (Item item in byRoom[room.Room.Id])
            {
                Instance(
                    Unique(
                        parent,
                        item.Id.StartsWith(room.Room.Id + "/", StringComparison.Ordinal)
                            ? item.Id[(room.Room.Id.Length + 1)..]
                            : item.Id
                    ),
                    parent,
                    ModelOf(item.Prop, room.Finish)
                );
                Vec3 x = Axis(item, new(1, 0, 0)),
                    y = Axis(item, new(0, 1, 0)),
                    z = Axis(item, new(0, 0, 1));
                // Godot lists a basis row by row, and its axes are the columns.
                string transform = JsonText.Numbers(
                    x.X,
                    y.X,
                    z.X,
                    x.Y,
                    y.Y,
                    z.Y,
                    x.Z,
                    y.Z,
                    z.Z,
                    item.Position.X,
                    item.Position.Y,
                    item.Position.Z
                )[1..^1];
                nodes.Append(
                    "transform = Transform3D("
                        + transform
                        + ")\nmetadata/id = "
                        + Quote(item.Id)
                        + "\nmetadata/tags = PackedStringArray("
                        + string.Join(", ", item.Prop.TagWords.Select(Quote))
                        + ")\n"
                );
            }
        }
        string header =
            Invariant($"[gd_scene load_steps={resources.Count + 1} format=3]\n\n")
            + string.Concat(
                resources
                    .OrderBy(pair => pair.Value)
                    .Select(pair =>
                        Invariant($"[ext_resource type=\"PackedScene\" path={Quote(pair.Key)} id=\"{pair.Value}\"]\n")
                    )
            );
        Files.Write(Path.Combine(folder, "scene.tscn"), header + nodes);
    }

    static Vec3 Axis(Item item, Vec3 axis) => item.Rotation.Rotate(axis * item.Scale);

    void Instance(string name, string parent, string resource)
    {
        resources.TryAdd(resource, resources.Count + 1);
        nodes.Append(
            Invariant(
                $"\n[node name={Quote(name)} parent={Quote(parent)} instance=ExtResource(\"{resources[resource]}\")]\n"
            )
        );
    }

    /// <summary>A name that Godot and every file system allow, and that no sibling has.</summary>
    string Unique(string parent, string wanted)
    {
        string name = string.Concat(wanted.Take(120).Select(c => char.IsLetterOrDigit(c) || c == '-' ? c : '_'))
                .PadRight(1, '_'),
            free = name;
        for (int nth = 2; !taken.Add($"{parent}/{free}"); nth++)
            free = Invariant($"{name}_{nth}");
        return free;
    }

    string ModelOf(Prop prop, Finish? finish)
    {
        if (prop.Model is { } model)
        {
            string root = roots
                .Where(given => given.StartsWith(prop.KitName + "=", StringComparison.OrdinalIgnoreCase))
                .Select(given => given[(prop.KitName.Length + 1)..])
                .Concat(roots.Where(given => given.StartsWith("res://", StringComparison.Ordinal)))
                .FirstOrDefault()
                ?? "res://";
            return model.Contains("://") ? model
                : root.EndsWith('/') ? root + model
                : $"{root}/{model}";
        }
        finish = Mesh.Of(prop).Parts.Any(part => finish?.Paint.ContainsKey(part.Paint.Name) == true) ? finish : null;
        if (written.TryGetValue((prop.FullName, finish?.Name), out string? path))
            return path;
        path = written[(prop.FullName, finish?.Name)] =
            $"props/{Unique("/props", finish is null ? prop.FullName : $"{prop.FullName}-{finish.Name}")}.glb";
        Files.Write(Path.Combine(folder, path), GlbWriter.Write(prop, finish));
        return path;
    }
}
