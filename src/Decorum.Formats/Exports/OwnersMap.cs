using Decorum.Formats.Levels;
using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Exports;

/// <summary>The Universal VTT map that a scene was furnished from. An export of that scene keeps all of it.</summary>
internal sealed class OwnersMap(Node root)
{
    readonly UniversalVttMap map = new(root);

    /// <summary>The part of the plan that its picture shows, if it says.</summary>
    public Rect? Area => map.Picture;

    public bool HasPicture => Area is not null && map.HasImage;

    public int? PixelsPerCell =>
        root["resolution"]?["pixels_per_grid"] is { } given ? (int)given.Within(1, 4096) : null;

    /// <summary>In cells.</summary>
    public IEnumerable<Vec2[]> Walls =>
        root.All("line_of_sight").Select(line => line.Items.Select(point => point.Point).ToArray());

    /// <summary>Each as JSON.</summary>
    public IEnumerable<string> Lights => root.All("lights").Select(Json);

    /// <summary>Null if the scene comes from anything else.</summary>
    public static OwnersMap? Of(Scene scene)
    {
        if (scene.IsBuilt || scene.Origin is not { File: var path })
            return null;
        if (!File.Exists(path))
        {
            throw new DecorumException(
                new Source(path),
                "the scene was furnished from this map, which is gone, so its picture and doors cannot be kept. "
                    + "Put it back, or furnish it again from where it is now."
            );
        }

        Node root = Document.Read(path);
        if (!root.Has("line_of_sight"))
            throw root.Error(
                "the scene was furnished from this file, which is no longer a Universal VTT map. Put that back."
            );
        return new OwnersMap(root);
    }

    /// <summary>Its picture as a PNG, with the scene's props on it.</summary>
    public byte[] PictureWith(Scene scene)
    {
        MapPicture picture = ReadPicture(root.Need("image"));
        new PropOverlay(picture, Area!.Value).Draw(scene);
        return picture.ToPng();
    }

    /// <summary>Its fields as JSON, in its own order, and then those that it lacks.</summary>
    /// <param name="ours">Those of a map that has no owner.</param>
    /// <param name="replaced">The keys whose values are ours all the same.</param>
    public IEnumerable<(string Key, string? Value)> Over((string Key, string? Value)[] ours, params string[] replaced)
    {
        foreach (Entry entry in root.Entries)
        {
            string? key = Array.Find(replaced, key => Node.SameKey(key, entry.Key));
            yield return (
                entry.Key,
                key is null ? Json(entry.Value) : Array.Find(ours, field => field.Key == key).Value
            );
        }
        foreach (var field in ours.Where(field => !root.Has(field.Key)))
            yield return field;
    }

    static MapPicture ReadPicture(Node image)
    {
        // Some programs write a whole data URL.
        string base64 = image.Text[(image.Text.IndexOf(',') + 1)..];
        byte[] bytes = new byte[base64.Length];
        if (
            Convert.TryFromBase64String(base64, bytes, out int length)
            && MapPicture.Decode(bytes[..length]) is { } picture
        )
            return picture;
        throw image.Error(
            Invariant($"this is not a whole PNG, JPEG or WebP picture of at most {Limits.Pixels} pixels, ")
                + "so no props can be drawn on it. Export the map again, with fewer pixels to the cell if it is large."
        );
    }

    /// <summary>Numbers and flags stay as they were written.</summary>
    static string Json(Node node)
    {
        if (node.IsList)
            return List(node.Items, Json);
        if (node.IsMap)
            return Map([.. node.Entries.Select(entry => (entry.Key, (string?)Json(entry.Value)))]);
        if (node.IsNull)
            return "null";
        bool isBare = !node.IsQuoted && (node.Text is "true" or "false" || Node.ParseNumber(node.Text) is not null);
        return isBare ? node.Text : Quote(node.Text);
    }
}
