using System.Globalization;
using System.Text.RegularExpressions;

namespace Decorum.Formats.Obj;

/// <summary>
/// Reads the polygons of a Wavefront OBJ file: a node for each object, and under it one for each group.
/// </summary>
internal sealed class ObjFile
{
    /// <summary>In place of the index of a texture point or of a normal, for a corner that has none.</summary>
    const int None = -1;

    /// <summary>The statements that a file may start with.</summary>
    static readonly Regex FirstStatement = new(
        @"\A(?:[ \t]*(?:#[^\r\n]*)?[\r\n])*[ \t]*(?:(?:mtllib|usemtl|o|g|s)[ \t\r\n]|v[tn]?[ \t]+[-+.\d])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    static readonly Regex Vertex = new(
        @"(?:\A|[\r\n])[ \t]*v[ \t]+[-+.\d]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    readonly string path;
    readonly ObjLines lines;
    readonly ObjMaterials materials;
    readonly List<Vec3> vertices = [];
    readonly List<Vec2> uvs = [];
    readonly List<Vec3> normals = [];

    /// <summary>For each vertex as far as the last that has one, its colour in linear light.</summary>
    readonly List<Vec3> tints = [];

    readonly List<ObjGroup> groups = [];
    readonly Dictionary<(int Parent, string Name), int> groupsByName = [];

    // The corners of the face that is being read.
    readonly List<int> faceVertices = [];
    readonly List<int> faceUvs = [];
    readonly List<int> faceNormals = [];

    int currentObject = -1;
    int currentGroup = -1;
    string material = "";
    long triangles;
    Source? firstSurface;

    ObjFile(string path, Action<Remark> warn)
    {
        this.path = path;
        lines = new ObjLines(path);
        materials = new ObjMaterials(path, warn);
    }

    /// <summary>Whether a file is OBJ, by its start. Comments may fill all of that, so its name counts too.</summary>
    public static bool Starts(string head, string path)
    {
        bool isNamedSo = path.EndsWith(".obj", StringComparison.OrdinalIgnoreCase);
        if (FirstStatement.IsMatch(head))
            return isNamedSo || Vertex.IsMatch(head);
        return isNamedSo && (Vertex.IsMatch(head) || head.Split('\n').All(IsCommentOrBlank));

        static bool IsCommentOrBlank(string line) => line.TrimStart() is "" or ['#', ..];
    }

    /// <summary>Each node comes after its parent. Materials are read only if a patch is painted.</summary>
    /// <param name="path">The file.</param>
    /// <param name="warn">Is told of what is left out.</param>
    public static List<ModelNode> Read(string path, Action<Remark> warn)
    {
        TextFiles.CheckSize(path);
        var file = new ObjFile(path, warn);
        foreach (string keyword in file.lines.Keywords())
            file.ReadStatement(keyword);
        if (file.firstSurface is { } at)
            warn(new Remark(at, "curved surfaces are left out. Export them as polygons."));

        Vec3[] vertices = [.. file.vertices];
        return [.. file.groups.Select(group => file.ToNode(group, vertices))];
    }

    /// <summary>Lines, points and smoothing make no triangles, and are passed over.</summary>
    void ReadStatement(string keyword)
    {
        switch (keyword)
        {
            case "v":
                ReadVertex();
                break;
            case "vt":
                // OBJ counts a picture's rows from the bottom.
                uvs.Add(new Vec2(lines.Number(), 1 - (lines.NextNumber() ?? 0)));
                break;
            case "vn":
                normals.Add(ReadNormal());
                break;
            case "f" or "fo":
                ReadFace();
                break;
            case "o":
                currentObject = AddGroup(lines.Rest(), parent: -1);
                currentGroup = currentObject;
                break;
            case "g":
                OpenGroup(lines.Rest());
                break;
            case "usemtl":
                material = lines.Rest();
                break;
            case "mtllib":
                materials.AddLibrary(lines.Rest());
                break;
            case "surf":
                firstSurface ??= lines.Source;
                break;
            default:
                break;
        }
    }

    /// <summary>One more number is a weight for curves. Three more are a colour, as many programs write it.</summary>
    void ReadVertex()
    {
        vertices.Add(new Vec3(lines.Number(), lines.Number(), lines.Number()));
        if (
            lines.NextNumber() is not { } red
            || lines.NextNumber() is not { } green
            || lines.NextNumber() is not { } blue
        )
            return;
        while (tints.Count < vertices.Count - 1)
            tints.Add(Rgb.White.Linear);
        tints.Add(new Rgb((float)red, (float)green, (float)blue).Linear);
    }

    /// <summary>Exporters write "nan" for a face that has no area, so a bad number stops nothing.</summary>
    Vec3 ReadNormal()
    {
        return new Vec3(Next(), Next(), Next());

        double Next() => lines.NextWord() && lines.WordAsNumber is { } number ? number : 0;
    }

    void ReadFace()
    {
        faceVertices.Clear();
        faceUvs.Clear();
        faceNormals.Clear();
        while (lines.NextWord())
            ReadCorner(lines.Word);
        if (faceVertices.Count < 3)
            throw lines.Expected("a face of three corners or more");
        if (faceVertices.Count > Limits.RoomCorners)
            throw new DecorumException(
                lines.Source,
                Invariant($"this face has over {Limits.RoomCorners} corners, which is the limit. Export triangles.")
            );

        if (currentGroup < 0)
            OpenGroup("");
        ObjFaces faces = groups[currentGroup].FacesOf(material);
        foreach (int corner in Polygons.Triangulate(vertices, faceVertices))
        {
            faces.Vertices.Add(faceVertices[corner]);
            faces.Uvs.Add(faceUvs[corner]);
            faces.Normals.Add(faceNormals[corner]);
        }
        triangles += faceVertices.Count - 2;
        if (triangles > Limits.Triangles)
            throw ModelShape.TooMany(new Source(path));
    }

    /// <summary>A corner is v, v/vt, v//vn or v/vt/vn.</summary>
    void ReadCorner(ReadOnlySpan<char> word)
    {
        int slash = word.IndexOf('/');
        ReadOnlySpan<char> rest = slash < 0 ? default : word[(slash + 1)..];
        int secondSlash = rest.IndexOf('/');

        int vertex = IndexAmong(vertices.Count, slash < 0 ? word : word[..slash]);
        if (vertex < 0)
            throw lines.Expected(Invariant($"the number of one of the {vertices.Count} vertices above this line"));
        faceVertices.Add(vertex);
        // Only a picture needs a texture point, so a wrong one stops nothing.
        faceUvs.Add(IndexAmong(uvs.Count, secondSlash < 0 ? rest : rest[..secondSlash]));
        faceNormals.Add(secondSlash < 0 ? None : IndexAmong(normals.Count, rest[(secondSlash + 1)..]));
    }

    /// <summary>
    /// From a number that counts from 1, or back from the latest if it is negative; -1 if it is wrong.
    /// </summary>
    static int IndexAmong(int count, ReadOnlySpan<char> written)
    {
        if (!int.TryParse(written, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number))
            return -1;
        int index = number < 0 ? count + number : number - 1;
        return index >= 0 && index < count ? index : -1;
    }

    /// <summary>A group may be left and taken up again.</summary>
    void OpenGroup(string name)
    {
        bool repeatsObject = currentObject >= 0 && (name == "" || name == groups[currentObject].Name);
        if (repeatsObject)
            currentGroup = currentObject;
        else if (!groupsByName.TryGetValue((currentObject, name), out currentGroup))
            groupsByName[(currentObject, name)] = currentGroup = AddGroup(name, currentObject);
    }

    int AddGroup(string name, int parent)
    {
        groups.Add(new ObjGroup(name, parent, lines.Source));
        return groups.Count - 1;
    }

    ModelNode ToNode(ObjGroup group, Vec3[] allVertices)
    {
        Patch[] patches =
        [
            .. group.Faces.Select(faces => new Patch(allVertices, [.. faces.Vertices], corners => Paint(faces, corners))
            {
                Material = faces.Material,
                Normals = () =>
                    faces.Normals.Contains(None) ? null : [.. faces.Normals.Select(index => normals[index])],
            }),
        ];
        long count = patches.Sum(patch => (long)patch.Corners.Length / 3);
        return new ModelNode(group.Name, group.Parent, group.Source)
        {
            Shape = count == 0 ? null : new ModelShape("", count, () => patches),
            // The format gives a group no place, so one without faces cannot stand for a point.
            HasOtherUse = count == 0,
        };
    }

    MeshPart Paint(ObjFaces faces, Vec3[] corners)
    {
        Paint paint = materials.Named(faces.Material);
        bool isTextured = paint.Texture is not null && !faces.Uvs.Contains(None);
        return new MeshPart(paint, corners)
        {
            Uvs = isTextured ? [.. faces.Uvs.Select(index => uvs[index])] : null,
            Tints = tints.Count == 0 ? null : [.. faces.Vertices.Select(TintOf)],
        };

        Vec3 TintOf(int vertex) => vertex < tints.Count ? tints[vertex] : Rgb.White.Linear;
    }
}
