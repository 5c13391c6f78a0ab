namespace Decorum.Kits;

/// <summary>
/// What a rule, a fill or a net asks a kit for. It is compared by reference, so that answers can be kept.
/// </summary>
internal sealed class Want(Query[] queries, Source source)
{
    /// <summary>
    /// In order of preference: the first that the kit can answer is used. With none, affinity alone decides.
    /// </summary>
    public Query[] Queries { get; } = queries;

    public Source Source { get; } = source;

    /// <summary>The widths that will do, in metres.</summary>
    public Interval Width { get; init; } = Interval.Any;

    /// <summary>The heights that will do, in metres.</summary>
    public Interval Height { get; init; } = Interval.Any;

    /// <summary>Props that suit only other purposes are left out, as long as something suits this one.</summary>
    public bool BySuitability { get; init; }

    /// <summary>Only props that state an affinity for the room's purpose are taken.</summary>
    public bool OnlyByPurpose { get; init; }

    /// <summary>With nothing of the room's style in the kit, a prop of a clashing style will do.</summary>
    public bool Insists { get; init; }

    /// <summary>What it makes do with when the kit has nothing for it; null if it takes no stand-ins.</summary>
    public Fallback? Fallback { get; init; }

    /// <summary>The mounts that can be used, as a bit each.</summary>
    public int Mounts { get; init; } = ~0;

    /// <summary>
    /// The mounts that will do for a word which no prop of the usual mounts has. A skull then goes on the floor when a
    /// rule asks for one, though a rule for a plant still takes a tall one and not a small pot.
    /// </summary>
    public int SpareMounts { get; init; }

    /// <summary>The bit of a mount in <see cref="Mounts"/>.</summary>
    public static int Bit(Mount mount) => 1 << (int)mount;

    /// <summary>Whether a prop answers any of the queries, whatever its size and mount.</summary>
    public bool Matches(Prop prop) => Queries.Any(query => query.Matches(prop));

    /// <inheritdoc cref="Matches(Prop)"/>
    public bool Matches(Body body)
    {
        foreach (Query query in Queries)
        {
            if (query.Matches(body))
                return true;
        }
        return false;
    }

    /// <summary>The first word asked for that a prop answers to or stands in for, or else the prop's name.</summary>
    public string WordFor(Prop prop)
    {
        foreach (Query query in Queries)
        {
            for (int i = 0; i < query.Words.Count; i++)
            {
                string word = query.Words[i];
                if (Query.Has(prop.Tags, word) && query.Matches(prop))
                    return LastLevel(word);
            }
        }
        return StandsFor(prop) is { } kind ? LastLevel(kind.Word) : prop.Name;
    }

    /// <summary>The kind that a prop stands in for, if it was taken for this request and does not answer it.</summary>
    public (string Word, NearKind Near)? StandsFor(Body body) =>
        Fallback is not { Ranks: > 0 } || Matches(body) ? null : StandsFor(body.Prop);

    /// <summary>
    /// The fill of a prop that was taken for this request: a table that stands for a desk is not laid.
    /// </summary>
    public string? FillOf(Body body) => StandsFor(body)?.Near.Fill ?? body.Prop.Fill;

    /// <summary>Whether a prop's mount and size will do.</summary>
    public bool Admits(Prop prop) => AdmitsMount(prop) && AdmitsSize(prop);

    public bool AdmitsMount(Prop prop) => ((Mounts | SpareMounts) & Bit(prop.Mount)) != 0;

    public bool HasUsualMount(Prop prop) => (Mounts & Bit(prop.Mount)) != 0;

    public bool AdmitsSize(Prop prop) => Width.Holds(prop.Size.X) && Height.Holds(prop.Size.Y);

    /// <summary>Whether a prop's size will do when the kit has none of the size asked for.</summary>
    public bool ToleratesSize(Prop prop) =>
        Fallback is null
            ? AdmitsSize(prop)
            : Fallback.Stretched(Width).Holds(prop.Size.X) && Fallback.Stretched(Height).Holds(prop.Size.Y);

    public override string ToString() =>
        Queries.Length == 0 ? "anything that suits the room" : string.Join(", or else ", Queries.AsEnumerable());

    (string Word, NearKind Near)? StandsFor(Prop prop)
    {
        for (int rank = 0; rank < Fallback?.Ranks; rank++)
        {
            foreach (Query query in Queries)
            {
                int kind = Fallback.KindFor(prop, query, rank);
                if (kind >= 0)
                    return Fallback.Kinds[kind];
            }
        }
        return null;
    }

    /// <summary>"sofa" of "seat.sofa".</summary>
    static string LastLevel(string tag) => tag[(tag.LastIndexOf('.') + 1)..];
}
