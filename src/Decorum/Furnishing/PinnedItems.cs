namespace Decorum.Furnishing;

/// <summary>
/// The items that the designer has pinned. They are placed before anything else, and a rule that asks for such a thing
/// adopts the pinned one in place of adding another.
/// </summary>
internal sealed class PinnedItems(Space space)
{
    /// <summary>A small thing whose pin gives no height seeks this one, and so finds the highest surface.</summary>
    const double AboveEverything = 100;

    readonly RefList<Adoption> adopted = new();

    public bool Any => Room.Pins.Count > 0;

    /// <summary>Lower it to take back the latest adoptions.</summary>
    public int AdoptedCount
    {
        get => adopted.Count;
        set => adopted.Count = value;
    }

    Room Room => space.Site.Room;

    public void Adopt(int item, PropRule rule) => adopted.Add(new Adoption(item, rule));

    /// <summary>A pinned item that answers a rule for a parent, and that no other rule has adopted.</summary>
    public int? FindFor(PropRule rule, int parent)
    {
        // The level has counted the pins already, and asks only for what they leave.
        if (rule.Role is { IsErrand: true })
            return null;
        for (int index = 0; index < space.Items.Count && space.Items[index].Pinned; index++)
        {
            ref readonly Placement item = ref space.Items[index];
            bool answers = rule.Want.Matches(item.Body) && rule.Want.AdmitsSize(item.Body.Prop);
            if (answers && item.Parent == parent && !IsAdopted(index))
                return index;
        }
        return null;
    }

    /// <summary>The prop of a pinned item that a rule has adopted for a parent, if there is one.</summary>
    public Body? AdoptedBy(PropRule rule, int parent)
    {
        foreach (Adoption adoption in adopted.Span)
        {
            if (ReferenceEquals(adoption.Rule, rule) && space.Items[adoption.Item].Parent == parent)
                return space.Items[adoption.Item].Body;
        }
        return null;
    }

    /// <summary>Whether any rule has adopted an item that answers a request.</summary>
    public bool AnyAdopted(Want want)
    {
        foreach (Adoption adoption in adopted.Span)
        {
            if (want.Matches(space.Items[adoption.Item].Body))
                return true;
        }
        return false;
    }

    public IEnumerable<int> NotAdopted()
    {
        for (int index = 0; index < space.Items.Count && space.Items[index].Pinned; index++)
        {
            if (!IsAdopted(index))
                yield return index;
        }
    }

    /// <summary>Says that a pinned item stays, though it breaks a condition of the rule that has adopted it.</summary>
    public void WarnOf(int item, in Verdict verdict)
    {
        ref readonly Placement pinned = ref space.Items[item];
        string message =
            $"room \"{Room.Id}\": \"{pinned.Name}\" stays where it is pinned, though it {verdict.InWords()}.";
        space.Warn(Room.Pins[pinned.Pin].Source, message);
    }

    /// <summary>Places every pin. One that would make the room invalid is left out, and reported as unmet.</summary>
    public void Place(Setting setting, Draws draws)
    {
        adopted.Count = 0;
        if (!Any)
            return;

        Body[] bodies = [.. Enumerable.Range(0, Room.Pins.Count).Select(index => BodyOf(index, setting))];
        // Small things last, so that what they rest on is there.
        foreach (int index in Enumerable.Range(0, bodies.Length).OrderBy(i => bodies[i].Prop.Mount == Mount.Surface))
        {
            Placement item = PlacementOf(index, bodies[index], setting, draws);
            Refusal refusal = space.TryPlace(item).Refusal;
            if (refusal != Refusal.None)
                Report(item, refusal);
        }
    }

    bool IsAdopted(int item)
    {
        foreach (Adoption adoption in adopted.Span)
        {
            if (adoption.Item == item)
                return true;
        }
        return false;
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
            RestOnSurface(ref item, pin.Height ?? AboveEverything);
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
        string reason = $"pinned at {Room.Pins[item.Pin].At}, where it {refusal.InWords()}; move the pin";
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
        Catalogue catalogue = setting.Catalogue;
        if (catalogue.Find(pin.Prop) is { } named)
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

    /// <summary>Puts a small thing on the surface under it that is nearest a height, or else on the floor.</summary>
    void RestOnSurface(ref Placement item, double height)
    {
        double nearest = double.MaxValue;
        for (int index = 0; index < space.Items.Count; index++)
        {
            ref readonly Placement host = ref space.Items[index];
            foreach (Surface surface in host.Body.Surfaces)
            {
                double level = host.Pose.Y + surface.Centre.Y;
                double away = Math.Abs(level - height);
                if (away >= nearest || !surface.Holds(host.Pose.Local(item.Pose.At), 0))
                    continue;
                nearest = away;
                item.Host = index;
                item.Parent = index;
                item.Surface = surface;
                item.Pose = item.Pose with { Y = level };
            }
        }
        if (TopUnder(item.Pose.At, height) is { } top && Math.Abs(top - height) < nearest)
            item = item with { Host = -1, Parent = -1, Surface = null, Pose = item.Pose with { Y = top } };
        else if (item.Host < 0)
            item.Mount = Mount.Floor;
    }

    /// <summary>Of the fixtures' tops at a point, the level of the one nearest a height.</summary>
    double? TopUnder(Vec2 point, double height) =>
        space
            .Site.Fixtures.All.Where(fixture =>
                fixture.Kind == FixtureKind.Top && fixture.Box.DistanceSquared(point) == 0
            )
            .OrderBy(fixture => Math.Abs(fixture.Box.High - height))
            .FirstOrDefault()
            ?.Box.High;

    /// <summary>A pinned item, and the rule that has taken it as its own.</summary>
    readonly record struct Adoption(int Item, PropRule Rule);
}
