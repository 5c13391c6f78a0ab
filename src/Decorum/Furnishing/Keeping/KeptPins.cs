using System.Diagnostics.CodeAnalysis;

namespace Decorum.Furnishing;

/// <summary>Finds which kept items are the pins of a plan. Of a pin and a hand edit, the later one counts.</summary>
/// <param name="items">The room's kept items.</param>
/// <param name="earlier">The room as it was.</param>
/// <param name="job">The room as it is.</param>
/// <param name="shift">How it has moved.</param>
internal sealed class KeptPins(KeptItem[] items, EarlierRoom earlier, RoomJob job, Pose shift)
{
    /// <summary>A pin is typed to the centimetre, and to the degree.</summary>
    const double Near = 0.012;

    const double SameHeading = 0.9998;

    readonly Site site = job.Site;
    readonly Catalogue catalogue = job.Setting.Catalogue;

    /// <summary>Marks the kept items that pins stand for, and returns the pins that are left to be placed.</summary>
    public List<int> Match()
    {
        IReadOnlyList<Pin> pins = site.Room.Pins;
        List<int> open = [];
        for (int index = 0; index < pins.Count; index++)
        {
            Pin pin = pins[index];
            if (Array.Find(items, item => item.Pin < 0 && StandsAt(item, pin, site, catalogue)) is { } there)
                Take(there, index);
            else
                open.Add(index);
        }
        List<int> fresh = [.. open.Where(index => !TrySettle(index))];
        foreach (KeptItem item in items.Where(item => !item.IsGiven))
            item.HasLostPin = earlier.Room.Pins.Any(old => IsNamedBy(item, old));
        return fresh;
    }

    /// <summary>Whether an item is what a pin asks for, where the pin asks for it.</summary>
    public static bool StandsAt(KeptItem item, Pin pin, Site site, Catalogue catalogue)
    {
        Vec2 apart = item.Start.Local(site.Local(pin.At));
        // A pin says where on the wall a thing hangs, and not how far out.
        double depth = item.Item.Mount == Mount.Wall ? Hanging.WallSearch : Near;
        return Math.Abs(apart.X) < Near
            && Math.Abs(apart.Z) < depth
            && item.Start.Forward.Dot(site.LocalHeading(pin.Facing)) > SameHeading
            && (pin.Height is not { } height || Math.Abs(height - item.Start.Y) < Near)
            && Answers(item, pin, catalogue);
    }

    static string NameOf(Pin pin) => ItemIds.Plain(pin.Id ?? pin.Prop);

    static bool IsNamedBy(KeptItem item, Pin pin) =>
        item.Name == NameOf(pin) && (pin.For is not null || item.Parent is null || item.Item.Mount == Mount.Surface);

    bool IsSame(Pin old, Pin pin) =>
        old.Prop == pin.Prop
        && old.Id == pin.Id
        && old.Height == pin.Height
        && (shift.Point(old.At) - pin.At).Length < Near
        && Vec2.Toward(old.Facing).Turned(shift.Forward).Dot(Vec2.Toward(pin.Facing)) > SameHeading;

    static bool Answers(KeptItem item, Pin pin, Catalogue catalogue)
    {
        if (item.Body is not { Prop: var prop })
            return false;
        if (catalogue.Find(pin.Prop) is not { } named)
            return catalogue.WantFor(pin.Prop, pin.Source).Matches(prop);
        return named.Prop.Name == prop.Name && (named.Prop.Variation is null || named.Prop.Variation == prop.Variation);
    }

    /// <summary>Finds the item of a pin at which nothing stands. False means that one is to be placed.</summary>
    bool TrySettle(int index)
    {
        Pin pin = site.Room.Pins[index];
        bool isOld = earlier.Room.Pins.Any(old => IsSame(old, pin));
        KeptItem? own = FormerItemOf(pin);
        if (own is not null && isOld)
        {
            own.Pin = index;
            return true;
        }
        if (own is not null && Answers(own, pin, catalogue) && CanBeRedirected(own.Body))
        {
            Redirect(own, index);
            return true;
        }

        if (own is not null)
            own.Barred = "the plan pins another in its stead";
        if (!isOld)
            return own is null && TryTakeOver(index);
        return earlier.IsSaved || earlier.Furnished.Deleted.Any(gone => ItemIds.NameOf(gone.Id) == NameOf(pin));
    }

