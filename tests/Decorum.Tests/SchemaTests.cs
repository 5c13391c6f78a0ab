using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;

namespace Decorum.Tests;

/// <summary>Keeps the schemas true to the readers.</summary>
public sealed class SchemaTests : IDisposable
{
    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    static string SchemaText(string kind) =>
        File.ReadAllText(Path.Combine(Sample.Repository, $"schemas/{kind}.schema.json"));

    /// <summary>As an editor's YAML parser sees it.</summary>
    static JsonNode AsJson(Node node)
    {
        if (node.IsMap)
            return new JsonObject(node.Entries.Select(entry => KeyValuePair.Create(entry.Key, AsJson(entry.Value))));
        if (node.IsList)
            return new JsonArray([.. node.Items.Select(AsJson)]);
        if (node.IsNull)
            return null;
        if (node.Text is "true" or "false")
            return node.Flag;
        return Node.ParseNumber(node.Text) is { } number ? number : node.Text;
    }

    /// <summary>A file with every kind of map that its schema describes.</summary>
    static JsonObject Fixture(string kind)
    {
        if (kind == "plan")
            return PlanFixture();
        if (kind is not ("recipes" or "net"))
            return AsJson(Document.Read(Sample.Fixture($"{kind}.yaml"))).AsObject();

        // The stored file is never edited, so what it lacks is added here.
        JsonObject file = AsJson(Document.Read(Sample.Fixture("recipes.yaml"))).AsObject();
        file["nets"]["pair"]["transitions"]["first"]["in"][1]["must"] = new JsonObject { ["near"] = "door" };
        file["tuning"] = new JsonObject
        {
            ["headroom"] = 2,
            ["rug-area"] = 1,
            ["door-clearance"] = 1,
        };
        file["level"] = JsonNode.Parse("""{"quotas": [{"what": "bed", "chance": {"entrance": 0, "deepest": 1}}]}""");
        file["near-kinds"] = JsonNode.Parse("""{"desk": {"what": "table"}}""");
        string[] notInNets =
        [
            "near-kinds",
            "level",
            "chamber",
            "groups",
            "fills",
            "sets",
            "materials",
            "styles",
            "tuning",
        ];
        foreach (string key in kind == "net" ? notInNets : [])
            file.Remove(key);
        return file;
    }

    static JsonObject PlanFixture()
    {
        JsonObject file = AsJson(Document.Read(Sample.Fixture("plan.yaml"))).AsObject();
        file["furnish"] = JsonNode.Parse("""{"attempts": 2, "loot": {"shared": 1, "fov": 90, "overlap": 0}}""");
        file["character"] = JsonNode.Parse("""{"radius": 0.3, "height": 2}""");
        file["level"] = JsonNode.Parse("""{"file": "level.glb", "scale": 0.01, "up": "z"}""");
        file["rooms"][0]["fixtures"] = JsonNode.Parse("""[{"at": [1, 1], "size": [0.2, 0.2], "low": 0, "high": 1}]""");
        file["stairs"] = JsonNode.Parse("""[{"from": [92, 2], "to": [92, 5], "width": 1, "rooms": ["far", null]}]""");
        file["rooms"]
            .AsArray()
            .Add(JsonNode.Parse("""{"id": "far", "at": [90, 0], "size": [6, 6], "notes": [{"text": "x"}]}"""));
        return file;
    }

    static bool IsValid(string kind, JsonNode document) =>
        JsonSchema
            .FromText(SchemaText(kind), new BuildOptions { SchemaRegistry = new() })
            .Evaluate(JsonSerializer.SerializeToElement(document))
            .IsValid;

    [Theory]
    [InlineData("plan", "examples/flat.yaml examples/parlour.yaml examples/tower-keep.yaml content/project/plan.yaml")]
    [InlineData("kit", "content/starter/* content/packs/* content/project/kit.yaml")]
    [InlineData("recipes", "content/recipes/* examples/tower-keep-level.yaml content/project/recipes.yaml")]
    [InlineData("net", "content/recipes/nets.yaml")]
    [InlineData("world", "examples/valley.yaml")]
    public void Every_file_that_ships_is_valid(string kind, string patterns)
    {
        Assert.True(IsValid(kind, Fixture(kind)));
        Assert.All(
            patterns
                .Split(' ')
                .SelectMany(pattern => Directory.GetFiles(Sample.Repository, pattern).DefaultIfEmpty(pattern)),
            file => Assert.True(IsValid(kind, AsJson(Document.Read(file))), file)
        );
    }

