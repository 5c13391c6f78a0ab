namespace Decorum.Spaces;

/// <summary>A broken rule in a scene.</summary>
/// <param name="Kind">One of overlap, outside, unsupported, door, window, keep-clear, hidden, camera, cut-off, use and reference.</param>
/// <param name="Subject">The id of the item, or of the room.</param>
/// <param name="Message">What is wrong, in words.</param>
public sealed record Fault(string Kind, string Subject, string Message);

/// <summary>Judges a scene, also one edited by hand, by the rules that placed it.</summary>
public static class Validity
{
    /// <summary>Scenes are stored to a tenth of a millimetre, and people type to the millimetre.</summary>
    const double Slack = 0.002,
        RestGap = 0.02;

    /// <summary>Every fault in the rooms of a scene. None means that it is valid.</summary>
    public static IReadOnlyList<Fault> Check(Scene scene)
    {
        var faults = new List<Fault>();
        var ids = new HashSet<string>();
        var rooms = new HashSet<string>(scene.Rooms.Select(room => room.Room.Id));
        faults.AddRange(
            scene
                .Items.Where(item => !ids.Add(item.Id))
                .Select(item => new Fault("reference", item.Id, "another item has this id"))
        );
        foreach (Item item in scene.Items)
        {
            if (item.Room is not null && !rooms.Contains(item.Room))
                faults.Add(new Fault("reference", item.Id, $"its room \"{item.Room}\" is not in the scene"));
            if (item.Parent is not null && !ids.Contains(item.Parent))
                faults.Add(new Fault("reference", item.Id, $"its parent \"{item.Parent}\" is not in the scene"));
        }
        ILookup<string?, Item> byRoom = scene.Items.ToLookup(item => item.Room);
        foreach (SceneRoom room in scene.Rooms)
            Rebuild(room.Room, byRoom[room.Room.Id], scene.CharacterRadius, faults);
        return faults;
    }

    /// <summary>A space that holds a room's items as they are. Each item's name there is its id.</summary>
    internal static Space Rebuild(Room room, IEnumerable<Item> items, double radius, List<Fault> faults)
    {
        // A room that has been turned since it was furnished has its grid from another corner. A way found on any grid is a true way.
        (Space Space, List<Fault> Faults)? best = null;
        for (
            int quarter = 0;
            quarter < 4 && best?.Faults.Exists(fault => fault.Kind is "cut-off" or "use") != false;
            quarter++
        )
        {
            List<Fault> found = [];
            Space space = Rebuild(new Site(room, radius, quarter), items, found);
            best = found.Count >= best?.Faults.Count ? best : (space, found);
        }
        faults.AddRange(best!.Value.Faults);
        return best.Value.Space;
    }

    static Space Rebuild(Site site, IEnumerable<Item> items, List<Fault> faults)
    {
        var (space, room) = (new Space(), site.Room);
        var collisions = new Collisions(space, Slack);
        space.Reset(site, 1, tracing: false);
        // From the floor up, so that what holds an item is there before it.
        foreach (
            Placement found in items
                .Select(item => InSite(item, space.Site))
                .OrderBy(item => item.Mount == Mount.Surface)
                .ThenBy(item => item.Pose.Y)
        )
        {
            Placement item = Seated(found, space);
            Box snug = item.Bounds.Grown(-Slack);
            if (
                collisions.Support(
                    item with
                    {
                        Surface = null,
                    },
                    snug with
                    {
                        Low = snug.Low + Slack,
                        High = snug.High - Slack,
                    }
                )
                is not Refusal.None
                    and var refusal
            )
                faults.Add(
                    new Fault(
                        refusal == Refusal.Unsupported ? "unsupported" : "outside",
                        item.Name,
                        $"it {refusal.InWords()}"
                    )
                );
            foreach (int index in space.Claims.Near(snug))
            {
                Claim claim = space.Claims[index];
                if (
                    claim.Kind != ClaimKind.View
                    && collisions.Against(claim, item, snug, space.Items.Count) is not Refusal.None and var broken
                )
                    faults.Add(Describe(broken, claim, item, space));
            }
            space.Add(item);
        }
        for (int i = 0; space.Site.Eye is { } eye && i < space.Items.Count; i++)
        {
            if (collisions.BreaksView(eye, space.Items[i], i))
                faults.Add(
                    new Fault("camera", space.Items[i].Name, "it hides something from the camera, or is hidden from it")
                );
        }
        space.Rewalk(Slack);
        for (int from = 0; space.Walkways.Unserved(ref from) is { } owner; )
        {
            if (owner < 0)
                faults.Add(new Fault("cut-off", room.Id, $"{room.Openings[~owner].Label} cannot be walked to"));
            else if (space.Items[owner].Body.Uses.Length > 0)
                faults.Add(
                    new Fault("use", space.Items[owner].Name, "a character cannot get to where it is used from")
                );
        }
        return space;
    }

