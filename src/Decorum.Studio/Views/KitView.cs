using Decorum.Formats.Props;

namespace Decorum.Studio.Views;

/// <summary>The props of a kit, and the names that the editor offers.</summary>
internal sealed class KitView(Workbench bench, MeshStore store)
{
    public object Show(ViewRequest ask) =>
        new
        {
            Props = bench
                .Kit([ask.File])
                .Props.Select(prop => new
                {
                    prop.Name,
                    prop.Tags,
                    prop.Size,
                    prop.Scale,
                    prop.Front,
                    prop.Pivot,
                    prop.Mount,
                    prop.Anchors,
                    Boxes = prop
                        .Boxes.DefaultIfEmpty(Bounds.Standing(prop.Size))
                        .Select(box => new { box.Min, box.Max }),
                    Surfaces = prop.Surfaces.Select(surface => new
                    {
                        surface.Centre,
                        surface.Size,
                        surface.Round,
                    }),
                    Built = prop.Look is Mesh { File: null },
                    Mesh = store.Key(prop),
                })
                .ToArray(),
        };

    /// <summary>The props that answer a query, or whose names hold its text.</summary>
    public object Search(ViewRequest ask) =>
        new Query(ask.Text, default, Vocabulary.Shipped.Spell) is var query
            ? new
            {
                Names = bench
                    .Kit([ask.File])
                    .Props.Where(prop =>
                        query.Matches(prop) || prop.Name.Contains(query.Text, StringComparison.OrdinalIgnoreCase)
                    )
                    .Select(prop => prop.Name)
                    .ToArray(),
            }
            : "";

    public object Names(ViewRequest ask)
    {
        RecipeBook book = bench.Book(ask);
        return new
        {
            book.Purposes,
            Sets = book.Sets.Keys,
            Nets = book.Nets.Keys,
            Fills = book.Fills.Keys,
            book.Groups,
            Tags = Vocabulary
                .Shipped.Words.Union(bench.Kit(ask.Kits).Props.SelectMany(prop => prop.TagWords))
                .ToArray(),
        };
    }

    /// <summary>The description of a pack, as a kit of the project that can be edited.</summary>
    public object Copy(ViewRequest ask) =>
        bench.Shipped.Contains(ask.File) && ask.File.Split('=', 2) is [var name, var folder]
            ? new
            {
                Text = $"{Content.Text($"content/packs/{Spelling.Plain(name)}.yaml").TrimEnd()}\nmodels: {JsonText.Quote(Files.Relative(".", folder))}\n",
            }
            : throw new DecorumException("only a pack that --kit named can be copied.");
}