    /// <summary>
    /// The item that a pin of this name had before. One that was pinned where it stood has its own name.
    /// </summary>
    KeptItem? FormerItemOf(Pin pin)
    {
        Pin[] namesakes = [.. earlier.Room.Pins.Where(old => NameOf(old) == NameOf(pin))];
        if (pin.Id is null && namesakes.Length == 0)
            return null;
        return Array.Find(items, item => item.Pin < 0 && IsNamedBy(item, pin))
            ?? Array.Find(items, item => item.Pin < 0 && namesakes.Any(old => StoodAt(item, old)));
    }

    bool StoodAt(KeptItem item, Pin old)
    {
        double facing = Vec2.Toward(old.Facing).Turned(shift.Forward).Heading;
        return StandsAt(item, old with { At = shift.Point(old.At), Facing = facing }, site, catalogue);
    }

    /// <summary>A new pin over an item of its kind is that item, which brings its companions along.</summary>
    bool TryTakeOver(int index)
    {
        Pin pin = site.Room.Pins[index];
        Body? named = catalogue.Find(pin.Prop);
        IEnumerable<KeptItem> nearestFirst = items
            .Where(item => item is { IsGiven: false, Host: null, Body: not null })
            .OrderBy(item => (item.Start.At - site.Local(pin.At)).LengthSquared);
        foreach (KeptItem item in nearestFirst)
        {
            Body? body = Answers(item, pin, catalogue) ? item.Body : named;
            if (!CanBeRedirected(body) || body.Prop.Mount != item.Body!.Prop.Mount)
                continue;
            Box bounds = PoseAt(pin, body, item.Item.Mount).Place(body.Bounds);
            if (!bounds.Overlaps(item.Start.Place(item.Was.Bounds)) || !IsOfOneKind(item, body) || !IsOpen(bounds))
                continue;
            item.Body = body;
            Redirect(item, index);
            return true;
        }
        return false;
    }

    /// <summary>Whether the rule that made an item could have picked a prop.</summary>
    bool IsOfOneKind(KeptItem item, Body body) =>
        body == item.Body
        || job.Recipe.AllRules.OfType<PropRule>()
            .Any(rule => Census.Names(rule, item.Name, item.Was) && AskedAlike(rule.Want, item.Was, body));

    static bool AskedAlike(Want want, Body one, Body other) =>
        want.Queries.Any(query => query.Matches(one) && query.Matches(other));

    /// <summary>A pin that the bare room would refuse is left out, and so displaces nothing.</summary>
    bool IsOpen(Box bounds) =>
        site.Holds(bounds)
        && !site.Claims.Any(claim =>
            claim.Kind is ClaimKind.Door or ClaimKind.Window or ClaimKind.Flight or ClaimKind.Fixture
            && claim.Box.Overlaps(bounds)
        );

    /// <summary>A small thing's pin has to find its own surface, so it is placed anew.</summary>
    static bool CanBeRedirected([NotNullWhen(true)] Body? body) =>
        body is { Upright: true, Prop.Mount: not Mount.Surface };

    Pose PoseAt(Pin pin, Body body, Mount mount)
    {
        Vec2 forward = site.LocalHeading(pin.Facing);
        return Hanging.At(site, body, new Pose(site.Local(pin.At), pin.Height ?? 0, forward), mount, forward);
    }

    void Redirect(KeptItem item, int index)
    {
        Pin pin = site.Room.Pins[index];
        item.Pose = PoseAt(pin, item.Body!, item.Item.Mount);
        item.Redirected = $"the plan pins it at {pin.At}";
        item.Leave();
        Take(item, index);
    }

    void Take(KeptItem item, int index)
    {
        Pin pin = site.Room.Pins[index];
        item.Pin = index;
        if (item.Host is null)
            item.Leave();
        string id = item.Item.Id;
        string named = id[..(id.LastIndexOf('/') + 1)] + NameOf(pin);
        bool takesName = pin.Id is not null && item.Name != NameOf(pin) && items.All(other => other.Item.Id != named);
        item.Item = item.Item with
        {
            Id = takesName ? named : id,
            Opens = pin.Opens ?? item.Item.Opens,
            Properties =
                pin.Properties.Count == 0
                    ? item.Item.Properties
                    : new Role { Properties = pin.Properties }.PropertiesOver(item.Body!.Prop),
        };
    }
}
