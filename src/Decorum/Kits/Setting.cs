using System.Collections.Concurrent;

namespace Decorum.Kits;

/// <summary>A prop that answers a request, with its odds and those of its forms that do.</summary>
internal readonly record struct Choice(
    Body[] Forms,
    double Weight,
    ulong Key,
    int Family,
    bool Unique,
    bool CompanionOnly
);

/// <summary>What a child space changes of the setting that it inherits. Compared by reference.</summary>
internal sealed class SettingChange(string? purpose, IReadOnlyList<string> style, string? kit)
{
    public string? Purpose { get; } = purpose;

    public IReadOnlyList<string> Style { get; } = style;

    public string? Kit { get; } = kit;
}

/// <summary>A purpose, a style and a kit: all that decides which props answer a request. Each request is resolved once.</summary>
internal sealed class Setting(
    Catalogue catalogue,
    IReadOnlyList<string> purposes,
    string[] asked,
    string[] style,
    string? kitName
)
{
    const double Neutral = 0.5;

    readonly ConcurrentDictionary<Want, Choice[]> answers = new();
    readonly ConcurrentDictionary<SettingChange, Setting> children = new();
    Prop[]? always;

    public Catalogue Catalogue { get; } = catalogue;

    public IReadOnlyList<string> Purposes { get; } = purposes;

    public IReadOnlyList<string> Style { get; } = style;

    /// <summary>The props whose affinity for this purpose is 1.</summary>
    public Prop[] Always =>
        always ??= [
            .. Catalogue.Kit.Props.Where(prop =>
                Affinity(prop.Affinity) >= 1 && !Catalogue.Styles.Clash(prop.Tags, Style)
            ),
        ];

    public Choice[] Choices(Want want) =>
        answers.TryGetValue(want, out Choice[]? known) ? known : answers[want] = Resolve(want);

    public Setting With(SettingChange? change) =>
        change is null ? this
        : children.TryGetValue(change, out Setting? known) ? known
        : children[change] = Catalogue.SettingFor(
            change.Purpose is null ? Purposes : [change.Purpose],
            [.. change.Style, .. asked],
            Style,
            change.Kit ?? kitName
        );

    /// <summary>The odds here of a material or a finish. One that names styles is only for rooms that have one of them.</summary>
    public double Odds(IReadOnlyList<string> styles, IReadOnlyDictionary<string, double> affinity)
    {
        if (Catalogue.Styles.Clash(styles, Style) || (styles.Count > 0 && !styles.Any(Style.Contains)))
            return 0;
        double liking = StyleRules.Liking(styles, asked);
        return (Affinity(affinity) ?? (affinity.Count > 0 ? 0 : Neutral)) * liking * liking * liking;
    }

    double? Affinity(IReadOnlyDictionary<string, double> affinity)
    {
        foreach (string purpose in Purposes)
        {
            if (affinity.TryGetValue(purpose, out double value))
                return value;
        }
        return affinity.TryGetValue("any", out double rest) ? rest : null;
    }

    Choice[] Resolve(Want want)
    {
        if (want.Queries.Count == 0)
            return Answer(want, null, suited: true, anyStyle: false);
        foreach (bool anyStyle in want.Insists ? new[] { false, true } : [false])
        {
            foreach (Query query in want.Queries)
            {
                if (want.BySuitability && Answer(want, query, suited: true, anyStyle).Length > 0)
                    return
                    [
                        .. Answer(want, query, suited: false, anyStyle)
                            .Where(choice =>
                                choice.Forms[0].Prop.Affinity is var given && (given.Count == 0 || Affinity(given) > 0)
                            ),
                    ];
                if (Answer(want, query, suited: false, anyStyle) is { Length: > 0 } found)
                    return found;
            }
        }
        return [];
    }

    Choice[] Answer(Want want, Query? query, bool suited, bool anyStyle)
    {
        var choices = new List<Choice>();
        for (int family = 0; family < Catalogue.Kit.Props.Count; family++)
        {
            Prop prop = Catalogue.Kit.Props[family];
            if (!Fits(prop) && !prop.Variations.Any(Fits))
                continue;
            double weight = Affinity(prop.Affinity) ?? (suited ? 0 : Neutral);
            if (weight <= 0 || (kitName is not null && prop.KitName != kitName))
                continue;
            Body[] forms = [.. Catalogue.Forms(family).Where(body => Fits(body.Prop))];
            double liking = forms.Max(body => StyleRules.Liking(body.Prop.Tags, asked));
            forms = [.. forms.Where(body => StyleRules.Liking(body.Prop.Tags, asked) == liking)];
            choices.Add(
                new Choice(forms, weight * liking, Draws.Hash(prop.Name), family, prop.Unique, prop.CompanionOnly)
            );
        }
        return [.. choices];

        bool Fits(Prop form) =>
            (query?.Matches(form) ?? true)
            && want.Admits(form)
            && (anyStyle || !Catalogue.Styles.Clash(form.Tags, Style));
    }
}
