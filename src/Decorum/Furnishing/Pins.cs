namespace Decorum.Furnishing;

/// <summary>Places the items that the designer has pinned, before anything else.</summary>
internal static class Pins
{
    /// <summary>A pin that would make the room invalid is left out and reported as unmet.</summary>
    public static void Place(Space space, Setting setting, Draws draws)
    {
        Site site = space.Site;
        if (site.Room.Pins.Count == 0)
            return;
        // Small things last, so that what they rest on is there.
        foreach (
            var (pin, index, body) in site
                .Room.Pins.Select((pin, index) => (pin, index, body: BodyOf(pin, site.Room, setting, space)))
                .OrderBy(entry => entry.body.Prop.Mount == Mount.Surface)
                .ToList()
        )
        {
            Vec2 forward = site.LocalHeading(pin.Facing);
            string name = pin.Id ?? body.Prop.Name;
            var item = new Placement(
                body,
                Hanging.At(
                    site,
                    body,
                    new Pose(site.Local(pin.At), pin.Height ?? 0, forward),
                    body.Prop.Mount,
                    forward
                ),
                name,
                setting
            )
            {
                Padding = body.Prop.Padding,
                Pin = index,
                Parent = ParentOf(pin, index, space),
                Essential = true,
                Draws = draws.For(name).For(space.Items.Count),
                Why = $"the designer pinned it at {pin.At}",
            };
            if (item.Mount == Mount.Surface)
                Seat(ref item, pin, space);
            item.Group = item.Parent < 0 ? -1 : space.Items[item.Parent].Group;
            if (space.TryPlace(item) is not Refusal.None and var refusal)
            {
                space.Reject(body, item.Pose, refusal);
                space.Note(
                    new Note(-1, name, Unmet: true, $"pinned at {pin.At}, where it {refusal.InWords()}; move the pin")
                    {
                        Rejected = space.Journal?.Rejected.Count is { } end ? (end - 1)..end : default,
                    }
                );
            }
        }
    }

    /// <summary>The item of the pin that another is for; -1 if there is none, or if that pin was left out.</summary>
    static int ParentOf(Pin pin, int index, Space space)
    {
        if (pin.For is null)
            return -1;
        List<string> earlier = [.. space.Site.Room.Pins.Take(index).Select(other => other.Id ?? other.Prop)];
        int parent = earlier.LastIndexOf(pin.For) is >= 0 and var found
            ? found
            : throw space.Site.Room.Error(
                $"no earlier pin is named \"{pin.For}\".{Spelling.DidYouMean(pin.For, earlier)} Correct \"for\", or remove it.",
                pin.Source
            );
        return Array.FindIndex(space.Items.Span.ToArray(), item => item.Pin == parent);
    }

    static Body BodyOf(Pin pin, Room room, Setting setting, Space space)
    {
        if (setting.Catalogue.Find(pin.Prop) is { } named)
            return named;
        Want want = setting.Catalogue.WantFor(pin.Prop, pin.Source);
        return new Picks(setting.Choices(want), Draws.Seeded(0).For(room.Id).For(pin.At.ToString()), space.Used).Next()
            ?? throw room.Error(
                $"the kit has no prop named or tagged \"{pin.Prop}\".{Spelling.DidYouMean(pin.Prop, setting.Catalogue.Kit.Props.SelectMany(prop => prop.TagWords.Append(prop.Name)).Distinct())}",
                pin.Source
            );
    }

    /// <summary>Puts a small thing on the surface under it that is nearest the given height, or highest; on the floor if there is none.</summary>
    static void Seat(ref Placement item, Pin pin, Space space)
    {
        double best = double.MaxValue;
        for (int i = 0; i < space.Items.Count; i++)
        {
            ref readonly Placement host = ref space.Items[i];
            foreach (Surface surface in host.Body.Surfaces)
            {
                double y = host.Pose.Y + surface.Centre.Y,
                    off = Math.Abs(y - (pin.Height ?? 100));
                if (off < best && surface.Holds(host.Pose.Local(item.Pose.At), 0))
                    (best, item.Host, item.Parent, item.Surface, item.Pose) = (
                        off,
                        i,
                        i,
                        surface,
                        item.Pose with
                        {
                            Y = y,
                        }
                    );
            }
        }
        item.Mount = item.Host < 0 ? Mount.Floor : Mount.Surface;
    }
}
