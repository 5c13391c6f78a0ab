namespace Decorum.Formats.Props;

/// <summary>
/// Reads one form of a prop from its entry in a kit. Its shape comes from primitive parts, from a model file, or from
/// a bare size.
/// </summary>
/// <param name="kit">The kit's document, whose tags, colours, scale, up and front hold for all of its props.</param>
/// <param name="models">The kit's model files.</param>
internal sealed class FormReader(Node kit, ModelFolder models)
{
    readonly Palette palette = Palette.Shipped.With(kit["colours"]);

    /// <summary>
    /// The metres in a unit of a model, as a number or as a word such as "cm". With no node, it is 1.
    /// </summary>
    public static double ReadScale(Node? node)
    {
        if (node is null)
            return 1;
        return Node.ParseNumber(node.Text) is null ? MeshUnits.ReadScale(node) : node.Within(0.00001, 10_000);
    }

    /// <param name="prop">The prop, with nothing but its names.</param>
    /// <param name="entry">All that the kit says of this form.</param>
    public Prop Read(Prop prop, Node entry)
    {
        string[] tags = [.. entry["tags"]?.Words ?? [], .. kit["tags"]?.Words ?? []];
        // The traits come before the shape, since the mount decides what is measured.
        prop = prop with { Traits = PropTraits.Of(tags, entry), Properties = Properties.Read(entry["properties"]) };
        prop = entry["parts"] is { } parts ? WithParts(prop, parts, entry) : WithModel(prop, entry);
        return WithWrittenShapes(prop, entry);
    }

    /// <summary>The model file of a form that has one on disk.</summary>
    public string? FindModel(string propName, Node entry)
    {
        if (entry["parts"] is not null)
            return null;
        if (entry["size"] is null)
            return models.Find(entry["model"]?.Text ?? propName);

        // A size alone is a prop with no model. With a size, a model that needs converting is left to the engine.
        string? found = entry["model"] is { } model ? models.Find(model.Text) : null;
        return found is null || ModelReader.IsForeign(found) ? null : found;
    }

    Prop WithParts(Prop prop, Node parts, Node entry)
    {
        List<Solid> solids = [.. PartLine.Read(parts)];
        if (entry["add"] is { } added)
            solids.AddRange(PartLine.Read(added));
        IReadOnlyDictionary<string, Paint> paints = palette.With(entry["colours"]).Paints;
        if (solids.Count == 0)
            throw parts.Expected("at least one part");
        CheckColours(solids, paints, parts);

        Vec3 stretch = entry["stretch"] is { } factors ? PropShapes.ReadSize(factors) : new Vec3(1, 1, 1);
        var (measured, placed) = Primitives.Measure(prop, solids, stretch);
        return measured with { Look = Primitives.Paint(placed, paints) };
    }

    static void CheckColours(List<Solid> solids, IReadOnlyDictionary<string, Paint> paints, Node parts)
    {
        foreach (Solid solid in solids)
        {
            if (paints.ContainsKey(solid.Colour))
                continue;
            string hint = Spelling.DidYouMean(solid.Colour, paints.Keys);
            throw parts.Error($"no colour is named \"{solid.Colour}\".{hint} Add it under \"colours\".");
        }
    }

    Prop WithModel(Prop prop, Node entry)
    {
        prop = prop with
        {
            Scale = ReadScale(entry["scale"] ?? kit["scale"]),
            Up = Stance.Read(entry["up"] ?? kit["up"]),
            Front = PropShapes.ReadHeading(entry["front"] ?? kit["front"]),
        };
        if (FindModel(prop.Name, entry) is not { } file)
            return WithSizeAlone(prop, entry);

        Measurement measurement = models.Open(file, prop.Up, prop.Front).Measurement;
        prop = prop with { Model = file, Look = models.MeshOf(file) };
        if (entry["size"] is not { } size)
            return measurement.Apply(prop);

        // A written size takes the place of all that was measured, but the pivot.
        return prop with
        {
            Size = PropShapes.ReadSize(size),
            Pivot = entry["pivot"]?.Triple ?? measurement.Apply(prop).Pivot,
        };
    }

    /// <summary>With no file to measure, a size is needed. The model may then be one that only an engine has.</summary>
    Prop WithSizeAlone(Prop prop, Node entry)
    {
        if (entry["size"] is not { } size)
        {
            string wanted = entry["model"]?.Text ?? prop.Name;
            string hint = Spelling.DidYouMean(wanted, models.All.Select(ModelReader.Stem));
            throw entry.Error(
                $"there is no model \"{wanted}\" in {models}.{hint} "
                    + "Correct \"models\" or \"model\", give the prop a \"size\", or remove it."
            );
        }
        return prop with
        {
            Size = PropShapes.ReadSize(size),
            Model = entry["model"]?.Text,
            Pivot = entry["pivot"]?.Triple ?? default,
        };
    }

    /// <summary>Boxes and surfaces in the entry, even an empty list, replace those that were measured.</summary>
    static Prop WithWrittenShapes(Prop prop, Node entry)
    {
        Vec3 size = prop.Size;
        if (entry.Has("boxes"))
            prop = prop with { Boxes = [.. entry.All("boxes").Select(PropShapes.ReadBox)] };
        if (entry.Has("surfaces"))
            prop = prop with { Surfaces = [.. entry.All("surfaces").Select(surface => ReadSurface(surface, size))] };
        return prop with { Anchors = [.. entry.All("anchors").Select(PropShapes.ReadAnchor)] };
    }

    /// <summary>In a kit, the word "top" stands for the whole top of the prop.</summary>
    static Surface ReadSurface(Node node, Vec3 propSize)
    {
        if (!node.IsText)
            return PropShapes.ReadSurface(node);
        if (node.Word != "top")
            throw node.Expected("\"top\", or a centre and a size");
        return new Surface(new Vec3(0, propSize.Y, 0), propSize.Flat);
    }
}
