using System.Text.RegularExpressions;

namespace Decorum.Formats.Obj;

/// <summary>
/// The colours and textures of an OBJ file's MTL files, read when one is first asked for. They are only for looks, so
/// what is missing or broken is plain grey, with a warning.
/// </summary>
internal sealed class ObjMaterials(string model, Action<Remark> warn)
{
    static readonly Paint Plain = new("material", Rgb.Parse("#cccccc")!.Value);

    /// <summary>The options that come before a texture's file, such as "-s 2 2 1 -clamp on".</summary>
    static readonly Regex TextureOptions = new(@"\A(?:-\w+(?:\s+(?:on|off|[-+.\d]+|[rgbmlz])(?=\s))*\s+)*");

    readonly List<string> libraries = [];
    readonly Dictionary<string, Texture?> texturesByName = [];
    Dictionary<string, Paint>? paints;

    public void AddLibrary(string names) => libraries.Add(names);

    public Paint Named(string name)
    {
        if (paints is null)
        {
            paints = [];
            foreach (string library in libraries.Distinct())
                TryRead(library, paints);
        }
        return paints.GetValueOrDefault(name, Plain);
    }

    /// <summary>One number stands for all three.</summary>
    static Rgb ReadColour(ObjLines lines)
    {
        double red = lines.Number();
        var light = new Vec3(red, lines.NextNumber() ?? red, lines.NextNumber() ?? red);
        return Rgb.FromLinear(Vec3.Max(default, Vec3.Min(light, Rgb.White.Linear)));
    }

    /// <summary>
    /// The format lists files with spaces between them, and programs write one name with spaces in it. A model that was
    /// renamed still names its old file, which was renamed with it.
    /// </summary>
    string[] FilesOf(string names)
    {
        string[] found = [.. names.Split(' ').Prepend(names).Distinct().Select(Find).OfType<string>()];
        return found.Length == 0 && Find(Path.GetFileNameWithoutExtension(model) + ".mtl") is { } own ? [own] : found;

        string? Find(string name) => SideFiles.Find(model, name);
    }

    void TryRead(string library, Dictionary<string, Paint> found)
    {
        try
        {
            string[] paths = FilesOf(library);
            if (paths.Length == 0)
                warn(SideFiles.Missing(model, "list of materials", library));
            foreach (string path in paths)
                Read(path, found);
        }
        catch (DecorumException error)
        {
            warn(new Remark(new Source(model), $"its materials are read only as far as {error.Message}"));
        }
    }

    void Read(string path, Dictionary<string, Paint> found)
    {
        var lines = new ObjLines(path);
        Paint paint = Plain;
        bool hasAny = false;
        foreach (string keyword in lines.Keywords())
        {
            paint = keyword switch
            {
                "newmtl" => Plain with { Name = lines.Rest() },
                // A texture stands in place of the colour, which exporters leave at grey or black.
                "kd" when paint.Texture is null => paint with { Colour = ReadColour(lines) },
                "d" => paint with { Opacity = Math.Clamp(Node.ParseNumber(lines.Rest()) ?? 1, 0, 1) },
                "map_kd" when TextureAt(path, lines.Rest()) is { } texture => paint with
                {
                    Texture = texture,
                    Colour = Rgb.White,
                },
                _ => paint,
            };
            found[paint.Name] = paint;
            hasAny |= keyword == "newmtl";
        }
        if (!hasAny)
            warn(new Remark(new Source(path), "it has no materials, so its model is drawn plain. Export it again."));
    }

    Texture? TextureAt(string library, string statement)
    {
        string name = TextureOptions.Replace(statement, "").Trim('"');
        if (!texturesByName.TryGetValue(name, out Texture? texture))
        {
            texture = SideFiles.TryRead(library, name) is { } bytes ? Texture.Shared(bytes) : null;
            if (texture is null)
                warn(SideFiles.Missing(library, "texture", name));
            texturesByName[name] = texture;
        }
        return texture;
    }
}
