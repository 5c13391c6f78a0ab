using System.Text;
using Decorum.Formats.Gltf;

namespace Decorum.Formats.Exports;

/// <summary>
/// Writes a Godot 4 scene that instances the user's own models. What has no model of its own (the floors, walls and
/// stairs, and props built from primitives) is written as glTF beside the scene, and named by a relative path.
/// </summary>
internal sealed class GodotScene(string folder, IReadOnlyList<string> roots)
{
    /// <summary>How Godot names the root node as a parent.</summary>
    const string RootNode = ".";
    const string ProjectRoot = "res://";
    const string ShellFile = "shell.glb";

    /// <summary>A name may become a file's, and file systems limit their length.</summary>
    const int LongestName = 120;

    readonly Dictionary<string, int> resourceIdsByPath = [];
    readonly Dictionary<(string Prop, string? Finish), string> writtenModels = [];

    /// <summary>Each as "parent/name". Some file systems ignore case, so this does.</summary>
    readonly HashSet<string> takenNames = new(StringComparer.OrdinalIgnoreCase);
    readonly StringBuilder nodes = new();

    /// <param name="scene">The scene.</param>
    /// <param name="folder">Where scene.tscn goes.</param>
    /// <param name="roots">
    /// Where the models are in the Godot project: "res://props" for every kit, or "KIT=res://props" for one.
    /// </param>
    public static void Write(Scene scene, string folder, IReadOnlyList<string> roots) =>
        new GodotScene(folder, roots).Write(scene);

    /// <summary>Godot reads an escape as one byte of UTF-8, so only what is ASCII is escaped.</summary>
    static string Quote(string text)
    {
        IEnumerable<string> escaped = JsonText
            .Printable(text)
            .Select(c =>
                c switch
                {
                    '"' or '\\' => $"\\{c}",
                    '\n' => "\\n",
                    '\0' => "?",
                    < ' ' => Invariant($"\\u{(int)c:x4}"),
                    _ => c.ToString(),
                }
            );
        return $"\"{string.Concat(escaped)}\"";
    }

    /// <summary>A value of <see cref="GameData"/>, as Godot writes a variant.</summary>
    static string Variant(object value) =>
        value switch
        {
            string text => Quote(text),
            string[] words => $"PackedStringArray({string.Join(", ", words.Select(Quote))})",
            IReadOnlyDictionary<string, object> properties => Dictionary(Properties.InOrder(properties)),
            IEnumerable<RoomNote> notes => JsonText.List(notes, note =>
                Dictionary([("text", note.Text), ("at", note.At)])
            ),
            Vec2 point => $"Vector2({JsonText.Number(point.X)}, {JsonText.Number(point.Z)})",
            _ when Properties.Json(value).StartsWith('"') => Quote(Invariant($"{value}")),
            // Earlier versions of Godot take only a small "e" for an exponent.
            _ => Properties.Json(value).ToLowerInvariant(),
        };

    static string Dictionary(IEnumerable<(string Name, object Value)> entries) =>
        "{" + string.Join(", ", entries.Select(entry => $"{Quote(entry.Name)}: {Variant(entry.Value)}")) + "}";

    /// <summary>An item's id without its room's, which its parent node already has.</summary>
    static string IdWithinRoom(Item item, Room room)
    {
        string prefix = room.Id + "/";
        return item.Id.StartsWith(prefix, StringComparison.Ordinal) ? item.Id[prefix.Length..] : item.Id;
    }

    static string TransformOf(Vec3 at, Quat rotation, double scale)
    {
        Vec3 x = rotation.Rotate(new Vec3(1, 0, 0) * scale);
        Vec3 y = rotation.Rotate(new Vec3(0, 1, 0) * scale);
        Vec3 z = rotation.Rotate(new Vec3(0, 0, 1) * scale);
        // Godot lists a basis row by row, and its axes are the columns.
        double[] numbers = [x.X, y.X, z.X, x.Y, y.Y, z.Y, x.Z, y.Z, z.Z, at.X, at.Y, at.Z];
        return $"Transform3D({string.Join(", ", numbers.Select(JsonText.Number))})";
    }

    void Write(Scene scene)
    {
        AddNode("name=\"Level\" type=\"Node3D\"");
        if (!scene.IsBuilt)
        {
            Files.Write(Path.Combine(folder, ShellFile), GlbWriter.WriteRooms(scene));
            AddInstance(TakeName(RootNode, "Shell"), RootNode, ShellFile);
        }

        ILookup<string?, Item> itemsByRoom = scene.Items.ToLookup(item => item.Room);
        foreach (SceneRoom room in scene.Rooms)
            AddRoom(room, itemsByRoom[room.Room.Id]);
        AddOutdoors([.. itemsByRoom[null]]);
        AddWays(GlbWriter.WaysOf(scene));
        Files.Write(Path.Combine(folder, "scene.tscn"), Header() + nodes);
    }

    /// <summary>The start of the file, which lists the resources that the nodes have used.</summary>
    string Header()
    {
        var header = new StringBuilder(Invariant($"[gd_scene load_steps={resourceIdsByPath.Count + 1} format=3]\n\n"));
        foreach (var (path, id) in resourceIdsByPath.OrderBy(resource => resource.Value))
            header.Append(Invariant($"[ext_resource type=\"PackedScene\" path={Quote(path)} id=\"{id}\"]\n"));
        return header.ToString();
    }

