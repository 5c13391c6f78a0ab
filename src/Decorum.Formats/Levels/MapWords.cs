using System.Text.RegularExpressions;

namespace Decorum.Formats.Levels;

/// <summary>Knows the usual names in maps, by the words in content/map-words.yaml.</summary>
internal static class MapWords
{
    public static Node Lists => Content.Read("content/map-words.yaml");

    /// <summary>Null if it has none of the usual words.</summary>
    public static MapRole? RoleOf(string name)
    {
        IEnumerable<Entry> lines = Lists.All("roles").SelectMany(line => line.Entries);
        return KeysNaming(name, lines).Select(key => (MapRole?)RoleNamed(key)).FirstOrDefault();
    }

    /// <summary>The role with a name such as "keep-clear".</summary>
    public static MapRole RoleNamed(string word) => new Node(default, word).Choice<MapRole>();

    /// <summary>Null for a role that is no opening.</summary>
    public static OpeningKind? KindOf(MapRole? role) =>
        role switch
        {
            MapRole.Door => OpeningKind.Door,
            MapRole.Window => OpeningKind.Window,
            MapRole.Passage => OpeningKind.Passage,
            _ => null,
        };

    /// <summary>Whether a name has a word of one of the lists.</summary>
    public static bool Has(string list, string name) => HasAny(Spaced(name), Lists.Need(list));

    public static string[] TagsOf(string doorName) => [.. KeysNaming(doorName, Lists.Need("tags").Entries)];

    public static string? PurposeOf(string roomName) =>
        KeysNaming(roomName, Lists.Need("purposes").Entries).FirstOrDefault();

    /// <summary>Some names in quotes, for a message. A long list is cut short.</summary>
    public static string Quoted(IEnumerable<string> names)
    {
        const int MostShown = 6;
        string[] distinct = [.. names.Distinct()];
        string shown = string.Join(", ", distinct.Take(MostShown).Select(name => $"\"{name}\""));
        return distinct.Length > MostShown ? Invariant($"{shown} and {distinct.Length - MostShown} more") : shown;
    }

    static IEnumerable<string> KeysNaming(string name, IEnumerable<Entry> lists)
    {
        string spaced = Spaced(name);
        return lists.Where(list => HasAny(spaced, list.Value)).Select(list => list.Key);
    }

    static bool HasAny(string spaced, Node words) =>
        words.Items.Any(word => spaced.Contains($"-{word.Text}-") || spaced.Contains($"-{word.Text}s-"));

    /// <summary>Its words in lower case, with a hyphen before and after each.</summary>
    static string Spaced(string name) => Regex.Replace($"-{Spelling.Plain(name)}-", @"\P{L}+", "-");
}
