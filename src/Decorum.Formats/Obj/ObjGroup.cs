namespace Decorum.Formats.Obj;

/// <summary>An object or a group.</summary>
internal sealed record ObjGroup(string Name, int Parent, Source Source)
{
    readonly Dictionary<string, ObjFaces> facesByMaterial = [];

    public List<ObjFaces> Faces { get; } = [];

    public ObjFaces FacesOf(string material)
    {
        if (facesByMaterial.TryGetValue(material, out ObjFaces? known))
            return known;
        Faces.Add(new ObjFaces(material));
        facesByMaterial[material] = Faces[^1];
        return Faces[^1];
    }
}

/// <summary>The triangles of one material in a group, as three indices each into the file's lists.</summary>
internal sealed record ObjFaces(string Material)
{
    public List<int> Vertices { get; } = [];

    public List<int> Uvs { get; } = [];

    public List<int> Normals { get; } = [];
}