    [Theory]
    [InlineData("plan")]
    [InlineData("kit")]
    [InlineData("recipes")]
    [InlineData("net")]
    [InlineData("world")]
    public void Each_map_has_the_keys_that_its_reader_takes_and_the_same_ranges(string kind)
    {
        (JsonObject document, JsonNode root) = (Fixture(kind), JsonNode.Parse(SchemaText(kind)));
        (JsonObject Map, JsonObject Schema)[] pairs = [.. Pairs(document, root, root).DistinctBy(pair => pair.Schema)];
        Assert.Empty(Closed(root).Except(pairs.Select(pair => pair.Schema)).Select(unseen => unseen.GetPath()));
        // The top of a recipe file is open to recipes of any name.
        Assert.All(pairs.Where(pair => IsClosed(pair.Schema) && (kind, pair.Schema == root) != ("net", true)), pair =>
        {
            JsonObject properties = pair.Schema["properties"].AsObject();
            Assert.Equal(
                Spelling.List(properties.Select(property => property.Key).Except(["$schema"])),
                Regex.Match(ErrorWith(pair.Map, "zzzz", 1), @"The keys here are (.*)\.$").Groups[1].Value
            );
            foreach (var (key, schema) in properties.Where(property => pair.Map.ContainsKey(property.Key)))
            {
                if (schema["maximum"] is { } most)
                    Assert.NotEqual("", ErrorWith(pair.Map, key, (double)most + 1));
                if (schema["minimum"] is { } least)
                    Assert.NotEqual("", ErrorWith(pair.Map, key, (double)least - 1));
            }
        });

        string ErrorWith(JsonObject map, string key, double value)
        {
            JsonNode was = map[key];
            map[key] = value;
            string path = folder.Write("changed.json", document.ToJsonString());
            Assert.False(IsValid(kind, document), $"{map.GetPath()}.{key}");
            map.Remove(key);
            if (was is not null)
                map[key] = was;
            return Record
                .Exception(() =>
                {
                    CompatibilityTests.Open(kind, path);
                    _ = kind == "plan" ? PlanResolver.Resolve(PlanFile.Read(path)) : null;
                })
                ?.Message
                ?? "";
        }
    }

    static bool IsClosed(JsonObject schema) => schema["additionalProperties"]?.GetValueKind() == JsonValueKind.False;

    static IEnumerable<JsonObject> Closed(JsonNode node) =>
        node switch
        {
            JsonObject map => map.SelectMany(entry => Closed(entry.Value)).Concat(IsClosed(map) ? [map] : []),
            JsonArray list => list.SelectMany(Closed),
            _ => [],
        };

    /// <summary>Every map of a document, with each part of the schema that describes it.</summary>
    static IEnumerable<(JsonObject Map, JsonObject Schema)> Pairs(JsonNode value, JsonNode part, JsonNode root)
    {
        if (part is not JsonObject schema)
            return [];
        if (schema["$ref"] is { } reference)
            return Pairs(value, root["$defs"][((string)reference).Split('/')[^1]], root);
        if (schema["anyOf"] is JsonArray choices)
            return choices.SelectMany(choice => Pairs(value, choice, root));
        if (value is JsonArray list)
            return list.SelectMany(item => Pairs(item, schema["items"], root));
        if (
            value is not JsonObject map
            || (IsClosed(schema) && map.Any(entry => schema["properties"][entry.Key] is null))
        )
            return [];
        // A single map stands for a list of one, and the list's own part of the schema covers it.
        return map.SelectMany(entry =>
                Pairs(entry.Value, schema["properties"]?[entry.Key] ?? schema["additionalProperties"], root)
            )
            .Prepend((map, schema));
    }
}
