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

    Catalogue? catalogue;

    /// <summary>The props of the pins that are being placed.</summary>
    Body[] bodies = [];

    public bool Any => Room.Pins.Count > 0 || Deleted is not null;

    /// <summary>
    /// In a room that is being mended, what the designer has deleted. Rules adopt those too, by the complements of
    /// their indexes, and they adopt kept items as they do pins.
    /// </summary>
    public DeletedItem[]? Deleted { get; private set; }

    /// <summary>Lower it to take back the latest adoptions.</summary>
    public int AdoptedCount
    {
        get => adopted.Count;
        set => adopted.Count = value;
    }

    Room Room => space.Site.Room;

    public void Reset(Setting setting, DeletedItem[]? deleted)
    {
        adopted.Count = 0;
        catalogue = setting.Catalogue;
        Deleted = deleted;
    }

    /// <summary>A kept or deleted item, with any parent, that is what the level has sent the room to place.</summary>
    /// <param name="rule">The errand's.</param>
    /// <param name="mayBeTaken">A key that is gone has been picked up by a player, and is not to be put back.</param>
    public int? FindForErrand(PropRule rule, bool mayBeTaken) =>
        FindKept(rule, parent: null) ?? (mayBeTaken ? FindDeleted(rule, parent: null) : null);

    /// <summary>Whether anything that is in the room, or was deleted from it, answers a request.</summary>
    public bool IsAnswered(Want want) => want.Queries.Any(space.Holds) || IsDeleted(want);

    public bool IsDeleted(Want want) => Deleted?.Any(gone => BodyOf(gone) is { } body && want.Matches(body)) == true;

    public void Adopt(int item, PropRule rule) => adopted.Add(new Adoption(item, rule));

    /// <summary>A pinned item that answers a rule for a parent, and that no other rule has adopted.</summary>
    public int? FindFor(PropRule rule, int parent)
    {
        // The level has counted the pins already, and asks only for what they leave.
        if (rule.Role is { IsErrand: true })
            return null;
        if (Deleted is not null)
            return FindKept(rule, parent);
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
            if (
                adoption.Item >= 0
                && ReferenceEquals(adoption.Rule, rule)
                && space.Items[adoption.Item].Parent == parent
            )
                return space.Items[adoption.Item].Body;
        }
        return null;
    }

    /// <summary>Whether any rule has adopted an item that answers a request.</summary>
    public bool AnyAdopted(Want want)
    {
        foreach (Adoption adoption in adopted.Span)
        {
            if (adoption.Item < 0 ? adoption.Rule.Want == want : want.Matches(space.Items[adoption.Item].Body))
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
        if (pinned.Pin < 0)
            return;
        string message =
            $"room \"{Room.Id}\": \"{pinned.Name}\" stays where it is pinned, though it {verdict.InWords()}.";
        space.Warn(Room.Pins[pinned.Pin].Source, message);
    }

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

    /// <summary>
    /// Among kept items a rule takes one that it named, then one that it named and the designer has deleted, and then
    /// any that answers it.
    /// </summary>
    int? FindKept(PropRule rule, int? parent)
    {
        int? other = null;
        for (int index = 0; index < space.Items.Count && space.Items[index].IsGiven; index++)
        {
            ref readonly Placement item = ref space.Items[index];
            bool isForParent = parent is null
                ? item.Pin < 0 && item.Role?.Opens == rule.Role?.Opens
                : item.Parent == parent;
            if (!isForParent || !Answers(item, rule) || IsAdopted(index))
                continue;
            if (!item.IsByHand && Census.Names(rule, item.Name, item.Body))
                return index;
            other ??= index;
        }
        // A lock gets its key whatever was deleted.
        return rule.Role?.Opens is null ? FindDeleted(rule, parent) ?? other : other;
    }

    /// <summary>A rule that asks for anything that suits the room knows its items by their names alone.</summary>
    static bool Answers(in Placement item, PropRule rule) =>
        rule.Want.Queries.Length == 0
            ? Census.Names(rule, item.Name, item.Body)
            : rule.Want.Matches(item.Body) && rule.Want.AdmitsSize(item.Body.Prop);

    int? FindDeleted(PropRule rule, int? parent)
    {
        string? parentId = parent >= 0 ? space.Items[parent.Value].Id ?? "" : null;
        for (int index = 0; index < Deleted!.Length; index++)
        {
            DeletedItem gone = Deleted[index];
            if ((parent is null || gone.Parent == parentId) && !IsAdopted(~index) && WasFor(gone, rule))
                return ~index;
        }
        return null;
    }

    bool WasFor(DeletedItem gone, PropRule rule) =>
        BodyOf(gone) is { } body ? rule.Want.Matches(body) : Census.Names(rule, ItemIds.NameOf(gone.Id), body: null);

    Body? BodyOf(DeletedItem gone) => gone.Prop is null ? null : catalogue!.Find(gone.Prop);

    /// <summary>A pinned item, and the rule that has taken it as its own.</summary>
    readonly record struct Adoption(int Item, PropRule Rule);
}
