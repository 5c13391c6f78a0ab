namespace Decorum.Tests;

/// <summary>Small levels of the blocks, whose depths can be counted by hand.</summary>
static class Dungeon
{
    public const string Props = """
          key: {tags: key, size: [0.05, 0.01, 0.1], mount: surface}
          jewel: {tags: jewel, size: [0.05, 0.05, 0.05], mount: surface}
          spawn: {tags: [marker, spawn], size: [0.6, 1.8, 0.6], properties: {team: red, health: 10}}
          drape: {tags: [drape, walk-through], size: [1.2, 2.1, 0.04], mount: wall, hang: 1.1}
          sconce: {tags: wall-lamp, size: [0.2, 0.3, 0.1]}

        """;

    /// <summary>
    /// Rooms a, b, c and so on from west to east, each with a door in its west wall that has some more keys.
    /// </summary>
    public static string Row(params string[] doors)
    {
        IEnumerable<string> rooms = doors.Select(
            (keys, index) =>
            {
                string door = $"{{kind: door, from: [0, 2], to: [0, 3], {keys}}}";
                return Invariant(
                    $"  - {{id: {(char)('a' + index)}, at: [{6 * index}, 0], size: [6, 5], openings: [{door}]}}\n"
                );
            }
        );
        return $"rooms:\n{string.Concat(rooms)}";
    }

    /// <summary>Five rooms, at depths of 0, 0.25, 0.5, 0.75 and 1.</summary>
    public static string Five => Row("", "", "", "", "");

    public static Scene[] Furnish(string plan, string rules = "{what: table}", string more = "", int seeds = 8)
    {
        Furnisher furnisher = Sample.Furnisher(rules, Props, more, new() { Purpose = "test", Disorder = 0 });
        return [.. Sample.Seeds(seeds).Select(seed => furnisher.Furnish(Sample.Plan(plan), seed))];
    }

    /// <summary>The ids of the rooms of the items that have a tag, in order.</summary>
    public static string RoomsWith(this Scene scene, string tag) =>
        string.Concat(scene.Tagged(tag).Select(item => item.Room));

    public static Item[] KeysOf(this Scene scene, string id) => [.. scene.Items.Where(item => item.Opens == id)];

    /// <summary>As it is after being written and read.</summary>
    public static Scene Stored(this Scene scene) =>
        Formats.SceneJson.SceneReader.Read(Document.Parse(scene.Json(), "scene.json"));
}