    void AddRoom(SceneRoom furnished, IEnumerable<Item> items)
    {
        Room room = furnished.Room;
        string roomNode = AddGroup(room.Id);
        AddMetadata(GameData.Of(room));
        foreach (Item item in items)
            AddItem(TakeName(roomNode, IdWithinRoom(item, room)), roomNode, item, furnished.Finish);
    }

    void AddOutdoors(Item[] items)
    {
        if (items.Length == 0)
            return;
        string group = AddGroup("Outdoors");
        foreach (Item item in items)
            AddItem(TakeName(group, item.Id), group, item, finish: null);
    }

    void AddItem(string name, string parent, Item item, Finish? finish)
    {
        if (item.Prop.IsMarker)
            AddEmpty(name, parent, "Marker3D");
        else
            AddInstance(name, parent, ModelPath(item.Prop, finish));
        AddProperty("transform", TransformOf(item.Position, item.Rotation, item.Scale));
        AddMetadata(GameData.Of(item));
    }

    /// <summary>A way that has a mesh gets a file of its own, so that the node with its data also moves it.</summary>
    void AddWays(Way[] ways)
    {
        if (ways.Length == 0)
            return;
        string group = AddGroup("Ways");
        foreach (Way way in ways)
        {
            string name = TakeName(group, way.Name);
            if (way.Parts.Length == 0)
            {
                AddEmpty(name, group, "Node3D");
            }
            else
            {
                string path = $"ways/{name}.glb";
                Files.Write(Path.Combine(folder, path), GlbWriter.Write(way));
                AddInstance(name, group, path);
            }
            AddProperty("transform", TransformOf(way.Position, way.Rotation, scale: 1));
            AddMetadata(way.Data);
        }
    }

    /// <summary>Adds a node under the root, and returns the name that it got.</summary>
    string AddGroup(string wanted)
    {
        string name = TakeName(RootNode, wanted);
        AddEmpty(name, RootNode, "Node3D");
        return name;
    }

    void AddEmpty(string name, string parent, string type) =>
        AddNode($"name={Quote(name)} type={Quote(type)} parent={Quote(parent)}");

    void AddMetadata(GameData data)
    {
        foreach (var (name, value) in data.Fields)
            AddProperty($"metadata/{name}", Variant(value));
    }

    void AddInstance(string name, string parent, string resourcePath)
    {
        resourceIdsByPath.TryAdd(resourcePath, resourceIdsByPath.Count + 1);
        int id = resourceIdsByPath[resourcePath];
        AddNode(Invariant($"name={Quote(name)} parent={Quote(parent)} instance=ExtResource(\"{id}\")"));
    }

    void AddNode(string attributes) => nodes.Append("\n[node ").Append(attributes).Append("]\n");

    /// <summary>Sets a property of the node that was added last.</summary>
    void AddProperty(string key, string value) => nodes.Append(key).Append(" = ").Append(value).Append('\n');

    /// <summary>A name that Godot and every file system allow, and that no sibling has.</summary>
    string TakeName(string parent, string wanted)
    {
        IEnumerable<char> allowed = wanted.Take(LongestName).Select(c => char.IsLetterOrDigit(c) || c == '-' ? c : '_');
        string stem = wanted == "" ? "_" : string.Concat(allowed);
        string name = stem;
        for (int number = 2; takenNames.Contains($"{parent}/{name}"); number++)
            name = Invariant($"{stem}_{number}");
        takenNames.Add($"{parent}/{name}");
        return name;
    }

    string ModelPath(Prop prop, Finish? finish)
    {
        if (prop.Model is not { } model)
            return WriteModelOnce(prop, finish);
        if (model.Contains("://"))
            return model;
        // Godot cannot instance one node of a file, takes an OBJ for a bare mesh, and has its own units for the rest.
        if (Mesh.Of(prop).File is not null && !ModelReader.IsWholeGltf(model))
            return WriteModelOnce(prop, finish);
        string root = RootOf(prop.KitName);
        return root.EndsWith('/') ? root + model : $"{root}/{model}";
    }

    /// <summary>The root that was given for a kit, or else the one for every kit, or else the project's.</summary>
    string RootOf(string kit)
    {
        string prefix = kit + "=";
        if (roots.FirstOrDefault(root => root.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)) is { } own)
            return own[prefix.Length..];
        return roots.FirstOrDefault(root => root.StartsWith(ProjectRoot, StringComparison.Ordinal)) ?? ProjectRoot;
    }

    /// <summary>Writes a model of a prop's own, and returns its path from the scene.</summary>
    string WriteModelOnce(Prop prop, Finish? finish)
    {
        // A finish that changes nothing needs no file of its own.
        if (!Mesh.Of(prop).SharesPaintWith(finish))
            finish = null;
        var key = (prop.FullName, finish?.Name);
        if (writtenModels.TryGetValue(key, out string? known))
            return known;

        string wanted = finish is null ? prop.FullName : $"{prop.FullName}-{finish.Name}";
        // No node can be named "/props", so files are kept apart from nodes.
        string name = TakeName(parent: "/props", wanted);
        string path = $"props/{name}.glb";
        Files.Write(Path.Combine(folder, path), GlbWriter.Write(prop, finish));
        writtenModels[key] = path;
        return path;
    }
}
