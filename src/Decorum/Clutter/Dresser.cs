namespace Decorum.Clutter;

/// <summary>Puts small things on the surfaces of a room's items, by their fills.</summary>
internal sealed class Dresser
{
    readonly Space space;
    readonly Arranger arranger;
    readonly NetRunner runner;
    IReadOnlyDictionary<string, Fill> fills = null!;
    IReadOnlyDictionary<string, Net> nets = null!;
    Dials dials;
    int maxDepth;

    public Dresser(Space space) => (this.space, arranger, runner) = (space, new Arranger(space), new NetRunner(space));

    public void Reset(
        IReadOnlyDictionary<string, Fill> knownFills,
        IReadOnlyDictionary<string, Net> knownNets,
        Dials setTo,
        int depth
    ) => (fills, nets, dials, maxDepth) = (knownFills, knownNets, setTo, depth);

    /// <summary>Lays the required layers of an item's fill. False means that its surfaces reject it.</summary>
    public bool LayRequired(int item) =>
        FillOf(item) is not { HasRequired: true } fill || Lay(fill, item, required: true);

    /// <summary>Lays every optional layer in the room, and then those of the things that this adds. It pauses after each fill, to give its name.</summary>
    public IEnumerable<string> LayTheRest()
    {
        for (int item = 0; dials.Clutter > 0 && item < space.Items.Count; item++)
        {
            if (space.Items[item].Body.Surfaces.Length == 0 || FillOf(item) is not { } fill || Depth(item) >= maxDepth)
                continue;
            Lay(fill, item, required: false);
            yield return fill.Name;
        }
    }

    /// <summary>Runs a net over the room's anchors and those of every item in it. False means that something important did not fit.</summary>
    public bool RunOnRoom(string net, AnchorSpacing spacing, Setting setting, Draws draws)
    {
        RefList<AnchorPoint> start = runner.Begin();
        Anchors.OfRoom(space.Site, spacing, start);
        for (int item = 0; item < space.Items.Count; item++)
            Anchors.OfItem(space, item, start);
        return runner.Run(nets[net], setting, Math.Min(1, dials.Skew), draws);
    }

    /// <summary>What the last net that failed could not place.</summary>
    public string? Missed => runner.Missed;

    Fill? FillOf(int item) =>
        space.Items[item].Fill is { } name && fills.TryGetValue(name, out Fill? fill) ? fill : null;

    int Depth(int item) => space.Items[item].Host < 0 ? 0 : 1 + Depth(space.Items[item].Host);

    bool Lay(Fill fill, int item, bool required)
    {
        for (int i = 0; i < fill.Layers.Count; i++)
        {
            Layer layer = fill.Layers[i];
            if (
                layer.Required == required
                && !Lay(
                    layer,
                    fill,
                    item,
                    null,
                    space.Items[item].Setting,
                    space.Items[item].Draws.For(layer.Key),
                    required
                )
                && required
            )
                return false;
        }
        return true;
    }

    /// <summary>Lays a layer on one surface, or with none given, on each that it is for.</summary>
    bool Lay(Layer layer, Fill fill, int item, Surface? surface, Setting setting, Draws draws, bool required)
    {
        Body body = space.Items[item].Body;
        if (surface is null && (layer.Net is null || layer.On != Surfaces.All))
        {
            bool any = false;
            for (int i = 0; i < body.Surfaces.Length && !(any && required); i++)
            {
                if (
                    layer.On == Surfaces.All
                    || (
                        layer.On == Surfaces.Main
                            ? ReferenceEquals(body.Surfaces[i], body.Top)
                            : layer.On == Surfaces.Top == body.Surfaces[i].IsOpen
                    )
                )
                    any |= Lay(layer, fill, item, body.Surfaces[i], setting, draws.For(i), required);
            }
            return any;
        }
        if (!required && !draws.For("chance").Chance(dials.Odds(layer.Chance)))
            return false;
        setting = setting.With(layer.Change);
        // What is laid with the furniture must not depend on the clutter dial.
        Dials set = required ? new Dials(Dials.UsualClutter, Math.Min(dials.Disorder, Dials.UsualDisorder)) : dials;
        if (layer.Net is { } net)
            return RunOnItem(nets[net], item, surface, setting, set, draws);
        if (layer.Want is not null)
            return arranger.Arrange(layer, fill, item, surface!, setting, set, draws);
        bool laid = false;
        // An option that lays nothing, for want of props or of room, gives way to the next.
        for (int tried = 0, option; !laid && (option = Next(layer, draws, tried)) >= 0; tried |= 1 << option)
        {
            IReadOnlyList<Layer> layers = layer.OneOf[option].Layers;
            for (int i = 0; i < layers.Count; i++)
                laid |= Lay(layers[i], fill, item, surface, setting, draws.For(layers[i].Key), required);
        }
        return laid;
    }

    static int Next(Layer layer, Draws draws, int tried)
    {
        int winner = -1;
        double best = double.PositiveInfinity;
        for (int i = 0; i < layer.OneOf.Count; i++)
        {
            if (
                (tried >> i & 1) == 0
                && draws.For(layer.OneOf[i].Layers[0].Key).For("odds").Race(layer.OneOf[i].Weight) is var time
                && time < best
            )
                (winner, best) = (i, time);
        }
        return winner;
    }

    bool RunOnItem(Net net, int item, Surface? only, Setting setting, Dials set, Draws draws)
    {
        RefList<AnchorPoint> start = runner.Begin();
        Anchors.OfItem(space, item, start);
        for (int i = start.Count - 1; only is not null && i >= 0; i--)
        {
            if (!ReferenceEquals(start[i].Surface, only))
                start[i] = start[--start.Count];
        }
        Space.Mark before = space.Now;
        if (runner.Run(net, setting, set.Skew, draws, item))
            return space.Items.Count > before.Items;
        space.Rollback(before);
        return false;
    }
}
