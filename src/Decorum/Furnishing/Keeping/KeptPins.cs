namespace Decorum.Furnishing;

/// <summary>Finds which kept items are the pins of a plan. Of a pin and a hand edit, the later one counts.</summary>
internal static class KeptPins
{
    /// <summary>A pin is typed to the centimetre, and to the degree.</summary>
    const double Near = 0.012;

    const double SameHeading = 0.9998;

    /// <summary>Marks the kept items that pins stand for, and returns the pins that are left to be placed.</summary>
    public static List<int> Match(KeptItem[] items, EarlierRoom earlier, Site site, Pose shift, Catalogue catalogue)
    {
        IReadOnlyList<Pin> pins = site.Room.Pins;
        List<int> open = [];
        for (int index = 0; index < pins.Count; index++)
        {
            Pin pin = pins[index];
            if (Array.Find(items, item => item.Pin < 0 && StandsAt(item, pin, site, catalogue)) is { } there)
                Take(there, index, pin, items);
            else
                open.Add(index);
        }

        List<int> fresh = [];
        foreach (int index in open)
        {
            Pin pin = pins[index];
            bool isOld = earlier.Room.Pins.Any(old => IsSame(old, pin, shift));
            bool hadName = pin.Id is not null || earlier.Room.Pins.Any(old => NameOf(old) == NameOf(pin));
            KeptItem? named = hadName ? Array.Find(items, item => item.Pin < 0 && IsNamedBy(item, pin)) : null;
            bool isDeleted =
                earlier.IsSaved || earlier.Furnished.Deleted.Any(gone => ItemIds.NameOf(gone.Id) == NameOf(pin));
            if (named is not null && isOld)
                named.Pin = index;
            else if (named is not null && CanMoveTo(named, pin, catalogue))
                Redirect(named, index, pin, site, items);
            else if (!(isOld && isDeleted))
                fresh.Add(index);
            if (named is { Pin: < 0 })
                named.Barred = "the plan pins another in its stead";
        }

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

    static bool IsSame(Pin old, Pin pin, in Pose shift) =>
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

    /// <summary>A small thing's pin has to find its own surface, so it is placed anew.</summary>
    static bool CanMoveTo(KeptItem item, Pin pin, Catalogue catalogue) =>
        Answers(item, pin, catalogue) && item.Body is { Upright: true, Prop.Mount: not Mount.Surface };

    static void Redirect(KeptItem item, int index, Pin pin, Site site, KeptItem[] items)
    {
        Vec2 forward = site.LocalHeading(pin.Facing);
        var asGiven = new Pose(site.Local(pin.At), pin.Height ?? 0, forward);
        item.Pose = Hanging.At(site, item.Body!, asGiven, item.Item.Mount, forward);
        item.Redirected = $"the plan pins it at {pin.At}";
        item.Leave();
        Take(item, index, pin, items);
    }

    static void Take(KeptItem item, int index, Pin pin, KeptItem[] items)
    {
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
