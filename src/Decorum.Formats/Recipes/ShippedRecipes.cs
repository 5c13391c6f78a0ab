using System.Text;

namespace Decorum.Formats.Recipes;

/// <summary>Lists what ships, and copies it out as it is written, comments and all, for users to change.</summary>
internal static class ShippedRecipes
{
    /// <summary>The section of the definitions that a file has at its top level, under no heading.</summary>
    const string TopLevel = "recipes";

    static readonly string[] Sections = [TopLevel, "groups", "fills", "nets", "pages", "sets", "materials"];

    /// <summary>The keys at the top of a file that define nothing.</summary>
    static readonly string[] Settings = ["format", "version", "styles", NearKinds.TableKey, NearKinds.SwitchKey];

    /// <summary>The names in each section.</summary>
    public static IEnumerable<(string Section, string[] Names)> List()
    {
        ILookup<string, string> names = All().ToLookup(found => found.Section, found => found.Name);
        foreach (string section in Sections)
            yield return (section, [.. names[section].OrderBy(name => name, StringComparer.Ordinal)]);
    }

    /// <summary>
    /// A recipe file with some definitions. A name stands for all that have it; "fills/desk" names one.
    /// </summary>
    public static string Copy(IEnumerable<string> names)
    {
        IEnumerable<Definition> chosen = names.Select(Spelling.Plain).SelectMany(Named).Distinct();
        var file = new StringBuilder(Invariant($"format: {Definitions.Format}\nversion: {Definitions.Version}\n"));
        // Without this, a copy would furnish a thin kit's rooms otherwise than the original does.
        file.Append(NearKinds.SwitchKey).Append(": true\n");
        foreach (IGrouping<string, Definition> section in chosen.GroupBy(found => found.Section))
        {
            if (section.Key != TopLevel)
                file.Append('\n').Append(section.Key).Append(':');
            foreach (Definition definition in section)
                file.Append('\n').Append(TextOf(definition.Entry.At)).Append('\n');
        }
        return file.ToString();
    }

    static Definition[] Named(string name)
    {
        Definition[] matches = [.. All().Where(found => found.Name == name || found.FullName == name)];
        if (matches.Length > 0)
            return matches;
        string guess = Spelling.DidYouMean(name, All().SelectMany(found => new[] { found.Name, found.FullName }));
        throw new DecorumException($"nothing that ships is named \"{name}\".{guess} See \"decorum recipes list\".");
    }

    static IEnumerable<Definition> All()
    {
        foreach (string path in Content.In("recipes"))
        {
            foreach (Entry entry in Content.Read(path).Without(Settings).Entries)
            {
                if (!Sections.Contains(entry.Key))
                {
                    yield return new Definition(TopLevel, entry);
                    continue;
                }
                foreach (Entry inner in entry.Value.Entries)
                    yield return new Definition(entry.Key, inner);
            }
        }
    }

    /// <summary>A key's line, the comments right above it, and the lines that are indented under it.</summary>
    static string TextOf(Source key)
    {
        string[] lines = Content.Text(key.File!).Replace("\r", "").Split('\n');
        string indent = new(' ', key.Column - 1);

        int first = key.Line - 1;
        while (first > 0 && IsComment(lines[first - 1]))
            first--;
        int last = key.Line - 1;
        while (last + 1 < lines.Length && IsUnderKey(lines[last + 1]))
            last++;
        return string.Join("\n", lines[first..(last + 1)]).TrimEnd();

        bool IsComment(string line) => line.StartsWith(indent + "#", StringComparison.Ordinal);

        bool IsUnderKey(string line) => line == "" || line.StartsWith(indent + " ", StringComparison.Ordinal);
    }

    /// <summary>One recipe, group, fill or the like, where its file has it.</summary>
    sealed record Definition(string Section, Entry Entry)
    {
        public string Name => Entry.Key;

        public string FullName => $"{Section}/{Name}";
    }
}
