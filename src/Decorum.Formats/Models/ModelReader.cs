namespace Decorum.Formats.Models;

/// <summary>
/// Takes apart the names of models. One is a file, as in "chair.glb", or a node of a file, as in "pack.glb#Chair".
/// </summary>
internal static class ModelReader
{
    /// <summary>Comes between a file and its node.</summary>
    public const char NodeSign = '#';

    /// <summary>Comes between the nodes of a model that has several, as in "pack.obj#Fridge+Door".</summary>
    public const char PartSign = '+';

    /// <summary>The endings of models, from the format that is read best.</summary>
    public static string[] Endings { get; } = [".glb", ".gltf", ".obj", ".fbx", ".dae", ".blend"];

    /// <summary>
    /// The name of a model's node, or else of its file without its folder or any model's endings: "chair.gltf.glb" is
    /// "chair".
    /// </summary>
    public static string Stem(string model)
    {
        var (file, node) = Split(model);
        if (node is not null)
            return node.Split(PartSign, StringSplitOptions.RemoveEmptyEntries).FirstOrDefault() ?? node;

        string name = Path.GetFileName(file);
        // A released kit knows "chair.obj.glb" as "chair.obj".
        bool isGltf = IsGltf(name);
        while ((isGltf ? IsGltf(name) : IsModel(name)) && Path.GetFileNameWithoutExtension(name) != "")
            name = Path.GetFileNameWithoutExtension(name);
        return name;
    }

    /// <summary>The file of a model, and its node if it names one. Files and folders may have the sign too.</summary>
    public static (string File, string? Node) Split(string model)
    {
        for (int at = model.IndexOf(NodeSign); at >= 0; at = model.IndexOf(NodeSign, at + 1))
        {
            if (IsModel(model[..at]))
                return (model[..at], model[(at + 1)..]);
        }
        return (model, null);
    }

    /// <summary>The triangles of a model, with every node's transform applied.</summary>
    public static MeshPart[] Read(string model)
    {
        var (file, node) = Split(model);
        return ModelFile.Read(file).Parts(node);
    }

    public static bool IsModel(string file) => Endings.Contains(EndingOf(file));

    public static bool IsGltf(string file) => EndingOf(file) is ".glb" or ".gltf";

    public static bool IsWholeGltf(string model) => Split(model) is (string file, null) && IsGltf(file);

    /// <summary>Whether it takes another program to read a file.</summary>
    public static bool IsForeign(string file) => EndingOf(file) is ".fbx" or ".dae" or ".blend";

    /// <summary>The lower, the better a file's format is read. Both forms of glTF are 0.</summary>
    public static int RankOf(string file) => IsGltf(file) ? 0 : Array.IndexOf(Endings, EndingOf(file));

    public static string EndingOf(string file) => Path.GetExtension(file).ToLowerInvariant();
}
