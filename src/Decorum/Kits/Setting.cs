using System.Collections.Concurrent;

namespace Decorum.Kits;

/// <summary>
/// A purpose, a style and a kit: all that decides which props answer a request. Each request is resolved once.
/// </summary>
/// <param name="catalogue">The props.</param>
/// <param name="purposes">The room's purpose, then those it is like.</param>
/// <param name="favoured">The style words that raise the odds of what carries them.</param>
/// <param name="style">Every style word in force. They rule out what clashes.</param>
/// <param name="kitName">The one kit to take props from, or null for all.</param>
internal sealed class Setting(
    Catalogue catalogue,
    IReadOnlyList<string> purposes,
    string[] favoured,
    string[] style,
    string? kitName
)
{
    /// <summary>The affinity of what states none: halfway between never and always.</summary>
    const double Neutral = 0.5;

    readonly ConcurrentDictionary<Want, Choice[]> answers = new();
    readonly ConcurrentDictionary<SettingChange, Setting> children = new();
    Prop[]? always;
    string[]? firmStyle;
    Setting? inStyleOfKit;

    public Catalogue Catalogue { get; } = catalogue;

    public IReadOnlyList<string> Purposes { get; } = purposes;

    public IReadOnlyList<string> Style { get; } = style;

    public string? KitName { get; } = kitName;

    /// <summary>The props whose affinity for this purpose is 1.</summary>
    public Prop[] Always =>
        always ??= [.. Catalogue.Kit.Props.Where(prop => Affinity(prop.Affinity) >= 1 && !Clashes(prop.Tags))];

    /// <summary>
    /// This setting, with the kit's own style for each word that does not bind, so that walls match props.
    /// </summary>
    public Setting InStyleOfKit => inStyleOfKit ??= Catalogue.SettingFor(Purposes, favoured, StyleOfKit(), KitName);

    /// <summary>
    /// The style words that bind a request which takes stand-ins. A recipe's word does not if the kit is on the other
    /// side: a bedroom from a dungeon pack is better with torches than dark.
    /// </summary>
    string[] FirmStyle => firmStyle ??= [.. Style.Where(word => !IsOnlyUsual(word) || !Catalogue.LeansAgainst(word))];

    /// <summary>The props that answer a request here.</summary>
    public Choice[] Choices(Want want)
    {
        if (answers.TryGetValue(want, out Choice[]? known))
            return known;
        Choice[] choices = Resolve(want);
        answers[want] = choices;
        return choices;
    }

    /// <summary>
    /// Whether a request takes a prop here, for want of one of the kind or the size that it asks for.
    /// </summary>
    public bool MakesDoWith(Want want, Body body)
    {
        if (want is not { Fallback: not null, Queries.Length: > 0 })
            return false;
        return Array.Exists(Choices(want), choice => choice.Family == body.Family);
    }

    /// <summary>The setting of a child space.</summary>
    public Setting With(SettingChange? change)
    {
        if (change is null)
            return this;
        if (children.TryGetValue(change, out Setting? known))
            return known;
        IReadOnlyList<string> childPurposes = change.Purpose is null ? Purposes : [change.Purpose];
        Setting child = Catalogue.SettingFor(
            childPurposes,
            [.. change.Style, .. favoured],
            Style,
            change.Kit ?? KitName
        );
        children[change] = child;
        return child;
    }

    /// <summary>
    /// The odds here of a material or a finish. One that names styles is only for rooms that have one of them, and
    /// likewise for purposes.
    /// </summary>
    public double Odds(IReadOnlyList<string> styles, IReadOnlyDictionary<string, double> affinity)
    {
        bool forOtherStyles = styles.Count > 0 && !styles.Any(Style.Contains);
        if (forOtherStyles || Clashes(styles))
            return 0;
        double unlisted = affinity.Count > 0 ? 0 : Neutral;
        double suitability = Affinity(affinity) ?? unlisted;
        // Cubed, so that the style that was asked for all but decides.
        double liking = Liking(styles);
        return suitability * liking * liking * liking;
    }

    /// <summary>Whether a prop is of the kit that props are taken from.</summary>
    public bool IsOfKit(Prop prop) => KitName is null || prop.KitName == KitName;

    /// <summary>Whether a prop's affinity for this purpose is 0.</summary>
    public bool RulesOut(Prop prop) => Affinity(prop.Affinity) <= 0;

    /// <summary>Whether a prop states an affinity for this purpose that is above 0.</summary>
    public bool Suits(Prop prop) => Affinity(prop.Affinity) > 0;

    /// <summary>Whether some tags go against the style.</summary>
    public bool Clashes(IReadOnlyList<string> tags) => Catalogue.Styles.Clash(tags, Style);

    string[] StyleOfKit() =>
        [.. Style.Select(word => FirmStyle.Contains(word) ? word : Catalogue.RivalOf(word) ?? word)];

    /// <summary>The designer did not ask for a style word, and no other word has brought it.</summary>
    bool IsOnlyUsual(string word) =>
        !favoured.Contains(word) && !Style.Any(other => Catalogue.Styles.Brings(other, word));

    double Liking(IReadOnlyList<string> tags) => StyleRules.Liking(tags, favoured);

    /// <summary>What a table of affinities says of the first of the purposes that it lists, or else of "any".</summary>
    double? Affinity(IReadOnlyDictionary<string, double> affinity)
    {
        foreach (string purpose in Purposes)
        {
            if (affinity.TryGetValue(purpose, out double value))
                return value;
        }
        return affinity.TryGetValue("any", out double rest) ? rest : null;
    }

    /// <summary>What was asked for; or else that in a size a little off; or else the kind that is nearest.</summary>
    Choice[] Resolve(Want want)
    {
        if (want.Queries.Length == 0)
            return Matching(want, null, suitedOnly: true, default);

        Choice[] choices = InBestStyle(want, default);
        if (choices.Length == 0 && want.Fallback is { StretchesSizes: true })
            choices = InBestStyle(want, new Licence(Stretched: true));
        for (int rank = 0; choices.Length == 0 && rank < want.Fallback?.Ranks; rank++)
            choices = InBestStyle(want, new Licence(Stretched: true, rank));
        return choices;
    }

    Choice[] InBestStyle(Want want, Licence licence)
    {
        Choice[] inStyle = FirstAnswer(want, licence);
        return inStyle.Length == 0 && want.Insists ? FirstAnswer(want, licence with { AnyStyle = true }) : inStyle;
    }

    /// <summary>The answers to the first of a request's queries that has any.</summary>
    Choice[] FirstAnswer(Want want, Licence licence)
    {
        foreach (Query query in want.Queries)
        {
            Choice[] choices = Matching(want, query, suitedOnly: want.OnlyByPurpose, licence);
            if (want.BySuitability && Matching(want, query, suitedOnly: true, licence).Length > 0)
                return [.. choices.Where(choice => !SuitsOnlyOtherPurposes(choice.Forms[0].Prop, query))];
            if (choices.Length > 0)
                return choices;
        }
        return [];
    }

    bool SuitsOnlyOtherPurposes(Prop prop, Query query) =>
        prop.Affinity.Count > 0 && !Suits(prop) && !query.Mentions(prop);

    /// <summary>The props that have a form which will do.</summary>
    /// <param name="want">Gives the sizes and mounts.</param>
    /// <param name="query">Null matches every prop.</param>
    /// <param name="suitedOnly">Leaves out the props that state no affinity for this purpose.</param>
    /// <param name="licence">How far the props may be from what was asked for.</param>
    Choice[] Matching(Want want, Query? query, bool suitedOnly, Licence licence)
    {
        IReadOnlyList<string> binding = want.Fallback is null ? Style : FirmStyle;
        double unlisted = suitedOnly ? 0 : Neutral;
        IEnumerable<Prop> answering = Catalogue.Kit.Props.SelectMany(prop => prop.Forms).Where(Answers);
        var choices = new List<Choice>();
        for (int family = 0; family < Catalogue.Kit.Props.Count; family++)
        {
            Prop prop = Catalogue.Kit.Props[family];
            if (!IsOfKit(prop) || !(WillDo(prop) || prop.Variations.Any(WillDo)))
                continue;

            // To name a prop is to overrule what the kit says of where it belongs.
            bool named = IsNamed(prop);
            double affinity = Affinity(prop.Affinity) ?? unlisted;
            if (named && affinity <= 0)
                affinity = Neutral;
            if (affinity <= 0)
                continue;

            Body[] forms = [.. Catalogue.Forms(family).Where(body => WillDo(body.Prop))];
            Choice choice = ChoiceOf(family, forms, affinity);
            choices.Add(named ? choice with { CompanionOnly = false } : choice);
        }
        return [.. choices];

        bool IsNamed(Prop form) => query is not null && query.Mentions(form);

        bool Answers(Prop form)
        {
            if (query is null)
                return true;
            if (licence.Rank is { } rank)
                return want.HasUsualMount(form) && want.Fallback!.KindFor(form, query, rank) >= 0;
            return query.Matches(form);
        }

        bool WillDo(Prop form)
        {
            if (!Answers(form) || !want.AdmitsMount(form))
                return false;
            if (!(licence.Stretched ? want.ToleratesSize(form) : want.AdmitsSize(form)))
                return false;
            if (IsNamed(form))
                return true;
            bool suitsStyle = licence.AnyStyle || !Catalogue.Styles.Clash(form.Tags, binding);
            return suitsStyle && (want.HasUsualMount(form) || IsOnlyAnswer(form));
        }

        // It was asked for by a word that no prop of a usual mount answers to.
        bool IsOnlyAnswer(Prop spare) =>
            query is not null
            && query.Words.Any(word =>
                Query.Has(spare.Tags, word)
                && !answering.Any(other => want.HasUsualMount(other) && Query.Has(other.Tags, word))
            );
    }

    /// <summary>A prop with only those of its forms that the style likes best.</summary>
    Choice ChoiceOf(int family, Body[] forms, double affinity)
    {
        Prop prop = Catalogue.Kit.Props[family];
        double liking = forms.Max(body => Liking(body.Prop.Tags));
        Body[] bestLiked = [.. forms.Where(body => Liking(body.Prop.Tags) == liking)];
        return new Choice(bestLiked, affinity * liking, Draws.Hash(prop.Name), family, prop.Unique, prop.CompanionOnly);
    }

    /// <summary>How far an answer may be from what was asked for. The default allows nothing.</summary>
    /// <param name="Stretched">Its size may be a little off.</param>
    /// <param name="Rank">It is of another kind, at this rank of nearness.</param>
    /// <param name="AnyStyle">It may clash with the style.</param>
    readonly record struct Licence(bool Stretched, int? Rank = null, bool AnyStyle = false);
}
