using System.Text;
using Decorum.Formats.Importing;
using Decorum.Formats.Props;

namespace Decorum.Studio.Views;

/// <summary>The props of a kit, and the names that the editor offers.</summary>
internal sealed class KitView(Workbench bench, MeshStore store)
{
    /// <summary>Of the guesses of an import, the most pressing.</summary>
    const int MostDoubtsShown = 8;

    public object Show(ViewRequest request)
    {
        Kit kit = bench.Kit([request.File]);
        return new { Props = kit.Props.Select(Describe).ToArray() };
    }

    /// <summary>The props that answer a query, or whose names hold its text.</summary>
    public object Search(ViewRequest request) =>
        new { Names = Found(bench.Kit([request.File]), request.Text).Select(prop => prop.Name).ToArray() };

    /// <summary>The same of all the kits in use, with what the page needs to draw them.</summary>
    public object Palette(ViewRequest request)
    {
        Kit kit = bench.Kit(request.Kits);
        IEnumerable<Prop> props = request.Text == "" ? kit.Props : Found(kit, request.Text);
        // Those that are named so come before those that are only tagged so.
        IOrderedEnumerable<Prop> ordered = props.OrderBy(prop =>
            !prop.Name.StartsWith(request.Text, StringComparison.OrdinalIgnoreCase)
        );
        if (request.Like is { } name && bench.FurnisherFor(request).Catalogue.Find(name) is { } model)
            ordered = new Likeness(kit, model.Prop).MostAlikeFirst(ordered);
        return new { Props = ordered.Select(Describe).ToArray() };
    }

    /// <summary>What the page can offer in its lists and completions.</summary>
    public object Names(ViewRequest request)
    {
        RecipeBook book = bench.Book(request);
        IEnumerable<string> kitTags = bench.Kit(request.Kits).Props.SelectMany(prop => prop.TagWords);
        return new
        {
            book.Purposes,
            Sets = book.Sets.Keys,
            Nets = book.Nets.Keys,
            Fills = book.Fills.Keys,
            book.Groups,
            Tags = Vocabulary.Shipped.Words.Union(kitTags).ToArray(),
        };
    }

    /// <summary>The description of a pack, as a kit of the project that can be edited.</summary>
    public object Copy(ViewRequest request)
    {
        bool isShipped = bench.Shipped.Contains(request.File);
        if (!isShipped || request.File.Split('=', 2) is not [string pack, string modelsFolder])
            throw new DecorumException("only a pack that --kit named can be copied.");

        string description = Content.Text($"content/packs/{Spelling.Plain(pack)}.yaml").TrimEnd();
        string models = JsonText.Quote(Files.Relative(".", modelsFolder));
        return new { Text = $"{description}\nmodels: {models}\n" };
    }

    /// <summary>The text of a new kit for a folder of models. As with any change, only a save writes it.</summary>
    public static object Import(ViewRequest request)
    {
        ProjectFileGate gate = ProjectFileGate.Current;
        KitImport import = KitImport.Run(gate.Admit(request.Folder), gate.Admit(request.File));
        if (!gate.Written.TryGetValue(request.File, out byte[]? text))
            throw new DecorumException(new Source(request.File), "this kit has all those models already.");
        IEnumerable<string> doubts = import
            .Doubts.Take(MostDoubtsShown)
            .Select(doubt => $"Look at {doubt.Prop.Name}: {doubt.Guess}");
        return new
        {
            Text = Encoding.UTF8.GetString(text),
            import.Problems,
            Notes = import.Notes.Concat(doubts),
        };
    }

    static IEnumerable<Prop> Found(Kit kit, string text)
    {
        var query = new Query(text, default, Vocabulary.Shipped.Spell);
        // Words with spaces between them may be a name, as in "floor lamp".
        string name = text.Trim().Replace(' ', '-');
        return kit.Props.Where(prop =>
            query.Matches(prop) || prop.Name.Contains(name, StringComparison.OrdinalIgnoreCase)
        );
    }

    object Describe(Prop prop)
    {
        // A prop without boxes of its own collides as one box of its size.
        IEnumerable<Bounds> boxes = prop.Boxes.DefaultIfEmpty(Bounds.Standing(prop.Size));
        return new
        {
            prop.Name,
            prop.Tags,
            prop.Size,
            prop.Scale,
            prop.Front,
            Rotation = prop.FromModel,
            prop.Pivot,
            prop.Mount,
            prop.Anchors,
            Boxes = boxes.Select(box => new { box.Min, box.Max }),
            Surfaces = prop.Surfaces.Select(surface => new
            {
                surface.Centre,
                surface.Size,
                surface.Round,
            }),
            Built = prop.Look is Mesh { File: null },
            Mesh = store.Key(prop),
        };
    }
}
