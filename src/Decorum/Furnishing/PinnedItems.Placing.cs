namespace Decorum.Furnishing;

// The part that puts a plan's pins into the space.
internal sealed partial class PinnedItems
{
    /// <summary>How the reason starts for a pin that is left out.</summary>
    public const string LeftOut = "pinned at";

    /// <summary>A small thing whose pin gives no height seeks this one, and so finds the highest surface.</summary>
    const double AboveEverything = 100;

    /// <summary>The props of the pins that are being placed.</summary>
    Body[] bodies = [];

    /// <summary>Places every pin. One that would make the room invalid is left out, and reported as unmet.</summary>
    public void Place(Setting setting, Draws draws)
    {
        if (!Any)
            return;
        List<int> all = [.. Enumerable.Range(0, Room.Pins.Count)];
        // Small things last, so that what they rest on is there.
        Place(setting, draws, all, small: false);
        Place(setting, draws, all, small: true);
    }

    /// <summary>Places those of some pins that are for small things, or else the others.</summary>
    public void Place(Setting setting, Draws draws, List<int> pins, bool small)
    {
        if (!small)
            bodies = [.. pins.Select(index => BodyOf(index, setting))];

        for (int nth = 0; nth < pins.Count; nth++)
        {
            if (bodies[nth].Prop.Mount == Mount.Surface != small)
                continue;
            Placement item = PlacementOf(pins[nth], bodies[nth], setting, draws);
            Refusal refusal = space.TryPlace(item).Refusal;
            if (refusal != Refusal.None)
                Report(item, refusal);
        }
    }

    Placement PlacementOf(int index, Body body, Setting setting, Draws draws)
    {
        Pin pin = Room.Pins[index];
        string name = pin.Id ?? body.Prop.Name;
        Vec2 forward = space.Site.LocalHeading(pin.Facing);
        var asGiven = new Pose(space.Site.Local(pin.At), pin.Height ?? 0, forward);
        var item = new Placement(body, Hanging.At(space.Site, body, asGiven, body.Prop.Mount, forward), name, setting)
        {
            Padding = body.Prop.Padding,
            Pin = index,
            Parent = ParentOf(index),
            Essential = true,
            Role = new Role
            {
                Opens = pin.Opens,
                Properties = pin.Properties,
                MustBeReached = pin.Opens is not null,
            },
            Draws = draws.For(name).For(space.Items.Count),
            Why = $"the designer pinned it at {pin.At}",
        };
        if (item.Mount == Mount.Surface)
            Surfaces.RestOn(space, ref item, pin.Height ?? AboveEverything);
        // A pin says where on the wall a thing hangs, and not how far out.
        if (item.Mount == Mount.Wall)
            Flush.SlideOut(space, ref item);
        item.Group = item.Parent < 0 ? -1 : space.Items[item.Parent].Group;
        return item;
    }

    void Report(in Placement item, Refusal refusal)
    {
        int firstRejected = space.Journal?.Rejected.Count ?? 0;
        space.Reject(item.Body, item.Pose, refusal);
        Range rejected = firstRejected..(space.Journal?.Rejected.Count ?? 0);
        string reason = $"{LeftOut} {Room.Pins[item.Pin].At}, where it {refusal.InWords()}; move the pin";
        if (item.Role?.Opens is { } opens)
            reason += $", or \"{opens}\" cannot be opened";
        space.Note(new Note(-1, item.Name, Unmet: true, reason) { Rejected = rejected });
    }

    /// <summary>The item of the pin that a pin is for; -1 if there is none, or if that pin was left out.</summary>
    int ParentOf(int index)
    {
        Pin pin = Room.Pins[index];
        if (pin.For is null)
            return -1;

        List<string> earlier = [.. Room.Pins.Take(index).Select(other => other.Id ?? other.Prop)];
        int parentPin = earlier.LastIndexOf(pin.For);
        if (parentPin < 0)
        {
            string hint = Spelling.DidYouMean(pin.For, earlier);
            throw Room.Error(
                $"no earlier pin is named \"{pin.For}\".{hint} Correct \"for\", or remove it.",
                pin.Source
            );
        }
        return Array.FindIndex(space.Items.Span.ToArray(), item => item.Pin == parentPin);
    }

    Body BodyOf(int index, Setting setting)
    {
        Pin pin = Room.Pins[index];
        if (catalogue!.Find(pin.Prop) is { } named)
            return named;

        // The seed has no say, so that a pin stays the same prop, also in a room that repeats another.
        Room model = Room.Model?.Pins.Count == Room.Pins.Count ? Room.Model : Room;
        Draws draws = Draws.Seeded(0).For(model.Id).For(model.Pins[index].At.ToString());
        Choice[] choices = setting.Choices(catalogue.WantFor(pin.Prop, pin.Source));
        if (new Picks(choices, draws, space.Used).Next() is { } tagged)
            return tagged;

        IEnumerable<string> known = catalogue.Kit.Props.SelectMany(prop => prop.TagWords.Append(prop.Name)).Distinct();
        string hint = Spelling.DidYouMean(pin.Prop, known);
        throw Room.Error($"the kit has no prop named or tagged \"{pin.Prop}\".{hint}", pin.Source);
    }
}