    static Fault Describe(Refusal refusal, in Claim claim, in Placement item, Space space) =>
        refusal switch
        {
            Refusal.Door => new("door", item.Name, $"it blocks {space.Site.Room.Openings[claim.Owner].Label}"),
            Refusal.Window => new("window", item.Name, $"it covers {space.Site.Room.Openings[claim.Owner].Label}"),
            Refusal.KeptClear => new("keep-clear", item.Name, "it stands in an area kept clear"),
            _ => new("overlap", item.Name, $"it overlaps {space.Items[claim.Owner].Name}"),
        };

    static Placement InSite(Item item, Site site)
    {
        Quat attitude = item.Attitude;
        // The heading is that of whichever axis of the prop is still level.
        Vec3 right = attitude.Rotate(new Vec3(1, 0, 0));
        Vec2 forward = Math.Abs(right.Y) < 0.7 ? right.Flat.Unit.Inward : attitude.Rotate(new Vec3(0, 0, 1)).Flat.Unit;
        Quat tilt = (Quat.Facing(forward).Inverse * attitude).Rounded;
        var body = new Body(
            Resized(item.Prop, item.Scale / item.Prop.Scale),
            0,
            tilt.W > 0.99999 ? Quat.Identity : tilt.Unit
        );
        Vec3 origin = item.ToWorld(default);
        var pose = new Pose(
            site.World.Local(origin.Flat - body.Offset.Flat.Turned(forward)),
            origin.Y - body.Offset.Y - site.World.Y,
            forward.Unturned(site.World.Forward)
        );
        int pin = site.Room.Pins.ToList().FindIndex(pin => (site.Local(pin.At) - pose.At).Length < 0.01);
        return new Placement(body, pose, item.Id, null!) { Mount = item.Mount, Pin = pin };
    }

    static Prop Resized(Prop prop, double by) =>
        Math.Abs(by - 1) < 1e-6
            ? prop
            : prop with
            {
                Size = prop.Size * by,
                Boxes = [.. prop.Boxes.Select(box => new Bounds(box.Min * by, box.Max * by))],
                Surfaces =
                [
                    .. prop.Surfaces.Select(surface => new Surface(
                        surface.Centre * by,
                        surface.Size * by,
                        surface.Headroom * by,
                        surface.Round
                    )),
                ],
                Uses = [.. prop.Uses.Select(spot => new UseSpot(spot.From * by, spot.To * by))],
            };

    /// <summary>The item with its host: what has a surface under its middle, with room for it there.</summary>
    static Placement Seated(Placement item, Space space)
    {
        if (item.Mount is Mount.Wall or Mount.Ceiling || (item.Mount == Mount.Floor && item.Pose.Y < 0.005))
            return item;
        foreach (int index in space.Claims.Near(item.Bounds))
        {
            if (space.Claims[index] is not { Kind: ClaimKind.Solid, Owner: var owner })
                continue;
            ref readonly Placement host = ref space.Items[owner];
            foreach (Surface surface in host.Body.Surfaces)
            {
                if (
                    Math.Abs(host.Pose.Y + surface.Centre.Y - item.Pose.Y) > RestGap
                    || !surface.Holds(host.Pose.Local(item.Pose.At), Slack)
                )
                    continue;
                bool within = item.Body.Size.Y <= surface.Headroom + Slack;
                for (int corner = 0; corner < 4; corner++)
                    within &= surface.Holds(host.Pose.Local(item.Bounds.Corner(corner)), 3 * Slack);
                if (within || item.Pose.Y >= host.Bounds.High - Slack)
                    item.Host = owner;
            }
        }
        return item;
    }
}
