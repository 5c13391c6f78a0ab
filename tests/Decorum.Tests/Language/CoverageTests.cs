using System.Reflection;
using System.Text.Json.Nodes;

namespace Decorum.Tests;

public class CoverageTests
{
    [Fact]
    public void Every_key_of_the_recipe_schema_has_a_test()
    {
        string schema = File.ReadAllText(Path.Combine(Sample.Repository, "schemas/recipes.schema.json"));
        string[] keys = [.. KeysOf(JsonNode.Parse(schema), "file")];
        string[] covered =
        [
            .. typeof(CoverageTests)
                .Assembly.GetTypes()
                .SelectMany(type => type.GetMethods())
                .SelectMany(test => test.GetCustomAttributes<CoversAttribute>())
                .SelectMany(covers => covers.Keys),
        ];

        // "$schema" is for editors, and means nothing to Decorum.
        Assert.Equal(["file.$schema"], keys.Except(covered));
        Assert.Empty(covered.Except(keys));
    }

    /// <summary>Each key as "map.key". A map is named by its definition, or by the key that holds it.</summary>
    static IEnumerable<string> KeysOf(JsonNode part, string map)
    {
        if (part is JsonArray choices)
            return choices.SelectMany(choice => KeysOf(choice, map));
        if (part is not JsonObject schema)
            return [];

        List<string> keys = [];
        foreach (var (word, value) in schema)
        {
            if (word is not ("properties" or "$defs"))
            {
                keys.AddRange(KeysOf(value, map));
                continue;
            }
            foreach (var (name, inner) in value.AsObject())
            {
                if (word == "properties")
                    keys.Add($"{map}.{name}");
                keys.AddRange(KeysOf(inner, name));
            }
        }
        return keys;
    }
}
