using System.Text.Json;
using System.Text.Json.Nodes;

namespace Decorum.Formats.Gltf;

/// <summary>Adds to the lists of a glTF file's JSON, which are made when they are first needed.</summary>
internal static class JsonLists
{
    /// <summary>Of a key that is written twice, the last counts, as glTF says. JsonNode would throw.</summary>
    public static JsonNode? Parse(string json)
    {
        using var document = JsonDocument.Parse(json);
        return ToNode(document.RootElement);
    }

    /// <summary>Adds an item, and returns its index.</summary>
    public static int Append(JsonNode owner, string key, JsonNode? item)
    {
        JsonArray list = (owner[key] ??= new JsonArray()).AsArray();
        list.Add(item);
        return list.Count - 1;
    }

    /// <summary>The index of an item, which is added unless the list has its like.</summary>
    public static int Use(JsonNode owner, string key, string json)
    {
        JsonNode? item = Parse(json);
        JsonNode? same = owner[key]?.AsArray().FirstOrDefault(other => JsonNode.DeepEquals(other, item));
        return same?.GetElementIndex() ?? Append(owner, key, item);
    }

    static JsonNode? ToNode(JsonElement element)
    {
        if (element.ValueKind == JsonValueKind.Array)
            return new JsonArray([.. element.EnumerateArray().Select(ToNode)]);
        if (element.ValueKind != JsonValueKind.Object)
            return JsonValue.Create(element.Clone());

        JsonObject map = [];
        foreach (JsonProperty field in element.EnumerateObject())
            map[field.Name] = ToNode(field.Value);
        return map;
    }
}
