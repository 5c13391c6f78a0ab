namespace Decorum.Furnishing;

/// <summary>
/// Finds another place for a key whose furniture is to go. In the same room, it is still before its lock.
/// </summary>
internal static class KeyRescue
{
    /// <summary>A key that lies higher than this, in metres, is not seen by someone walking past.</summary>
    const double HighestSeen = 1.5;

    /// <summary>The metres within which a spot on the floor is sought.</summary>
    const double FloorReach = 4;

    /// <summary>The spots on the nearest other furniture, and then those on the floor.</summary>
    /// <param name="room">The room, without the key.</param>
    /// <param name="key">The key where it lies.</param>
    /// <param name="doomed">The ids of what is to go.</param>
    public static IEnumerable<Placement> Spots(EditedRoom room, Placement key, HashSet<string> doomed)
    {
        IEnumerable<KeptItem> hosts = room
            .Items.Where(host => host is { Index: >= 0, Item.Mount: Mount.Floor, Body.Top: not null })
            .Where(host => !doomed.Contains(host.Item.Id) && host.Body!.Top!.Centre.Y <= HighestSeen)
            .OrderByDescending(host => Stacking.IsLevelOnTop(host.Body!))
            .ThenBy(host => (host.Pose.At - key.Pose.At).Length);
        foreach (KeptItem host in hosts)
        {
            Surface top = host.Body!.Top!;
            var middle = new Pose(top.Centre.Flat, top.Centre.Y, RoomShift.None.Forward);
            foreach (var (pose, surface) in Nudges.OnSurfaces(host.Body, host.Pose, middle))
            {
                if (surface == top)
                    yield return key with
                    {
                        Pose = pose,
                        Host = host.Index,
                        Surface = surface,
                        Mount = Mount.Surface,
                    };
            }
        }
        foreach (Pose pose in Nudges.Around(key.Pose with { Y = 0 }, FloorReach))
            yield return key with
            {
                Pose = pose,
                Mount = Mount.Floor,
            };
    }
}
