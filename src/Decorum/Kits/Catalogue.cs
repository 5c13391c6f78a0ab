using System.Collections.Concurrent;

namespace Decorum.Kits;

/// <summary>A kit made ready for the solver. Safe to share between threads.</summary>
internal sealed class Catalogue(Kit kit, StyleRules styles, Clearances? clearances = null)
{
    /// <summary>A recipe's style word is dropped if it would rule out more than this share of the kit.</summary>
    const double MostRuledOut = 0.8;

    /// <summary>One skull among plain furniture does not make a kit medieval.</summary>
    const int FewestToSetStyle = 4;

    readonly ConcurrentDictionary<string, Setting> settings = new();
    readonly ConcurrentDictionary<string, Want> wants = new();
    readonly ConcurrentDictionary<(string Kit, string Name, string? Variation), Body?> recorded = new();
    readonly ConcurrentDictionary<Want, Prop[]> tagged = new();
    readonly Body[]?[] bodies = new Body[kit.Props.Count][];

    public Kit Kit { get; } = kit;

    public StyleRules Styles { get; } = styles;

    public Clearances Clearances { get; } = clearances ?? Clearances.Usual;

    /// <summary>The bodies of a prop and of its variations, by the prop's index in the kit.</summary>
    public Body[] Forms(int family) =>
        bodies[family] ??= [.. Kit.Props[family].Forms.Select(form => new Body(form, family, Clearances))];

    /// <summary>
    /// The forms that have the tags of a request. Every explained room asks why the same rules are empty.
    /// </summary>
    public Prop[] Tagged(Want want) =>
        tagged.GetOrAdd(want, _ => [.. Kit.Props.SelectMany(prop => prop.Forms).Where(want.Matches)]);

    /// <summary>The one request for a query that is made up at run time, so that its answers are kept too.</summary>
    public Want WantFor(string query, Source source) =>
        wants.GetOrAdd(query, _ => new Want([new Query(query, source)], source) { Insists = true });

    /// <summary>The one request for a prop by its exact name.</summary>
    public Want WantFor(Prop prop)
    {
        // The line break keeps the key apart from that of a query with the same text.
        return wants.GetOrAdd("\n" + prop.Name, _ => new Want([Query.Named(prop.Name)], default));
    }

    /// <summary>The prop of a name, or its variation "name.variation". Case only matters where it decides.</summary>
    public Body? Find(string name) =>
        Find(name, StringComparison.Ordinal) ?? Find(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Today's form of a prop that a scene or a save has recorded. Another kit's prop of that name is only taken for it
    /// if its own kit is not there.
    /// </summary>
    public Body? FormLike(Prop prop)
    {
        var key = (prop.KitName, prop.Name, prop.Variation);
        return recorded.TryGetValue(key, out Body? known) ? known : recorded[key] = FindLike(prop);
    }

    /// <summary>The one setting for these arguments.</summary>
    /// <param name="purposes">The room's purpose, then those it is like.</param>
    /// <param name="asked">Style words that the designer gave, which favour the props that carry them.</param>
    /// <param name="usual">The recipe's style words, which only rule out what clashes.</param>
    /// <param name="kitName">The one kit to take props from, or null for all.</param>
    public Setting SettingFor(
        IReadOnlyList<string> purposes,
        IReadOnlyList<string> asked,
        IReadOnlyList<string> usual,
        string? kitName = null
    )
    {
        string key = $"{string.Join(",", purposes)}\n{string.Join(",", asked)}\n{string.Join(",", usual)}\n{kitName}";
        return settings.GetOrAdd(key, _ => NewSetting());

        Setting NewSetting()
        {
            // A word that is only implied favours nothing, and nor does one that lost to an earlier word.
            string[] favoured = [.. Styles.Settle(asked).Intersect(asked.Select(Spelling.Plain))];
            string[] style = Styles.Settle(asked.Concat(usual.Where(CanHonour)));
            return new Setting(this, purposes, favoured, style, kitName);
        }
    }

    /// <summary>Whether, of the props that take a side on a style word, nearly all take another.</summary>
    public bool LeansAgainst(string word)
    {
        int against = Kit.Props.Count(prop => Styles.Clash(prop.Tags, [word]));
        int inFavour = Kit.Props.Count(prop => Query.Has(prop.Tags, word));
        return against > MostRuledOut * (against + inFavour);
    }

    /// <summary>The word that clashes with one, and that enough props carry to be the style of the kit.</summary>
    public string? RivalOf(string word) =>
        Styles
            .Clashes.Where(set => set.Contains(word))
            .SelectMany(set => set)
            .FirstOrDefault(other =>
                other != word && Kit.Props.Count(prop => Query.Has(prop.Tags, other)) >= FewestToSetStyle
            );

    Body? FindLike(Prop prop)
    {
        // A prop gets its kit's name before its own when an earlier kit has taken that.
        string prefix = prop.KitName + ":";
        string own = prop.FullName.StartsWith(prefix, StringComparison.Ordinal)
            ? prop.FullName[prefix.Length..]
            : prop.FullName;
        Body?[] namesakes = [Find(prefix + own), Find(own)];
        bool hasItsKit = prop.KitName != "" && Kit.Props.Any(other => other.KitName == prop.KitName);
        return Array.Find(namesakes, body => body is not null && IsLike(body.Prop));

        // Its kit may have been renamed. But another kit's "desk" is another desk.
        bool IsLike(Prop other) =>
            hasItsKit ? other.KitName == prop.KitName : prop.KitName == "" || HaveSameProportions(prop, other);
    }

    static bool HaveSameProportions(Prop one, Prop other)
    {
        const double Tolerance = 0.005;
        return (one.Size * (1 / one.Size.Longest) - other.Size * (1 / other.Size.Longest)).Length < Tolerance;
    }

    Body? Find(string name, StringComparison comparison)
    {
        for (int family = 0; family < bodies.Length; family++)
        {
            // This spares making the bodies of every other prop.
            if (!name.StartsWith(Kit.Props[family].Name, comparison))
                continue;
            foreach (Body body in Forms(family))
            {
                if (body.Prop.FullName.Equals(name, comparison))
                    return body;
            }
        }
        return null;
    }

    /// <summary>A kit that is nearly all of one style furnishes every kind of room in that style.</summary>
    bool CanHonour(string word)
    {
        int ruledOut = Kit.Props.Count(prop => Styles.Clash(prop.Tags, [word]));
        return ruledOut <= MostRuledOut * Kit.Props.Count;
    }
}
