using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Props;

/// <summary>What an import took a model for, by which a later one tells a guess from what the user wrote.</summary>
/// <param name="Tags">As it wrote them.</param>
/// <param name="Tall">The height that the model then had, in metres.</param>
/// <param name="Long">And the longer side of its footprint.</param>
internal sealed record GuessRecord(string[] Tags, double Tall, double Long)
{
    /// <summary>In metres: more than rounding.</summary>
    const double SizeSlack = 0.002;

    public static GuessRecord Of(string[] tags, Vec3 size) => new(tags, size.Y, Math.Max(size.X, size.Z));

    public static GuessRecord Read(Node node) =>
        new(node["tags"]?.Words ?? [], node.Need("tall").Number, node.Need("long").Number);

    public bool IsOfSize(Vec3 size)
    {
        GuessRecord now = Of(Tags, size);
        return Math.Abs(now.Tall - Tall) < SizeSlack && Math.Abs(now.Long - Long) < SizeSlack;
    }

    public string Write() => Map(("tags", List(Tags, Quote)), ("tall", Number(Tall)), ("long", Number(Long)));
}
