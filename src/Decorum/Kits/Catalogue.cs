using System.Collections.Concurrent;

namespace Decorum.Kits;

/// <summary>A kit made ready for the solver. Safe to share between threads.</summary>
internal sealed class Catalogue(Kit kit, StyleRules styles)
{
    readonly ConcurrentDictionary<string, Setting> settings = new();
    readonly ConcurrentDictionary<string, Want> wants = new();
    readonly Body[]?[] bodies = new Body[kit.Props.Count][];

    public Kit Kit { get; } = kit;

    public StyleRules Styles { get; } = styles;

    public Body[] Forms(int family) =>
        bodies[family] ??= [.. Kit.Props[family].Forms.Select(form => new Body(form, family))];

    /// <summary>The one request for a query that is made up at run time, so that its answers are kept like any other's.</summary>
    public Want WantFor(string query, Source source) =>
        wants.GetOrAdd(query, _ => new Want([new Query(query, source)], source) { Insists = true });

    public Want WantFor(Prop prop) =>
        wants.GetOrAdd("\n" + prop.Name, _ => new Want([Query.Named(prop.Name)], default));

    /// <summary>The prop of a name, or its variation "name.variation".</summary>
    public Body? Find(string name)
    {
        foreach (StringComparison comparison in new[] { StringComparison.Ordinal, StringComparison.OrdinalIgnoreCase })
        {
            for (int family = 0; family < bodies.Length; family++)
            {
                if (
                    name.StartsWith(Kit.Props[family].Name, comparison)
                    && Forms(family).FirstOrDefault(body => body.Prop.FullName.Equals(name, comparison)) is { } found
                )
                    return found;
            }
        }
        return null;
    }

    /// <param name="purposes">The room's purpose, then those it is like.</param>
    /// <param name="asked">Style words that the designer gave, which favour the props that carry them.</param>
    /// <param name="usual">The recipe's style words, which only rule out what clashes.</param>
    /// <param name="kitName">The one kit to take props from, or null for all.</param>
    public Setting SettingFor(
        IReadOnlyList<string> purposes,
        IReadOnlyList<string> asked,
        IReadOnlyList<string> usual,
        string? kitName = null
    ) =>
        settings.GetOrAdd(
            $"{string.Join(",", purposes)}\n{string.Join(",", asked)}\n{string.Join(",", usual)}\n{kitName}",
            _ => new Setting(
                this,
                purposes,
                [.. Styles.Settle(asked).Intersect(asked.Select(Spelling.Plain))],
                Styles.Settle(asked.Concat(usual.Where(CanHonour))),
                kitName
            )
        );

    /// <summary>A kit that is nearly all of one style furnishes every kind of room in that style.</summary>
    bool CanHonour(string word) => Kit.Props.Count(prop => Styles.Clash(prop.Tags, [word])) <= 0.8 * Kit.Props.Count;
}
